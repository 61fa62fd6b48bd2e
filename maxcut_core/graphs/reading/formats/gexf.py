"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("gexf", "GEXF", "", lambda *_: False, NotImplemented, frozenset())
