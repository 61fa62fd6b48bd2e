"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("qbsolv", "qbsolv's format", "", lambda *_: False, NotImplemented, frozenset())
