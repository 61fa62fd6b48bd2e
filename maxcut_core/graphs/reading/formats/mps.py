"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("mps", "an MPS file", "", lambda *_: False, NotImplemented, frozenset())
