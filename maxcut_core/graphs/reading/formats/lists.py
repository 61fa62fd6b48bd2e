"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format(
    "lists", "lists and dictionaries", "", lambda *_: False, NotImplemented, frozenset()
)
