"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("bqpjson", "bqpjson", "", lambda *_: False, NotImplemented, frozenset())
