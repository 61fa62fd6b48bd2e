"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("gset", "G-set text", "", lambda *_: False, NotImplemented, frozenset())
