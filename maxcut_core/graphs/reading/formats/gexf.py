"""GEXF (gexf.net), Gephi's format. NetworkX's reader holds the whole XML tree, so this is ours."""

import re
from collections import Counter
from collections.abc import Iterator
from math import inf

from maxcut_core.graphs.reading.collecting.attributed import Collector
from maxcut_core.graphs.reading.collecting.attributes import Attributes
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.numbers import value
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.xml_elements import PROLOGUE, Element, parse_xml
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.text.formatting import counted

_START = re.compile(PROLOGUE + r"<(\w+:)?gexf", re.I)
_CONTAINERS = {"gexf", "graph", "nodes", "node", "edges", "edge", "attvalues"}
_TIMES = frozenset({"start", "startopen", "end", "endopen", "timestamp", "timestamps", "intervals"})
_SPELLS = Caution("The edges exist at different times. All of them were taken together.")

Moment = tuple[float, str]  # a number, or else a date, which sorts as text
Period = tuple[Moment, Moment]
_ALWAYS: Period = (-inf, ""), (inf, "")


def looks_like(source: Source, options: ReadOptions) -> bool:
    return bool(_START.match(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    reader = _Reader(Collector(Edges(source.progress, Weights(options.decimal)), options))
    parse_xml(source.text, "gexf", _CONTAINERS, reader.ended, reader.leftovers)
    contents = reader.collector.contents(omits_ones=True)
    return contents.noting(*reader.cautions(), *reader.leftovers)


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self.collector, self.leftovers = collector, Leftovers()
        self._titles: dict[tuple[str, str], str] = {}  # by class and id
        self._edge_defaults: Attributes = {}
        self._changing: Counter[str] = Counter()  # the edges on which each attribute changes
        self._lifetimes: set[frozenset | None] = set()  # None is always; two show that they differ
        # Of the edge that is being read:
        self._periods: dict[str, Period] = {}
        self._changed: set[str] = set()
        self._spells: set[Period] = set()

    def ended(self, element: Element, path: list[Element], line: int) -> None:
        tag, attributes, parent = element.tag, element.attributes, path[-1]
        if tag == "edge" and parent.tag == "edges":
            self._edge(element, line)
        elif tag == "node" and parent.tag == "nodes":
            own = {name: text for name, text in attributes.items() if name not in _TIMES}
            self.collector.node(attributes.get("id"), own, line)
        elif tag == "attvalue":
            self._attvalue(attributes, path[-2] if parent.tag == "attvalues" else parent)
        elif tag in ("spell", "slice") and len(path) > 1 and path[-2].tag == "edge":
            if len(self._lifetimes) < 2:
                self._spells.add(_period(attributes))
            if "weight" in attributes:
                self._edge_value("weight", attributes["weight"], _period(attributes), path[-2])
        elif tag == "default":
            parent.data["default"] = element.text
        elif tag == "attribute":
            self._attribute(element, parent.attributes.get("class", "node"))
        elif tag in ("edge", "node", "hyperedge"):
            self.leftovers.add(Unused("element", tag, Holds.GRAPH))
        elif tag == "graph":
            for name, text in attributes.items():
                self.leftovers.add_value("graph attribute", name, text)
        elif parent.tag in ("gexf", "meta", "graph"):
            self.leftovers.add_value("element", tag, attributes.get("value", element.text))
        elif parent.tag in ("edge", "node"):  # such as <viz:size>
            holds = Holds.EDGE_NUMBERS if parent.tag == "edge" else Holds.VERTEX_NUMBERS
            self.leftovers.add_each("element", tag, attributes.get("value", element.text), holds)

    def cautions(self) -> Iterator[Caution]:
        if changing := sum(self._changing[name] for name in self.collector.choice.used):
            yield Caution(
                f"The weight of {counted(changing, 'edge')} changes over time. The last was taken, "
                "and earlier ones were left out."
            )
        if len(self._lifetimes) > 1:
            yield _SPELLS

    def _edge(self, edge: Element, line: int) -> None:
        own = edge.attributes
        ends = own.pop("source", None), own.pop("target", None)
        own.pop("id", None)
        if self._spells or not _TIMES.isdisjoint(own):
            times = [(name, own.pop(name)) for name in _TIMES & own.keys()]
            if len(self._lifetimes) < 2:
                self._lifetimes.add(frozenset((*times, *self._spells)))
        else:
            self._lifetimes.add(None)
        last = edge.data.get("weight")
        if last and value(own.get("weight", last), ".") not in (1, value(last, ".")):
            self._changed.add("weight")
        self.collector.edge(*ends, self._edge_defaults | own | edge.data, line)
        if self._periods or self._spells:
            self._changing.update(self._changed)
            self._periods, self._changed, self._spells = {}, set(), set()

    def _attvalue(self, attributes: Attributes, owner: Element) -> None:
        key, text = attributes.get("for", attributes.get("id", "")), attributes.get("value", "")
        name = self._titles.get((owner.tag, key), key)
        if owner.tag == "edge":
            self._edge_value(name, text, _period(attributes), owner)
        elif owner.tag == "node":
            self.leftovers.add_each("node attribute", name, text, Holds.VERTEX_NUMBERS)
        else:
            self.leftovers.add_value("graph attribute", name, text)

    def _edge_value(self, name: str, text: str, period: Period, edge: Element) -> None:
        """The latest in time counts, wherever it is listed."""
        if name in edge.data and value(edge.data[name], ".") != value(text, "."):
            self._changed.add(name)
        if period >= self._periods.get(name, period):
            edge.data[name], self._periods[name] = text, period

    def _attribute(self, attribute: Element, owner: str) -> None:
        """Gephi gives the title "Weight" to what an edge itself calls "weight"."""
        key = attribute.attributes.get("id", "")
        title = attribute.attributes.get("title", key)
        name = self._titles[owner, key] = "weight" if title.casefold() == "weight" else title
        if (default := attribute.data.get("default")) is None:
            return
        if owner == "edge":
            self._edge_defaults[name] = default
        elif owner == "node":
            self.leftovers.add_each("node attribute", name, default, Holds.VERTEX_NUMBERS)
        else:
            self.leftovers.add_value("default", name, default)


def _period(attributes: Attributes) -> Period:
    def moment(side: str, unbounded: Moment) -> Moment:
        text = attributes.get(side) or attributes.get(f"{side}open") or attributes.get("timestamp")
        if not text or "inf" in text.lower():
            return unbounded
        number = value(text, ".")
        return (0.0, text) if number is None else (number, "")

    if _TIMES.isdisjoint(attributes):
        return _ALWAYS
    return moment("start", _ALWAYS[0]), moment("end", _ALWAYS[1])


FORMAT = Format(
    "gexf",
    "GEXF",
    "Gephi's GEXF. Of weights that change over time, the last.",
    looks_like,
    read,
    TEXT | GRAPH | ATTRIBUTES | {"decimal"},
)
