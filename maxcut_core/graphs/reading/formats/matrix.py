"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("matrix", "an adjacency matrix", "", lambda *_: False, NotImplemented, frozenset())
