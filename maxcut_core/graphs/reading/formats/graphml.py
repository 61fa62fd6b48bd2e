"""GraphML (graphml.graphdrawing.org), with the names and numbers that yEd draws."""

import re

from maxcut_core.graphs.reading.collecting.attributed import Collector
from maxcut_core.graphs.reading.collecting.attributes import DRAWN, Attributes
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.xml_elements import Element, parse_xml
from maxcut_core.graphs.reading.unused import Holds, Unused

_START = re.compile(r"<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)", re.I)
_CONTAINERS = {"graphml", "graph", "node", "edge"}
_DRAWN_LABELS = ("nodelabel", "edgelabel", "label.text", "label")
_NESTED = Caution("Graphs that are nested in nodes or edges were joined with the outer graph.")


def looks_like(source: Source, options: ReadOptions) -> bool:
    """Any XML, so that the reader can name its root."""
    return bool(_START.match(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    reader = _Reader(Collector(Edges(source.progress, Weights(options.decimal)), options))
    parse_xml(source.text, "graphml", _CONTAINERS, reader.ended, reader.leftovers)
    contents = reader.collector.contents().noting(*reader.leftovers)
    return contents.noting(_NESTED) if reader.has_nested else contents


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self.collector, self.leftovers, self.has_nested = collector, Leftovers(), False
        self._names: Attributes = {}  # by the id of their key
        self._edge_defaults: Attributes = {}

    def ended(self, element: Element, path: list[Element], line: int) -> None:
        tag, attributes, parent = element.tag, element.attributes, path[-1]
        if tag == "data":
            key = attributes.get("key", "")
            self._value(self._names.get(key, key), element.text, parent)
        elif tag == "edge" and parent.tag == "graph":
            ends = attributes.pop("source", None), attributes.pop("target", None)
            self.collector.edge(*ends, self._edge_defaults | attributes | element.data, line)
        elif tag == "node" and parent.tag == "graph":
            self._node(element, line)
        elif tag == "default":
            parent.data["default"] = element.text
        elif tag == "key":
            self._key(element)
        elif tag == "graph":
            self._graph(element, parent)
        elif tag in ("hyperedge", "locator", "edge", "node"):
            self.leftovers.add(Unused("element", tag, Holds.GRAPH))
        elif tag in _DRAWN_LABELS and (label := attributes.get("Text", element.text).strip()):
            owner = next((each for each in path[::-1] if each.tag in ("node", "edge")), parent)
            owner.data.setdefault(DRAWN, label)
        elif parent.tag in _CONTAINERS:  # <port>, <desc>, or a writer's own, such as <weight>
            self._value(tag, attributes.get("value", element.text), parent)

    def _value(self, name: str, text: str, owner: Element) -> None:
        if owner.tag in ("edge", "node"):
            if owner.data.get(name, text) != text:
                owner.data[f"earlier {name}"] = owner.data[name]
            owner.data[name] = text
        elif owner.tag == "port":
            self.leftovers.add_each("port attribute", name, text, Holds.VERTEX_NUMBERS)
        elif owner.tag != "hyperedge":
            self.leftovers.add_value("graph attribute", name, text)

    def _node(self, node: Element, line: int) -> None:
        identity, found = node.attributes.pop("id", None), node.data
        if DRAWN in found:
            found.setdefault("name", found.pop(DRAWN))
        self.collector.node(identity, found, line)
        for name, text in node.attributes.items():
            if not name.startswith("parse."):
                self.leftovers.add_each("node attribute", name, text, Holds.VERTEX_NUMBERS)

    def _key(self, key: Element) -> None:
        identity, domain = key.attributes.get("id", ""), key.attributes.get("for", "all")
        name = self._names[identity] = key.attributes.get("attr.name", identity)
        if (default := key.data.get("default")) is None:
            return
        if domain in ("edge", "all"):
            self._edge_defaults[name] = default
        elif domain in ("node", "port"):
            self.leftovers.add_each(f"{domain} attribute", name, default, Holds.VERTEX_NUMBERS)
        else:
            self.leftovers.add_value("default", name, default)

    def _graph(self, graph: Element, parent: Element) -> None:
        """yEd's groups only frame nodes of the one graph."""
        if parent.tag != "graphml" and "yfiles.foldertype" not in parent.attributes:
            self.has_nested = True
        for name, text in graph.attributes.items():
            if name != "id" and not name.startswith("parse."):
                self.leftovers.add_value("graph attribute", name, text)


FORMAT = Format(
    "graphml",
    "GraphML",
    "GraphML, also with the names and numbers drawn in yEd. Of several graphs, the first.",
    looks_like,
    read,
    TEXT | GRAPH | ATTRIBUTES | {"decimal"},
)
