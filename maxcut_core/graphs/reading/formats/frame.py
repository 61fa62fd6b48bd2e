"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("frame", "a data frame", "", lambda *_: False, NotImplemented, frozenset())
