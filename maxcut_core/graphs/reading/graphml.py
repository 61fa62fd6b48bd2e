"""GraphML, streamed, so that limits apply before the graph is in memory."""

from xml.parsers import expat

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.attributed import Attributes, Collector
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.options import ReadOptions

_DEEPEST = 100


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self._collector, self.graphs = collector, 0
        self._key_names: dict[str, str] = {}
        self._edge_defaults: Attributes = {}
        self._open: list[tuple[str, Attributes, Attributes]] = []  # tag, attributes, data
        self._text: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._text.append
        self.parser.EntityDeclHandler = self._refuse_entities

    def _refuse_entities(self, *declaration: object) -> None:
        raise InputError("The file declares XML entities, which can expand without limit.")

    def _start(self, name: str, attributes: Attributes) -> None:
        tag = name.rpartition(":")[2].lower()
        if tag == "hyperedge" or len(self._open) > _DEEPEST:
            raise InputError("Hyperedges and deeply nested XML are not supported.")
        if not self._open and tag != "graphml":
            raise InputError(f"This is XML, but <{name[:30]}> and not <graphml>.")
        if tag == "graph" and len(self._open) == 1:
            self.graphs += 1
        if tag == "key":
            key = attributes.get("id", "")
            self._key_names[key] = attributes.get("attr.name", key)
        self._open.append((tag, attributes, {}))
        self._text.clear()

    def _end(self, name: str) -> None:
        (tag, attributes, data), line = self._open.pop(), self.parser.CurrentLineNumber
        if tag == "data":
            key = attributes.get("key", "")
            self._open[-1][2][self._key_names.get(key, key)] = "".join(self._text)
        elif tag == "default" and (key_of := self._open[-1][1]).get("for", "all") in (
            "edge",
            "all",
        ):
            self._edge_defaults[self._key_names.get(key_of.get("id", ""), "")] = "".join(self._text)
        elif tag == "node" and self._open[-1][0] == "graph":
            self._collector.node(attributes.get("id"), data, line)
        elif tag == "edge" and self._open[-1][0] == "graph":
            ends = attributes.pop("source", None), attributes.pop("target", None)
            self._collector.edge(*ends, self._edge_defaults | attributes | data, line)


def read_graphml(text: str, options: ReadOptions, edges: Edges) -> None:
    collector = Collector(options, edges)
    reader = _Reader(collector)
    try:
        reader.parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(f"The XML is damaged: {error}.") from None
    if reader.graphs != 1:
        raise InputError(f"The file holds {reader.graphs} graphs; it must hold one.")
    collector.finish()
