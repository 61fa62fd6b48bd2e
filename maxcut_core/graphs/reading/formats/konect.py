"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format(
    "konect", "KONECT's bipartite list", "", lambda *_: False, NotImplemented, frozenset()
)
