"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("array", "an array", "", lambda *_: False, NotImplemented, frozenset())
