"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("dimod", "dimod's JSON", "", lambda *_: False, NotImplemented, frozenset())
