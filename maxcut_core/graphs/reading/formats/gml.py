"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("gml", "GML", "", lambda *_: False, NotImplemented, frozenset())
