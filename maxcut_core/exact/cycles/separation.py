"""Choose the odd-cycle inequalities that are worth adding."""

import itertools
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from maxcut_core.exact.cycles.paths import find_cycles
from maxcut_core.graphs import Graph

_CYCLES_PER_SOURCE = 4
_STEPS_PER_CALL = 500_000  # some milliseconds
_CALLS = 10  # after so many, one cycle is enough
_ROOM_PER_CYCLE = 20  # edges, on average


class Separator:
    """Finds inequalities of one graph. Threads may share it."""

    def __init__(self, graph: Graph, random: np.random.Generator) -> None:
        self._n, self._m, self._random = graph.n, graph.m, random
        ends, others = np.concatenate([graph.u, graph.v]), np.concatenate([graph.v, graph.u])
        order = np.argsort(ends, kind="stable").astype(np.int64)
        indptr = np.searchsorted(ends[order], np.arange(graph.n + 1)).astype(np.int64)
        self._structure = indptr, others[order].astype(np.int64), order % max(graph.m, 1)
        self._keys = random.integers(2**63, size=2 * graph.m, dtype=np.uint64)

    def violated(
        self, x: np.ndarray, should_stop: Callable[[], bool] = lambda: False
    ) -> tuple[sp.csr_array, np.ndarray]:
        """Up to n different rows and limits with rows @ x > limits, the most useful first."""
        n, sources = self._n, self._random.permutation(self._n)
        pushes = 8 * self._m + 2  # an edge is tried from four copies, in two ways
        starts = np.zeros(_CYCLES_PER_SOURCE * n + 1, dtype=np.int64)
        entries = np.empty(_ROOM_PER_CYCLE * len(starts), dtype=np.int64)
        paths = np.full(2 * n, np.inf), np.zeros((5, 2 * n), dtype=np.int64)
        heap = np.zeros(pushes), np.zeros(pushes, dtype=np.int64)
        count = 0
        for calls in itertools.count(1):
            search = x, sources, _CYCLES_PER_SOURCE, _STEPS_PER_CALL, count
            used, count = find_cycles(*self._structure, *search, *paths, *heap, starts, entries)
            sources = sources[used:]
            if count >= (n if calls < _CALLS else 1) or not len(sources) or should_stop():
                break
        starts, entries = starts[: count + 1], entries[: starts[count]]
        odd = entries & 1
        limits = np.add.reduceat(odd, starts[:-1]) - 1.0
        keys = np.add.reduceat(self._keys[entries], starts[:-1])
        rows = sp.csr_array((2.0 * odd - 1, entries >> 1, starts), shape=(count, self._m))
        depths = (rows @ x - limits) / np.sqrt(np.diff(starts))
        different = np.unique(keys, return_index=True)[1]
        chosen = different[np.argsort(-depths[different])[:n]]
        rows = rows[chosen]
        rows.sum_duplicates()  # a closed walk may repeat an edge; its inequality still holds
        return rows, limits[chosen]
