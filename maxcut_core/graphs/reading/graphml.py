"""GraphML, with the names and numbers that yEd draws."""

from maxcut_core.graphs.reading.attributed import Collector
from maxcut_core.graphs.reading.attributes import DRAWN, Attributes
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.xml_events import Element, parse_xml

_DRAWN_LABELS = ("nodelabel", "edgelabel", "label.text", "label")


def read_graphml(text: Text, edges: Edges) -> None:
    collector, key_names, edge_defaults = Collector(edges), Attributes(), Attributes()

    def ended(element: Element, path: list[Element], line: int) -> None:
        tag, attributes, parent = element.tag, element.attributes, path[-1]
        if tag == "data" and parent.tag in ("node", "edge"):
            key = attributes.get("key", "")
            parent.data[key_names.get(key, key)] = element.text
        elif tag == "edge" and parent.tag == "graph":
            ends = attributes.pop("source", None), attributes.pop("target", None)
            collector.edge(*ends, edge_defaults | attributes | element.data, line)
        elif tag == "node" and parent.tag == "graph":
            drawn = {"name": element.data[DRAWN]} if DRAWN in element.data else {}
            collector.node(attributes.get("id"), drawn | element.data, line)
        elif tag == "default":
            parent.data["default"] = element.text
        elif tag == "key":
            key = attributes.get("id", "")
            name = key_names[key] = attributes.get("attr.name", key)
            if "default" in element.data and attributes.get("for", "all") in ("edge", "all"):
                edge_defaults[name] = element.data["default"]
        elif tag in _DRAWN_LABELS and (label := attributes.get("Text", element.text).strip()):
            owner = next((each for each in path[::-1] if each.tag in ("node", "edge")), parent)
            owner.data.setdefault(DRAWN, label)

    parse_xml(text, "graphml", {"data", "default", *_DRAWN_LABELS}, ended)
    collector.finish()
