"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("pauli", "a Pauli list", "", lambda *_: False, NotImplemented, frozenset())
