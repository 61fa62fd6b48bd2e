"""What GraphML, GEXF, GML and JSON share: nodes and edges that carry named attributes."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributes import (
    DRAWN,
    MOST_ATTRIBUTES,
    Attributes,
    WeightChoice,
)
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.vertices import composed
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.unused import Holds, Unused

_SERIAL_ID = re.compile(r"n?\d+(::n\d+)*")


class Collector:
    def __init__(self, edges: Edges, options: ReadOptions) -> None:
        self._edges, self._options, asked = edges, options, options.column_names
        named = asked[-1] if len(asked) in (1, 3) else None
        self._choice = WeightChoice(options.weight or named)
        self._unweighted = len(asked) == 2 and not options.weight
        self._of_nodes: dict[str, Holds] = {}
        self._names: dict[str, str | None] = {}
        self._odd_label = ""

    def node(self, identity: str | None, attributes: Attributes, line: int) -> None:
        if identity is None or identity in self._names:
            place = self._edges.weights.place
            raise InputError(f"{place} {line}: a node has no id, or the id of another.")
        self._edges.vertices[identity]
        self._names[identity] = attributes.get("label", attributes.get("name"))
        for key in (
            attributes.keys() - self._of_nodes.keys()
            if len(self._of_nodes) < MOST_ATTRIBUTES
            else ()
        ):
            self._of_nodes[key] = Holds.VERTEX_NUMBERS if is_number(attributes[key]) else Holds.TEXT

    def edge(self, source: str | None, target: str | None, found: Attributes, line: int) -> None:
        edges = self._edges
        if source is None or target is None:
            raise InputError(
                f"{edges.weights.place} {line}: an edge lacks its source or its target."
            )
        if DRAWN in found and not is_number(found[DRAWN]):
            label = found.pop(DRAWN)
            self._odd_label = label if re.search(r"\d", label) else self._odd_label
        weight = "1" if self._unweighted else self._choice.weight(found)
        edges.add(edges.vertices[source], edges.vertices[target], weight, line)

    def contents(self, all_declared: bool = True, omits_ones: bool = False) -> Contents:
        edges = self._edges
        names = {composed(identity): name for identity, name in self._names.items()}
        identities = list(map(composed, edges.vertices.labels))
        if all_declared and (stray := [each for each in identities if each not in names]):
            raise InputError(f"An edge names the node “{stray[0][:40]}”, which is not declared.")
        remarks = self._choice.remarks(omits_ones)
        remarks += [Unused("node attribute", *each) for each in sorted(self._of_nodes.items())]
        if self._odd_label and not self._options.weight and not self._unweighted:
            odd = f"The edge label “{self._odd_label[:30]}” is no number, so it is not a weight."
            remarks.append(Caution(odd))
        labels = [names.get(identity) for identity in identities]
        serial = all(map(_SERIAL_ID.fullmatch, identities))
        if serial and all(labels) and len(set(labels)) == len(labels):
            return edges.contents(labels=list(map(str, labels)), remarks=tuple(remarks))
        if serial and any(labels):
            remarks.append(
                Caution("The nodes' labels are not all different, so their ids are used.")
            )
        return edges.contents(remarks=tuple(remarks))
