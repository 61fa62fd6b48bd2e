"""What GraphML, GEXF, GML and JSON share: nodes and edges that carry named attributes."""

import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributes import (
    DRAWN,
    AttributeNames,
    Attributes,
    WeightChoice,
)
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.vertices import composed
from maxcut_core.graphs.reading.contents import Caution, Contents, Remark
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.unused import Holds, Unused

_SERIAL_ID = re.compile(r"n?\d+(::n\d+)*")


class Collector:
    """Adds them to `edges`, and reports the attributes that it does not use."""

    def __init__(self, edges: Edges, options: ReadOptions) -> None:
        columns = options.column_names
        named = columns[-1] if len(columns) in (1, 3) else None
        self.choice = WeightChoice(options.weight or named)
        self._edges, self._options = edges, options
        self._unweighted = len(columns) == 2 and not options.weight
        self._of_nodes = AttributeNames()
        self._names: dict[str, str | None] = {}
        self._odd_label = ""

    def node(self, identity: str | None, attributes: Attributes, line: int) -> None:
        if identity is None or identity in self._names:
            place = self._edges.weights.place
            raise InputError(f"{place} {line}: a node has no id, or the id of another.")
        self._edges.vertices[identity]
        self._names[identity] = attributes.get("label", attributes.get("name"))
        self._of_nodes.note(attributes)

    def edge(self, source: str | None, target: str | None, found: Attributes, line: int) -> None:
        edges = self._edges
        if source is None or target is None:
            place = edges.weights.place
            raise InputError(f"{place} {line}: an edge lacks its source or its target.")
        if DRAWN in found and not is_number(found[DRAWN]):
            label = found.pop(DRAWN)
            self._odd_label = label if re.search(r"\d", label) else self._odd_label
        weight = "1" if self._unweighted else self.choice.weight(found)
        edges.add(edges.vertices[source], edges.vertices[target], weight, line)

    def contents(self, all_declared: bool = True, omits_ones: bool = False) -> Contents:
        """Serial ids, such as n0 and n1, give way to the nodes' labels."""
        edges = self._edges
        names = {composed(identity): name for identity, name in self._names.items()}
        identities = list(map(composed, edges.vertices.labels))
        if all_declared and (stray := [each for each in identities if each not in names]):
            raise InputError(f"An edge names the node “{stray[0][:40]}”, which is not declared.")
        remarks = tuple(self._remarks(omits_ones))
        labels = [names.get(identity) for identity in identities]
        if not any(labels) or not all(map(_SERIAL_ID.fullmatch, identities)):
            return edges.contents(remarks=remarks)
        if all(labels) and len(set(labels)) == len(labels):
            return edges.contents(labels=list(map(str, labels)), remarks=remarks)
        repeated = Caution("The nodes' labels are not all different, so their ids are used.")
        return edges.contents(remarks=(*remarks, repeated))

    def _remarks(self, omits_ones: bool) -> Iterator[Remark]:
        yield from self.choice.remarks(omits_ones)
        for name in self._of_nodes.numeric:
            yield Unused("node attribute", name, Holds.VERTEX_NUMBERS)
        yield from self._of_nodes.unused_text("node attribute")
        if self._odd_label and not self._options.weight and not self._unweighted:
            label = self._odd_label[:30]
            yield Caution(f"The edge label “{label}” is no number, so it is not a weight.")
