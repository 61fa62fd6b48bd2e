"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("mtx", "Matrix Market", "", lambda *_: False, NotImplemented, frozenset())
