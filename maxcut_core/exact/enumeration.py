"""The true maximum cut of a small graph, by trying every cut of each component."""

import math

import numpy as np
from scipy.sparse.csgraph import connected_components

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.numerics.jit import kernel
from maxcut_core.runtime.progress import Progress, silent

MOST_VERTICES = 36
_TABLE_BITS = 9  # the table and the row that changes it stay in the first-level cache
_STEPS_PER_REPORT = 2**19


def is_within(graph: Graph, vertices: int) -> bool:
    """Whether `exact_cut` is no more work than on a connected graph of this many vertices."""
    sizes = np.bincount(connected_components(graph.active_adjacency, directed=False)[1])
    set_up = 2.0**21  # what a component costs however small it is
    return bool((2.0 ** np.minimum(sizes, 99) + set_up).sum() <= 2.0**vertices + set_up)


def exact_cut(graph: Graph, progress: Progress = silent) -> tuple[float, np.ndarray]:
    """The optimum, and a side for each vertex that reaches it.

    >>> exact_cut(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [3, 2, 1]))[0]
    5.0
    """
    if not is_within(graph, MOST_VERTICES):
        raise InputError(
            f"The exact solver tries every cut, so it takes up to {MOST_VERTICES} connected "
            f"vertices. This graph has {graph.n:,}."
        )
    adjacency, side = graph.active_adjacency, np.zeros(graph.n, dtype=bool)
    count, components = connected_components(adjacency, directed=False)
    for component in range(count):
        members = np.flatnonzero(components == component)
        weights = adjacency[members][:, members].toarray()
        side[graph.active[members]] = _best_signs(weights, progress) < 0
    return graph.cut_value(side), side


def _best_signs(weights: np.ndarray, progress: Progress) -> np.ndarray:
    """Minimise Σ w_ij s_i s_j. The last vertex keeps +1, as mirror images are the same cut."""
    # In 60-bit fixed point the running sums cannot drift, and whole weights stay exact.
    exponent = 60 - math.frexp(float(np.abs(weights).sum()))[1]
    whole = np.rint(np.ldexp(weights, exponent)).astype(np.int64)
    low = min(_TABLE_BITS, len(whole) - 1)
    low_signs = 1 - 2 * ((np.arange(2**low)[:, None] >> np.arange(low)) & 1)
    couplings = np.ascontiguousarray((low_signs @ whole[:low, low:]).T)
    table = (low_signs @ np.triu(whole[:low, :low]) * low_signs).sum(axis=1) + couplings.sum(axis=0)
    among_high, high_signs = whole[low:, low:].copy(), np.ones(len(couplings), dtype=np.int64)
    best = np.array([table.min(), table.argmin(), *high_signs])
    steps, offset = 2 ** (len(couplings) - 1), 0
    for first in range(1, steps, _STEPS_PER_REPORT):
        progress(f"Trying every cut: {first / steps:.0%}")
        last = min(first + _STEPS_PER_REPORT, steps)
        offset = _gray_steps(
            2 * couplings, among_high, high_signs, table, offset, best, first, last
        )
    return np.concatenate([low_signs[best[1]], best[2:]])


@kernel
def _gray_steps(
    changes: np.ndarray,
    among_high: np.ndarray,
    signs: np.ndarray,
    table: np.ndarray,
    offset: int,
    best: np.ndarray,
    first: int,
    last: int,
) -> int:
    """Flip one high vertex a step. table + offset is the energy for every sign of the low ones.

    `best` holds the least energy, its place in the table, and the high signs.
    """
    for step in range(first, last):
        vertex = 0
        while not step >> vertex & 1:
            vertex += 1
        signs[vertex] = -signs[vertex]
        for other in range(len(signs)):
            offset += 2 * among_high[vertex, other] * signs[vertex] * signs[other]
        least, mask = np.int64(2**62), signs[vertex] >> 1
        for i in range(len(table)):
            table[i] += (changes[vertex, i] ^ mask) - mask  # times the sign, without a multiply
            least = min(least, table[i])
        if least + offset < best[0]:
            best[0] = least + offset
            for i in range(len(table)):
                if table[i] == least:
                    best[1] = i
            for other in range(len(signs)):
                best[2 + other] = signs[other]
    return offset
