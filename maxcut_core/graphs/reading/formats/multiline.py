"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format(
    "multiline", "a multi-line adjacency list", "", lambda *_: False, NotImplemented, frozenset()
)
