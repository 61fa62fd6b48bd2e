"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("laplacian", "a Laplacian", "", lambda *_: False, NotImplemented, frozenset())
