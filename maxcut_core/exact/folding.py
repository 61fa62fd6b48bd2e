"""Remove the vertices whose best side follows from their neighbours' sides.

The rules are among those of Rehfeldt, Koch and Shinano (2023). Sums are taken in Python's
unbounded integers, so that weights of any sizes add and cancel exactly.
"""

import itertools
import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part

_STAR_DEGREE = 3  # up to here, what a vertex adds to a cut can be written as edges
_HUB_DEGREE = 32  # such vertices are slow to examine, so they wait for the others
_MANTISSA_BITS = 53
_VERTICES_PER_CHECK = 256

Edges = dict[int, int]  # one vertex's weights, by neighbour


@dataclass(frozen=True, eq=False)
class Folding:
    """The maximum cut before folding is `offset` plus that of `graph`.

    Unless `exact`, some weights had to be rounded up to floats, and that sum is an upper bound.
    """

    graph: Graph
    offset: Fraction
    exact: bool
    kept: np.ndarray  # a boolean for each vertex before folding
    removed: list[tuple[int, Edges]]  # in order, each with the edges that decide its side

    @property
    def is_change(self) -> bool:
        return bool(self.removed)

    def project(self, side: np.ndarray) -> np.ndarray:
        """A side for `graph`, from one for the graph before folding."""
        return side[self.kept]

    def lift(self, side: np.ndarray) -> np.ndarray:
        """A side for the graph before folding, from one for `graph`."""
        whole = np.zeros(len(self.kept), dtype=bool)
        whole[self.kept] = side
        sides = whole.tolist()
        for vertex, edges in reversed(self.removed):
            gain = 0
            for neighbour, weight in edges.items():
                gain += -weight if sides[neighbour] else weight
            sides[vertex] = gain > 0
        return np.array(sides, dtype=bool)


def fold(graph: Graph, should_stop: Callable[[], bool]) -> Folding:
    """Apply the rules until none fits, or until `should_stop`. Either way the result is valid."""
    folder = _Folder(graph)
    folder.contract_uncuttable_edges(should_stop)
    folder.remove_decided_vertices(should_stop)
    return folder.result()


