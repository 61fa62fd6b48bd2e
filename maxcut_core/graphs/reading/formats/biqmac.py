"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format(
    "biqmac", "the layout of Biq Mac and MQLib", "", lambda *_: False, NotImplemented, frozenset()
)
