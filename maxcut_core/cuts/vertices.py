"""Finding a graph's vertices by their labels, by the caller's own nodes, and in sorted order."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from maxcut_core.graphs import Graph


class Vertices:
    """Each way of finding a vertex gives its place in the graph, or None."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.names = graph.labels[:-1] if graph.problem else graph.labels  # without the reference

    def by_label(self, label: object) -> int | None:
        """Also as a spreadsheet or another system may respell it."""
        place = self.label_places.get(str(label))
        return self._respelled_places.get(_respelled(str(label))) if place is None else place

    def by_node(self, node: object) -> int | None:
        if isinstance(node, bool | np.bool_):  # which equals 0 or 1
            return self._printed_places.get(str(node))
        try:
            return self._node_places.get(node)
        except TypeError:  # not hashable
            return None

    def by_printed_node(self, text: object) -> int | None:
        return self._printed_places.get(_respelled(str(text)))

    def by_either(self, name: object) -> int | None:
        """For a graph that is not `renumbered`. Equal nodes, such as sets, may print unequally."""
        place = None if self.graph.custom_nodes is None else self.by_node(name)
        return self.by_label(name) if place is None else place

    @cached_property
    def renumbered(self) -> bool:
        """Whether nodes and labels differ, as an array's rows from 0 do from its labels from 1."""
        return any(self.by_label(node) != place for place, node in enumerate(self.graph.nodes))

    @cached_property
    def numbers(self) -> Sequence[float] | None:
        """The `names` as numbers, if they all are."""
        with suppress(ValueError):
            return list(map(int, self.names))
        with suppress(ValueError):
            numbers = list(map(float, self.names))
            return numbers if all(map(math.isfinite, numbers)) else None
        return None

    def in_order(self, order: str) -> np.ndarray:
        """The places of the `names` in one of the ORDERS."""
        if order == "sides":
            return np.arange(len(self.names))
        return self._sorted if order == "sorted" else self._sorted[::-1]

    @cached_property
    def label_places(self) -> dict[str, int]:
        return {label: place for place, label in enumerate(self.graph.labels)}

    @cached_property
    def _sorted(self) -> np.ndarray:
        nodes = self.graph.nodes
        if all(isinstance(nodes[place], tuple) for place in range(len(self.names))):
            with suppress(TypeError):
                return self._sorted_by(nodes)
        return self._sorted_by(self.numbers or list(map(_in_natural_order, self.names)))

    def _sorted_by(self, keys: Sequence[Any]) -> np.ndarray:
        return np.array(sorted(range(len(self.names)), key=keys.__getitem__))

    @cached_property
    def _node_places(self) -> dict[object, int]:
        return {node: place for place, node in enumerate(self.graph.nodes)}

    @cached_property
    def _respelled_places(self) -> dict[str, int]:
        return _places_by_spelling(self.graph.labels)

    @cached_property
    def _printed_places(self) -> dict[str, int]:
        return _places_by_spelling(self.graph.nodes)


def _places_by_spelling(names: Sequence[object]) -> dict[str, int]:
    spellings = [_respelled(str(name)) for name in names]
    counts = Counter(spellings)
    return {each: place for place, each in enumerate(spellings) if counts[each] == 1}


def _respelled(label: str) -> str:
    """Without outer spaces, zeros round a whole number, or differences in how letters are coded."""
    text = unicodedata.normalize("NFKC", label).strip()
    if re.fullmatch(r"\d\.\d{18}e\+0\d", text):  # as numpy.savetxt writes it
        text = str(float(text))
    return re.sub(r"^0*(\d{1,15})(\.0\d?)?$", r"\1", text)


def _in_natural_order(name: str) -> list[Any]:
    """A key that puts x2 before x10."""
    parts: list[Any] = re.split(r"([0-9]+)", name)
    parts[1::2] = [(len(digits.lstrip("0")), digits.lstrip("0")) for digits in parts[1::2]]
    return parts
