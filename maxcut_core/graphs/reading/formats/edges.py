"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("edges", "an edge list", "", lambda *_: False, NotImplemented, frozenset())
