"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("npy", "a NumPy file", "", lambda *_: False, NotImplemented, frozenset())
