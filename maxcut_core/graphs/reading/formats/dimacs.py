"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("dimacs", "DIMACS", "", lambda *_: False, NotImplemented, frozenset())
