"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("adjlist", "an adjacency list", "", lambda *_: False, NotImplemented, frozenset())
