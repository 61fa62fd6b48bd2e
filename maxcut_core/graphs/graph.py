"""The weighted, undirected graph that everything else starts from."""

import hashlib
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike

from maxcut_core.errors import InputError
from maxcut_core.graphs.cut_sums import CutSums
from maxcut_core.graphs.dominance import dominant_edges, sum_downwards, sum_upwards
from maxcut_core.graphs.nodes import SideNodes
from maxcut_core.graphs.quadratic.problem import Problem
from maxcut_core.numerics.sums import exact_parts

# Sums and squares of weights up to this size stay far from float64's overflow.
LARGEST_WEIGHT = 1e100
# Whole weights whose sizes add up to less are summed without rounding, in any order.
EXACT_SUMS_BELOW = 2**52


@dataclass(frozen=True, eq=False)
class Graph:
    """Vertices 0 … n − 1 and edges (u[e], v[e]) with u < v, each listed once.

    Build one with `Graph.from_edges`, which checks its input, or with `load_graph`.

    `weights[e]` is edge e's weight, `labels` are the vertices' names, and `name` is for titles.
    `family` and `best_known` (the largest published cut) come from the catalog. `origin` says how
    the graph was read or generated, and `warnings` what was left out or changed on the way.
    `problem` is None, unless the graph stands for a QUBO or an Ising model.

    >>> graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("a", "b", "c"))
    >>> graph.n, graph.m, graph.labels
    (3, 2, ('a', 'b', 'c'))
    """

    name: str
    n: int
    u: np.ndarray = field(repr=False)
    v: np.ndarray = field(repr=False)
    weights: np.ndarray = field(repr=False)
    custom_labels: tuple[str, ...] | None = field(default=None, repr=False)
    family: str = "custom"
    best_known: float | None = None
    warnings: tuple[str, ...] = ()
    origin: str = ""
    problem: Problem | None = field(default=None, repr=False)
    custom_nodes: Sequence[Hashable] | None = field(default=None, repr=False)

    @classmethod
    def from_edges(
        cls,
        n: int,
        edges: ArrayLike,
        weights: ArrayLike | None = None,
        *,
        name: str = "graph",
        labels: tuple[str, ...] | None = None,
    ) -> "Graph":
        """Make a graph of `n` vertices, or raise InputError.

        `edges` holds pairs of vertices counted from 0, without loops or repeats, and `weights` a
        number for each (default: 1). `name` is for titles, and `labels` has a different name for
        each vertex (default: "1" … "n").

        >>> Graph.from_edges(3, [(0, 1), (1, 2)], [2, 0.5]).total_weight
        2.5
        """
        if n < 1:
            raise InputError("A graph needs at least one vertex.")
        if labels is not None and not len(labels) == len(set(labels)) == n:
            raise InputError(f"A graph of {n} vertices needs {n} different labels.")
        u, v = _checked_ends(n, edges)
        return cls(name, int(n), u, v, _checked_weights(weights, len(u)), labels)

    def __getstate__(self) -> dict:
        return {name: value for name, value in vars(self).items() if name != "_cut_sums"}

    def __setstate__(self, state: dict) -> None:
        """Read-only again after pickling: to Numba, writable arrays are another type."""
        arrays = state.keys() & {"u", "v", "weights", "light_weights"}
        vars(self).update(state, **{name: _frozen(state[name]) for name in arrays})

    @property
    def m(self) -> int:
        return len(self.weights)

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """The vertices' names: the user's own, or "1" … "n"."""
        return self.custom_labels or tuple(map(str, range(1, self.n + 1)))

    @property
    def nodes(self) -> Sequence[Hashable]:
        """The vertices as the caller knows them: NetworkX's nodes, or an array's rows from 0.

        A graph from a file, a generator or the catalog has only its labels.
        """
        if self.custom_nodes is not None:
            return self.custom_nodes
        from_edges = not (self.custom_labels or self.origin) and self.family == "custom"
        return range(self.n) if from_edges else self.labels

    def nodes_on(self, side: np.ndarray) -> list[Hashable]:
        nodes = self.nodes
        return SideNodes(nodes[vertex] for vertex in self._listed(side))

    def labels_on(self, side: np.ndarray) -> list[str]:
        return [self.labels[vertex] for vertex in self._listed(side)]

    def _listed(self, side: np.ndarray) -> list[int]:
        """An Ising model lists the reference's side, since a list names the spins that are +1."""
        is_ising = self.problem is not None and self.problem.model.kind == "ising"
        return np.flatnonzero(side == side[-1] if is_ising else side).tolist()

    @cached_property
    def total_weight(self) -> float:
        """The exact sum of the weights, rounded once."""
        return math.fsum(self._exact_parts(self.weights))

    @cached_property
    def negative_weight(self) -> float:
        """W₋, the sum of the negative weights, rounded down. No cut is smaller."""
        return sum_downwards(self._exact_parts(self.weights[self.weights < 0]))

    @cached_property
    def positive_weight(self) -> float:
        """W₊, the sum of the positive weights, rounded up. No cut is larger."""
        return sum_upwards(self._exact_parts(self.weights[self.weights > 0]))

    def _exact_parts(self, weights: np.ndarray) -> list[float]:
        return [float(weights.sum())] if self.has_integer_weights else exact_parts(weights)

    @cached_property
    def dominant(self) -> np.ndarray:
        """The edges whose weights dwarf the rest, heaviest first. Most graphs have none."""
        return dominant_edges(self.n, self.weights)

    @cached_property
    def light_weights(self) -> np.ndarray:
        """`weights`, with 0 for the `dominant` edges."""
        if not self.dominant.size:
            return self.weights
        light = self.weights.copy()
        light[self.dominant] = 0
        return _frozen(light)

    @cached_property
    def light_total(self) -> float:
        """The total |weight| of the edges that are not `dominant`."""
        return float(np.abs(self.light_weights).sum())

    @cached_property
    def has_integer_weights(self) -> bool:
        """True when the weights are whole and so small that all sums of them are exact."""
        return are_summed_exactly(self.weights)

    @cached_property
    def adjacency(self) -> sp.csr_array:
        """The symmetric weight matrix, without the edges of weight zero."""
        rows, columns = np.concatenate([self.u, self.v]), np.concatenate([self.v, self.u])
        matrix = sp.csr_array((np.tile(self.weights, 2), (rows, columns)), shape=(self.n, self.n))
        matrix.eliminate_zeros()
        return matrix

    @cached_property
    def degrees(self) -> np.ndarray:
        return np.diff(self.adjacency.indptr)

    @cached_property
    def active(self) -> np.ndarray:
        """The vertices that are not isolated. Only their sides affect a cut."""
        return np.flatnonzero(self.degrees)

    @cached_property
    def active_adjacency(self) -> sp.csr_array:
        """`adjacency` among the `active` vertices."""
        if len(self.active) == self.n:
            return self.adjacency
        return self.adjacency[self.active][:, self.active]

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the vertex count, edges and weights. Names and labels do not count."""
        digest = hashlib.sha256(f"{self.n} {self.m}".encode())
        for array in (self.u, self.v, self.weights):
            digest.update(array.tobytes())
        return digest.hexdigest()

    @cached_property
    def identity(self) -> str:
        """A hash of everything, the name and labels included."""
        about = self.name, self.custom_labels, self.family, self.best_known, self.warnings
        source = self.origin + (self.problem.model.identity if self.problem else "")
        return hashlib.sha256(ascii((self.fingerprint, about, source)).encode()).hexdigest()

    def cut_value(self, side: ArrayLike) -> float:
        """The weight of the edges whose ends differ in `side`, which has an entry per vertex.

        It is their exact sum, rounded once, however the weights cancel.

        >>> Graph.from_edges(3, [(0, 1), (1, 2)], [2, 0.5]).cut_value([True, False, False])
        2.0
        """
        side = np.asarray(side)
        if side.shape != (self.n,):
            raise InputError(f"A cut of this graph needs one side for each of {self.n} vertices.")
        return float(self.cut_values(np.array([side != side[0]]))[0])

    def cut_values(self, sides: np.ndarray) -> np.ndarray:
        """The `cut_value` of each row of `sides` (cuts × n booleans)."""
        return self._cut_sums.values(np.ascontiguousarray(sides, dtype=bool))

    @cached_property
    def _cut_sums(self) -> CutSums:
        return CutSums(self.u, self.v, self.weights, self.has_integer_weights)


def are_summed_exactly(weights: np.ndarray) -> bool:
    return bool((weights == np.rint(weights)).all() and np.abs(weights).sum() < EXACT_SUMS_BELOW)


def _checked_ends(n: int, edges: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    pairs = np.asarray(edges)
    if pairs.size == 0:
        pairs = np.empty((0, 2), dtype=np.int64)
    if pairs.ndim != 2 or pairs.shape[1] != 2 or pairs.dtype.kind not in "iu":
        raise InputError("Edges must be pairs of whole vertex numbers.")
    u, v = pairs.min(axis=1).astype(np.int64), pairs.max(axis=1).astype(np.int64)
    if (u < 0).any() or (v >= n).any():
        raise InputError(f"Vertex numbers must lie between 0 and {n - 1}.")
    if (u == v).any():
        raise InputError(f"Vertex {u[u == v][0]} has an edge to itself.")
    keys = np.sort(u * n + v)
    if (repeats := keys[1:][keys[1:] == keys[:-1]]).size:
        raise InputError(f"The edge {repeats[0] // n}–{repeats[0] % n} is listed twice.")
    return _frozen(u.astype(np.int32)), _frozen(v.astype(np.int32))


def _checked_weights(weights: ArrayLike | None, m: int) -> np.ndarray:
    values = np.ones(m) if weights is None else np.array(weights, dtype=np.float64)
    if values.shape != (m,):
        raise InputError(f"There are {m} edges but {values.size} weights.")
    usable = np.abs(values) <= LARGEST_WEIGHT
    if not usable.all():
        raise InputError(
            f"The weight {values[~usable][0]:g} cannot be used: weights must be finite, and at "
            f"most {LARGEST_WEIGHT:g} in size."
        )
    return _frozen(values)


def _frozen(array: np.ndarray) -> np.ndarray:
    array.flags.writeable = False
    return array
