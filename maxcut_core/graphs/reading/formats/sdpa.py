"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("sdpa", "SDPA", "", lambda *_: False, NotImplemented, frozenset())
