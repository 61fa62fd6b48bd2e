"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("graph6", "graph6", "", lambda *_: False, NotImplemented, frozenset())
