"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("graphml", "GraphML", "", lambda *_: False, NotImplemented, frozenset())
