"""Collects edges from any reader, and applies the one rule for loops and repeats."""

from array import array
from collections import Counter
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading import numbers
from maxcut_core.runtime.configuration import limit
from maxcut_core.text.formatting import counted
from maxcut_core.text.spreadsheets import unguarded

MIRRORED = "Every edge is listed in both directions, so each counts once."


class Edges:
    """Weights stay text until all are known, since together they show the decimal mark."""

    def __init__(self) -> None:
        self.details: list[str] = []
        self.warnings: list[str] = []
        self.decimal: str | None = None
        self.doubt_points = False
        self.labels: dict[str, int] = {}
        self.unlabelled = 0  # the number of vertices, when they are just 1 … n
        self.sort_numbered = self.mirrored_is_usual = self.from_workbook = False
        self._ends, self._weight_numbers = array("q"), array("q")
        self._number_by_weight: dict[str, int] = {}
        self._line_by_weight: dict[str, int] = {}
        self._most_vertices = limit("MAXCUT_MAX_VERTICES")

    def __len__(self) -> int:
        return len(self._weight_numbers)

    def vertex(self, label: str) -> int:
        index = self.labels.setdefault(label, len(self.labels))
        if index >= self._most_vertices:
            check_size(index + 1, at_least=True)
        return index

    def cell_vertex(self, cell: str) -> int:
        """Only in CSV does an apostrophe guard a label against spreadsheets."""
        return self.vertex(cell if self.from_workbook else unguarded(cell))

    def add(self, u: int, v: int, weight: str, line: int) -> None:
        if (number := self._number_by_weight.get(weight)) is None:
            number = self._number_by_weight[weight] = len(self._number_by_weight)
            self._line_by_weight[weight] = line
        self._ends.extend((u, v))
        self._weight_numbers.append(number)
        if not len(self._weight_numbers) % 4096:
            check_listed_edges(len(self))

    def ends(self) -> np.ndarray:
        return np.frombuffer(self._ends, dtype=np.int64).reshape(-1, 2)

    def graph(self, name: str) -> Graph:
        values = np.array(numbers.weights(self._line_by_weight, self.decimal, self.doubt_points))
        weights = values[np.frombuffer(self._weight_numbers, dtype=np.int64)]
        ends, labels = self.ends(), list(self.labels)
        if self.sort_numbered and all(label.isdecimal() and len(label) < 100 for label in labels):
            order = sorted(range(len(labels)), key=lambda i: int(labels[i]))
            ends, labels = np.argsort(order)[ends], [labels[i] for i in order]
        n = self.unlabelled or len(labels)
        graph = merged_graph(n, ends, weights, name, labels or None)
        merges = [w for w in graph.warnings if w != MIRRORED or not self.mirrored_is_usual]
        return replace(graph, warnings=(*self.warnings, *_lookalikes(labels), *merges))


def merged_graph(
    n: int, ends: np.ndarray, weights: np.ndarray, name: str, labels: list[str] | None = None
) -> Graph:
    """Drop loops. Count once a graph that is listed both ways; otherwise sum repeated edges."""
    if not n:
        raise InputError("There is no vertex in it.")
    if not np.isfinite(weights).all():
        raise InputError(f"The weight {weights[~np.isfinite(weights)][0]} is not a finite number.")
    warnings, loops = [], ends[:, 0] == ends[:, 1]
    if loops.any():
        warnings.append(f"Dropped {counted(int(loops.sum()), 'loop')}: a loop is never cut.")
        ends, weights = ends[~loops], weights[~loops]
    keys = ends.min(axis=1).astype(np.int64) * n + ends.max(axis=1)
    _, firsts, edge_of = np.unique(keys, return_index=True, return_inverse=True)
    check_size(n, len(firsts))
    if len(firsts) < len(keys):
        forwards = np.bincount(edge_of, ends[:, 0] < ends[:, 1])
        paired = (np.bincount(edge_of) == 2).all() and (forwards == 1).all()
        if paired and np.allclose(weights, weights[firsts][edge_of], rtol=1e-12, atol=0):
            warnings.append(MIRRORED)
            totals = weights[firsts]
        else:
            warnings.append(f"Summed {counted(len(keys) - len(firsts), 'repeated edge')}.")
            totals = np.bincount(edge_of, weights)
        as_listed = np.argsort(firsts)
        ends, weights = ends[firsts[as_listed]], totals[as_listed]
    custom = tuple(labels) if labels and labels != [str(i + 1) for i in range(n)] else None
    graph = Graph.from_edges(n, ends, weights, name=name, labels=custom)
    return replace(graph, warnings=tuple(warnings))


def _lookalikes(labels: list[str]) -> list[str]:
    forms = [" ".join(label.split()).casefold().removesuffix(".0").lstrip("0") for label in labels]
    if len(set(forms)) == len(forms):
        return []
    form = Counter(forms).most_common(1)[0][0]
    first, second, *_ = (label for label, its in zip(labels, forms, strict=True) if its == form)
    return [f"The labels “{first[:30]}” and “{second[:30]}” look alike, but are two vertices."]
