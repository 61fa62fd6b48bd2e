"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("mat", "a MATLAB file", "", lambda *_: False, NotImplemented, frozenset())
