"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("npz", "an npz file", "", lambda *_: False, NotImplemented, frozenset())
