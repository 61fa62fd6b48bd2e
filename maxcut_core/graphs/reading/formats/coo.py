"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("coo", "dimod's COO text", "", lambda *_: False, NotImplemented, frozenset())
