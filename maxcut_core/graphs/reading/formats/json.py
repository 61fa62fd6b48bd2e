"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("json", "JSON", "", lambda *_: False, NotImplemented, frozenset())
