"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("metis", "METIS", "", lambda *_: False, NotImplemented, frozenset())
