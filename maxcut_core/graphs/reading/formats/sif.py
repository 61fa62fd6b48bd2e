"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("sif", "SIF", "", lambda *_: False, NotImplemented, frozenset())
