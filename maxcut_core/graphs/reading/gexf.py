"""GEXF, Gephi's format. NetworkX's reader holds the whole XML tree, so this one is our own."""

from maxcut_core.graphs.reading.attributed import Collector
from maxcut_core.graphs.reading.attributes import Attributes
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.xml_events import Element, parse_xml


def read_gexf(text: Text, edges: Edges) -> None:
    collector, titles, defaults = Collector(edges), Attributes(), Attributes()

    def ended(element: Element, path: list[Element], line: int) -> None:
        tag, attributes, parent = element.tag, element.attributes, path[-1]
        if tag == "edge" and parent.tag == "edges":
            own = {"weight": attributes["weight"]} if "weight" in attributes else {}
            label = {"label": attributes["label"]} if "label" in attributes else {}
            found = defaults | own | label | element.data
            collector.edge(attributes.get("source"), attributes.get("target"), found, line)
        elif tag == "node" and parent.tag == "nodes":
            collector.node(attributes.get("id"), attributes, line)
        elif tag == "attvalue" and len(path) > 1 and path[-2].tag == "edge":
            key = attributes.get("for", attributes.get("id", ""))
            path[-2].data[titles.get(key, key)] = attributes.get("value", "")
        elif tag == "default":
            parent.data["default"] = element.text
        elif tag == "attribute" and parent.attributes.get("class") == "edge":
            key = attributes.get("id", "")
            title = titles[key] = attributes.get("title", key)
            if "default" in element.data:
                defaults[title] = element.data["default"]

    parse_xml(text, "gexf", {"default"}, ended)
    collector.finish(omits_ones=True)
