"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("python", "Python literals", "", lambda *_: False, NotImplemented, frozenset())
