"""Bounds and cuts for planar graphs and tori, by minimum-weight matching.

An edge is unhappy if it is positive and uncut, or negative and cut. A cut is the positive weight
less the size of its unhappy edges, and a face with an odd number of positive edges has an odd
number of unhappy ones. The lightest set of edges that suits every face is a T-join in the dual
graph, so it bounds the cut. In a planar graph it is also a cut (Hadlock, 1975).
"""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from maxcut_core.exact.faces import edge_numbers
from maxcut_core.exact.joins import Join, lightest_join
from maxcut_core.exact.margins import positive_weight_less, scale_below
from maxcut_core.exact.record import Record
from maxcut_core.search.first_cut import side_cutting

_WEIGHT_BITS = 24  # PyMatching is exact for whole weights below 2^24, and rounds others unasked
_WINDOW_VERTICES = 20_000  # a matching on this many takes about 0.3 s
_HEADROOM = 4  # a second try keeps sizes up to this many times the largest unhappy one


class Matching:
    """Offers `record` what follows from `faces`, the two faces beside each edge of its graph."""

    def __init__(
        self, record: Record, faces: np.ndarray, join: Join = lightest_join, seed: int = 0
    ) -> None:
        self._join = join
        self._record, self._graph, self._faces = record, record.graph, faces
        self._positive, self._sizes = record.graph.weights > 0, np.abs(record.graph.weights)
        edges = np.arange(faces.size) // 2
        self._checks = sp.csc_array((np.ones(faces.size, np.uint8), (faces.ravel(), edges)))
        self._random, self._side = np.random.default_rng(seed), record.side

    def bound(self) -> None:
        """Offer the bound, and the cut that meets it if there is one.

        Sizes are rounded down and capped, which can only raise the bound. If that leaves a gap,
        a second try spends the digits on the light edges, which are the ones that matter.
        """
        largest = self._sizes.max()
        for _ in range(2):
            scale = scale_below(largest, _WEIGHT_BITS)
            whole = self._whole_sizes(scale)
            unhappy = self._join(self._checks, whole, self._positive)
            loss = whole[unhappy].sum() / scale
            self._record.offer_bound(positive_weight_less(self._graph, loss), "matching")
            self._offer_cut(unhappy)
            needed = _HEADROOM * self._sizes[unhappy].max(initial=0)
            if self._record.proved or not 0 < needed < largest:
                return
            largest = needed

    def improve(self) -> None:
        """On a torus, keep the best cut's sides along two random loops, and solve the rest exactly.

        The loops wrap around it in different ways, so what is left is planar. On a large torus,
        all but a window round their crossing is kept too.
        """
        graph = self._graph
        side = max(self._side, self._record.side, key=graph.cut_value)  # ties drift to new ground
        unhappy = (side[graph.u] != side[graph.v]) != self._positive
        free = np.flatnonzero(~self._kept_edges())
        whole = self._whole_sizes(scale_below(self._sizes.max(), _WEIGHT_BITS))
        checks = self._checks[:, free][np.unique(self._faces[free])]
        unhappy[free] = self._join(checks, whole[free], unhappy[free])
        self._offer_cut(unhappy)

    def _whole_sizes(self, scale: float) -> np.ndarray:
        """Less random amounts that total under a step, as ties can slow PyMatching greatly."""
        whole = np.floor(np.minimum(self._sizes * scale, 2**_WEIGHT_BITS - 1))
        most = min((self._record.step or 0) * scale / (self._graph.m + 1), 2**_WEIGHT_BITS)
        return np.maximum(whole - self._random.integers(int(most) + 1, size=self._graph.m), 0)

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
