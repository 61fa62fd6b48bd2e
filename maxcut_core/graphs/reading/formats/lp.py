"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("lp", "an LP file", "", lambda *_: False, NotImplemented, frozenset())
