"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("terms", "a list of terms", "", lambda *_: False, NotImplemented, frozenset())
