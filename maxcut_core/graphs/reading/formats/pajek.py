"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("pajek", "Pajek", "", lambda *_: False, NotImplemented, frozenset())
