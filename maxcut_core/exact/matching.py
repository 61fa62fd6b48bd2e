"""Bounds and cuts for planar graphs and tori, by minimum-weight matching.

An edge is unhappy if it is positive and uncut, or negative and cut. A cut is the positive weight
less the size of its unhappy edges, and a face with an odd number of positive edges has an odd
number of unhappy ones. The lightest set of edges that suits every face is a T-join in the dual
graph, so it bounds the cut. In a planar graph it is also a cut (Hadlock, 1975).
"""

import math

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from maxcut_core.exact.faces import edge_numbers
from maxcut_core.exact.joins import Join
from maxcut_core.exact.margins import positive_weight_less
from maxcut_core.exact.moats import without_moats
from maxcut_core.exact.record import Record
from maxcut_core.exact.whole_sizes import whole_sizes
from maxcut_core.search.first_cut import side_cutting

_WINDOW_VERTICES = 20_000  # a matching on this many takes about 0.3 s
_TRIES = 4
_HEADROOM = 4  # a later try keeps sizes up to this many times the largest unhappy one


class Matching:
    """Offers `record` what follows from `faces`, the two faces beside each edge of its graph."""

    def __init__(self, record: Record, faces: np.ndarray, join: Join, seed: int = 0) -> None:
        self._join = join
        self._record, self._graph, self._faces = record, record.graph, faces
        self._positive, self._sizes = record.graph.weights > 0, np.abs(record.graph.weights)
        edges = np.arange(faces.size) // 2
        self._checks = sp.csc_array((np.ones(faces.size, np.uint8), (faces.ravel(), edges)))
        self._random, self._side = np.random.default_rng(seed), record.side

    def bound(self) -> None:
        """Offer the bound, and the cut that meets it if there is one.

        Rounding sizes down can only raise the bound. If that leaves a gap, the next try spends the
        digits on the light edges, and rounds up those of the last join. No join gains more by that
        than the last one, so if it is still the lightest, rounding has cost nothing.
        Moats are given up once a join crosses one more than once.
        """
        record, sizes = self._record, self._sizes
        odd = self._checks @ self._positive.astype(np.uint8) % 2
        unhappy, cap, moats_fit = np.zeros(len(sizes), dtype=bool), math.inf, True
        for _ in range(_TRIES):
            capped = np.minimum(sizes, cap)
            whole, unit = whole_sizes(capped, self._faces, record.step, self._random, unhappy)
            narrow, moats = without_moats(whole, self._faces, odd) if moats_fit else (whole, 0)
            unhappy = self._join(self._checks, narrow, self._positive)
            least, raised = narrow[unhappy].sum() + moats, whole * unit > sizes
            losses = [(least - whole[raised].sum()) * unit, *sizes[raised].tolist()]
            record.offer_bound(positive_weight_less(self._graph, losses), "matching")
            self._offer_cut(unhappy)
            gap = math.fsum([*sizes[unhappy].tolist(), *(-loss for loss in losses)])
            if record.proved or gap <= (record.step or record.target - record.cut) / 2:
                return
            cap = _HEADROOM * sizes[unhappy].max(initial=0)
            moats_fit &= least == whole[unhappy].sum()

    def improve(self) -> None:
        """On a torus, keep the best cut's sides along two random loops, and solve the rest exactly.

        The loops wrap around it in different ways, so what is left is planar. On a large torus,
        all but a window round their crossing is kept too.
        """
        graph = self._graph
        side = max(self._side, self._record.side, key=graph.cut_value)  # ties drift to new ground
        unhappy = (side[graph.u] != side[graph.v]) != self._positive
        free = np.flatnonzero(~self._kept_edges())
        sizes, faces = self._sizes[free], self._faces[free]
        whole, _ = whole_sizes(sizes, faces, self._record.step, self._random)
        checks = self._checks[:, free][np.unique(faces)]
        unhappy[free] = self._join(checks, whole, unhappy[free])
        self._offer_cut(unhappy)

    def _offer_cut(self, unhappy: np.ndarray) -> None:
        if (side := side_cutting(self._graph, unhappy != self._positive)) is not None:
            self._side = side
            self._record.offer_cut(side)

    def _kept_edges(self) -> np.ndarray:
        """The edges of short loops through a random root (Erickson and Whittlesey, 2005).

        Each edge outside a tree of shortest paths closes a loop. Those that a spanning tree of
        the faces also leaves out, when it prefers long loops, are the ones that wrap around.
        """
        graph, faces, random = self._graph, self._faces, self._random
        lengths = sp.csr_array((1 + random.random(graph.m), (graph.u, graph.v)), (graph.n,) * 2)
        root = random.integers(graph.n)
        depth, parent = dijkstra(lengths, False, root, return_predecessors=True)
        outside = np.flatnonzero((parent[graph.u] != graph.v) & (parent[graph.v] != graph.u))
        outside = outside[np.argsort(-(depth[graph.u] + depth[graph.v])[outside])]
        ranks = np.arange(1, len(outside) + 1)
        beside = faces[outside].T.astype(np.int32)  # SciPy before 1.17 takes no other type
        dual = sp.csr_array((ranks, tuple(beside)), (self._checks.shape[0],) * 2)
        closing = outside[~np.isin(ranks, minimum_spanning_tree(dual).data)]
        on_loop = np.zeros(graph.n, dtype=bool)
        for vertex in [*graph.u[closing], *graph.v[closing]]:
            while vertex != root and not on_loop[vertex]:
                on_loop[vertex], vertex = True, parent[vertex]
        reach, children = np.sort(depth)[:_WINDOW_VERTICES][-1], np.flatnonzero(on_loop)
        kept = np.maximum(depth[graph.u], depth[graph.v]) > reach
        kept[closing] = kept[edge_numbers(graph, children, parent[children])] = True
        return kept
