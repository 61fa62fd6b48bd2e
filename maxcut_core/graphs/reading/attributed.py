"""What GraphML and GML share: nodes and edges that carry named attributes."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import is_number
from maxcut_core.graphs.reading.options import ReadOptions

Attributes = dict[str, str]


class Collector:
    def __init__(self, options: ReadOptions, edges: Edges) -> None:
        self._edges = edges
        self._asked = options.column_names[-1] if len(options.column_names) in (1, 3) else None
        self._unweighted = len(options.column_names) == 2
        self._names: dict[str, str | None] = {}
        self._keys_by_shape: dict[tuple[str, ...], str | None] = {}
        self._unused: set[str] = set()
        self._without_weight = 0

    def node(self, identity: str | None, attributes: Attributes, line: int) -> None:
        if identity is None or identity in self._names:
            raise InputError(f"Line {line}: a node has no id, or the id of another.")
        self._edges.vertex(identity)
        self._names[identity] = attributes.get("label", attributes.get("name"))

    def edge(self, source: str | None, target: str | None, found: Attributes, line: int) -> None:
        if source is None or target is None:
            raise InputError(f"Line {line}: an edge lacks its source or its target.")
        if (shape := tuple(found)) not in self._keys_by_shape:
            asked = self._asked if self._asked in found else None
            chosen = asked if self._asked or self._unweighted else names.weight_key(found)
            self._keys_by_shape[shape] = chosen
            self._unused |= {
                k for k in found if is_number(found[k]) and not names.is_bookkeeping(k)
            }
        key = self._keys_by_shape[shape]
        self._without_weight += key is None
        ends = self._edges.vertex(source), self._edges.vertex(target)
        self._edges.add(*ends, "1" if key is None else found[key].strip(), line)

    def finish(self) -> None:
        edges = self._edges
        if stray := next((label for label in edges.labels if label not in self._names), None):
            raise InputError(f"An edge names the node “{stray[:40]}”, which is not declared.")
        self._note_weights()
        labels = [self._names[identity] for identity in edges.labels]
        serial = all(re.fullmatch(r"n?\d+", identity) for identity in edges.labels)
        if serial and all(labels) and len(set(labels)) == len(labels):
            edges.labels = {str(label): place for place, label in enumerate(labels)}
        elif serial and any(labels):
            edges.warnings.append("The nodes' labels are not all different, so their ids are used.")

    def _note_weights(self) -> None:
        edges, used = self._edges, sorted(filter(None, set(self._keys_by_shape.values())))
        edges.details.append(f"weights from {', '.join(used)}" if used else "all weights 1")
        if self._asked and not used and len(edges):
            raise InputError(f"No edge has the attribute “{self._asked[:40]}”.")
        if used and self._without_weight:
            edges.warnings.append(f"Edges without a weight count 1: {self._without_weight:,}.")
        if not used and self._unused and not self._unweighted:
            edges.warnings.append(
                f"The attribute “{min(self._unused)[:40]}” was not taken as the weight. To use "
                "it, give it as the columns."
            )
