"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("networkx", "a NetworkX graph", "", lambda *_: False, NotImplemented, frozenset())