class _Folder(dict[int, Edges]):
    """Each vertex's edges, read from the graph when first needed, as even whole numbers."""

    def __init__(self, graph: Graph) -> None:
        self._graph, self._matrix = graph, graph.adjacency
        smallest = np.abs(self._matrix.data).min(initial=1)
        self._shift = _MANTISSA_BITS + 1 - math.frexp(smallest)[1]
        self._offset = 0
        self._removed: list[tuple[int, Edges]] = []

    def __missing__(self, vertex: int) -> Edges:
        row = slice(*self._matrix.indptr[vertex : vertex + 2].tolist())
        weights = map(self._whole, self._matrix.data[row].tolist())
        self[vertex] = dict(zip(self._matrix.indices[row].tolist(), weights, strict=True))
        return self[vertex]

    def _whole(self, weight: float) -> int:
        numerator, denominator = weight.as_integer_ratio()
        return numerator << (self._shift + 1 - denominator.bit_length())

    def _float_above(self, whole: int) -> float:
        nearest = whole / (1 << self._shift)
        return nearest if self._whole(nearest) >= whole else math.nextafter(nearest, math.inf)

    def contract_uncuttable_edges(self, should_stop: Callable[[], bool]) -> None:
        """A negative edge that outweighs all positive ones makes a cut worse than no cut."""
        graph = self._graph
        limit = -2 * float(graph.weights[graph.weights > 0].sum())  # doubled against rounding
        heavy, whole_limit = graph.weights <= limit, self._whole(limit)
        for vertex in np.union1d(graph.u[heavy], graph.v[heavy]).tolist():
            if should_stop():
                return
            edges = self[vertex]
            if edges and edges[other := min(edges, key=edges.__getitem__)] <= whole_limit:
                self._contract(vertex, other)

    def remove_decided_vertices(self, should_stop: Callable[[], bool]) -> None:
        sizes, degrees = abs(self._matrix), self._graph.degrees
        dominated = 2 * sizes.max(axis=1).toarray() >= sizes.sum(axis=1)
        candidates = np.flatnonzero((degrees > 0) & ((degrees <= _STAR_DEGREE) | dominated))
        queue = deque(dict.fromkeys([*self, *candidates[degrees[candidates].argsort()].tolist()]))
        hubs: deque[int] = deque()
        waiting = set(queue)
        for turn in itertools.count():
            if not waiting or (turn % _VERTICES_PER_CHECK == 0 and should_stop()):
                return
            vertex = (queue or hubs).popleft()
            waiting.remove(vertex)
            for neighbour in self._try_to_remove(vertex):
                if neighbour not in waiting:
                    waiting.add(neighbour)
                    (hubs if len(self[neighbour]) >= _HUB_DEGREE else queue).append(neighbour)

    def _try_to_remove(self, vertex: int) -> Edges:
        """The edges that went with the vertex; none if it stays."""
        if not (edges := self[vertex]):
            return {}
        sizes = list(map(abs, edges.values()))
        if 2 * (largest := max(sizes)) >= sum(sizes):  # always so at degrees 1 and 2
            self._contract(vertex, list(edges)[sizes.index(largest)])
        elif len(edges) == _STAR_DEGREE:
            self._star_to_triangle(vertex)
        else:
            return {}
        return edges

    def _contract(self, vertex: int, into: int) -> None:
        """Put the vertex opposite `into` if their edge is positive, or else beside it."""
        edges = self._detach(vertex)
        self._removed.append((vertex, {into: edges[into]}))
        opposite = edges[into] > 0
        if opposite:  # its edges are then cut exactly when those of `into` would not be
            self._offset += sum(edges.values())
        for neighbour, weight in edges.items():
            if neighbour != into:
                self._add(into, neighbour, -weight if opposite else weight)

    def _star_to_triangle(self, vertex: int) -> None:
        """Three neighbours split in four ways: an offset and three weights can match them all."""
        edges = self._detach(vertex)
        self._removed.append((vertex, edges))
        total = sum(edges.values())
        together = max(total, 0)
        alone = {each: max(w, total - w) - together for each, w in edges.items()}
        half = sum(alone.values()) // 2  # exact, as every cut stays even
        self._offset += together
        for first, second in itertools.combinations(edges, 2):
            self._add(first, second, alone[first] + alone[second] - half)

    def _detach(self, vertex: int) -> Edges:
        edges, self[vertex] = self[vertex], {}
        for neighbour in edges:
            del self[neighbour][vertex]
        return edges

    def _add(self, first: int, second: int, weight: int) -> None:
        if total := self[first].get(second, 0) + weight:
            self[first][second] = self[second][first] = total
        elif weight:
            del self[first][second], self[second][first]

    def result(self) -> Folding:
        """An edge can have changed only if both of its ends were read."""
        graph, read = self._graph, np.zeros(self._graph.n, dtype=bool)
        read[list(self)] = True
        same = ~(read[graph.u] & read[graph.v]) & (graph.weights != 0)
        new = [(a, b, w) for a in self for b, w in self[a].items() if a < b and b in self]
        first, second, whole = zip(*new, strict=True) if new else ((), (), ())
        rounded = list(map(self._float_above, whole))
        u = np.concatenate([graph.u[same], np.array(first, dtype=np.int32)])
        v = np.concatenate([graph.v[same], np.array(second, dtype=np.int32)])
        weights = np.concatenate([graph.weights[same], rounded])
        kept = np.zeros(graph.n, dtype=bool)
        kept[u] = kept[v] = True
        place = np.cumsum(kept) - 1
        smaller = part(int(kept.sum()), place[u], place[v], weights)
        offset = Fraction(self._offset, 2**self._shift)
        exact = tuple(map(self._whole, rounded)) == whole
        return Folding(smaller, offset, exact, kept, self._removed)
