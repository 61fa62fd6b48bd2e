"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("pivot", "a pivot table", "", lambda *_: False, NotImplemented, frozenset())
