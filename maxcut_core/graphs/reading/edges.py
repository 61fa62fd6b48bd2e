"""Collects vertices, edges and remarks from any reader, and makes the graph."""

from array import array
from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.nodes import Nodes
from maxcut_core.graphs.reading.merging import MIRRORED, merged_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.totals import find_totals
from maxcut_core.graphs.reading.vertices import Vertices, lookalikes
from maxcut_core.graphs.reading.weights import Weights
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.formatting import counted

MODEL_FLAGS = "give --problem qubo or --problem ising"
_MODEL_HINT = f" If this is a QUBO or an Ising model, {MODEL_FLAGS}."
_BATCH = 4096  # weights that are added one by one are converted this many at a time


class Edges:
    def __init__(self, options: ReadOptions, progress: Progress = silent) -> None:
        self.options, self.progress = options, progress
        self.details: list[str] = []
        self.warnings: list[str] = []
        self.vertices, self.weights = Vertices(), Weights(options.decimal)
        self.unlabelled = 0  # the number of vertices, when they are just 1 … n
        self.nodes: dict[int, Hashable] | None = None  # the caller's, by number; a file has none
        self.sort_numbered = self.mirrored_is_usual = False
        self.is_table = False  # then the ends are rows and columns, of which some may be totals
        self.totals: list[int] = []  # those that are known to be
        self.typed_labels = True  # then two that look alike may be a slip
        self.from_workbook = self.member_found = False
        self.offset, self.counting = 0.0, "once"  # for a model; see `Model`
        self._ends = array("q")
        self._texts: list[str] = []
        self._lines: list[int] = []

    def __len__(self) -> int:
        return len(self._ends) // 2

    def add(self, u: int, v: int, weight: str, line: int) -> None:
        self._ends.extend((u, v))
        self._texts.append(weight)
        self._lines.append(line)
        if len(self._texts) == _BATCH:
            self._convert()
            self.progress(f"Reading: {len(self):,} edges")

    def extend(
        self, ends: np.ndarray, weights: list[str] | np.ndarray | None, lines: Sequence[int] = ()
    ) -> None:
        """Many edges at once. Weights are text with its `lines`, numbers, or None for all 1."""
        self._ends.frombytes(ends.astype(np.int64, copy=False).tobytes())
        self._convert()
        if isinstance(weights, list):
            self.weights.add_texts(weights, lines)
        else:
            self.weights.add_values(np.ones(ends.size // 2) if weights is None else weights)

    def ends(self) -> np.ndarray:
        return np.frombuffer(self._ends, dtype=np.int64).reshape(-1, 2)

    def values(self) -> np.ndarray:
        self._convert()
        return self.weights.values()

    def graph(self, name: str) -> Graph:
        self.options.refuse(["maximize"], "a graph. For a model, give --problem qubo or ising")
        self.progress("Joining repeated edges")
        ends, weights, labels = self.ends(), self.values(), self.vertices.labels
        n = self.unlabelled or len(labels)
        numbers = np.arange(n)
        if self.is_table and (totals := self.totals or find_totals(n, ends, weights, labels)):
            ends, weights, labels = self._without(totals, n, weights)
            n, numbers = n - len(totals), np.delete(numbers, totals)
        if self.sort_numbered and all(label.isdecimal() and len(label) < 100 for label in labels):
            order = sorted(range(len(labels)), key=lambda i: int(labels[i]))
            ends, labels = np.argsort(order)[ends], [labels[i] for i in order]
            numbers = numbers[order]
        if self.vertices.respelled:
            self.details.append(f"{counted(self.vertices.respelled, 'label')} in two Unicode forms")
        graph = merged_graph(n, ends, weights, name, labels or None, self.options)
        merges = [w for w in graph.warnings if w != MIRRORED or not self.mirrored_is_usual]
        if (ends[:, 0] == ends[:, 1]).any() and not self.options.problem:
            merges[0] += _MODEL_HINT  # which is the warning about loops
        slips = lookalikes(labels) if self.typed_labels else []
        nodes = self.nodes_of(numbers.tolist())
        return replace(graph, warnings=(*self.warnings, *slips, *merges), custom_nodes=nodes)

    def nodes_of(self, numbers: Sequence[int], *more: str) -> Nodes | None:
        """The caller's own objects for these vertices. An array's are its rows, from 0."""
        if self.nodes is None:
            return None
        names: Sequence[Hashable] = self.vertices.labels or range(self.unlabelled)
        return Nodes([*(self.nodes.get(each, names[each]) for each in numbers), *more])

    def _convert(self) -> None:
        check_listed_edges(len(self))
        if self._texts:
            self.weights.add_texts(self._texts, self._lines)
            self._texts, self._lines = [], []

    def _without(
        self, totals: list[int], n: int, weights: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, list[str]]:
        ends, labels = self.ends(), self.vertices.labels
        for place in totals:
            what = f"“{labels[place][:30]}”" if labels else f"row and column {place + 1}"
            self.warnings.append(f"Left out {what}, which holds the table's totals.")
        stays = ~np.isin(np.arange(n), totals)
        kept = stays[ends].all(axis=1)
        others = [label for place, label in enumerate(labels) if stays[place]]
        return (np.cumsum(stays) - 1)[ends[kept]], weights[kept], others
