"""A quick bound for sparse graphs of any size, from cycles that share out the edges' weight.

A cycle with an odd number of positive edges has an edge that is positive and uncut, or negative
and cut. So every cut loses the cycle's lightest weight. Take that much off each of its edges, and
the same holds for the next cycle. Short cycles go first, as they use up the least.
"""

from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from maxcut_core.exact.margins import positive_weight_less, unit_for
from maxcut_core.exact.record import Record
from maxcut_core.numerics.jit import csr_structure, kernel

_EXACT_BITS = 52
_ENTRIES_PER_CHECK = 2_000_000
_LOOK_AHEAD = 1.3  # searching this much further than needed lets a root skip the next rounds
_NO_CYCLE = 2**40


def pack_cycles(record: Record, should_stop: Callable[[], bool]) -> None:
    """Offer `record` the bound from the cycles that are found before `should_stop`."""
    graph, sizes = record.graph, np.abs(record.graph.weights)
    unit = unit_for(sizes.sum(), _EXACT_BITS)
    spare = np.floor(sizes / unit).astype(np.int64)
    ends = np.concatenate([graph.u, graph.v]), np.concatenate([graph.v, graph.u])
    numbers = sp.csr_array((np.tile(np.arange(graph.m), 2), ends), shape=(graph.n,) * 2)
    edges = (*csr_structure(numbers), numbers.data, graph.weights > 0, spare)
    scratch, shortest = np.full((5, graph.n), -1), np.full(graph.n, 3)
    longest, root, loss = 3, 0, 0
    while longest < _NO_CYCLE and not should_stop():
        root, packed = _pack(*edges, longest, root, shortest, *scratch)
        loss += packed
        if root == graph.n:
            longest, root = int(shortest.min()), 0
    record.offer_bound(positive_weight_less(graph, [loss * unit]), "cycle packing")


@kernel
def _pack(
    indptr: np.ndarray,
    indices: np.ndarray,
    edge: np.ndarray,
    positive: np.ndarray,
    spare: np.ndarray,
    longest: int,
    root: int,
    shortest: np.ndarray,
    queue: np.ndarray,
    depth: np.ndarray,
    parity: np.ndarray,
    parent: np.ndarray,
    parent_edge: np.ndarray,
) -> tuple[int, int]:
    """Search breadth first from one root after another, for cycles of up to `longest` edges.

    Returns the next root and the weight packed. No such round trip from a root is shorter than
    its entry in `shortest`.
    """
    loss = entries = 0
    while root < len(depth) and entries < _ENTRIES_PER_CHECK:
        if shortest[root] > longest:
            root += 1
            continue
        queue[0], depth[root], parity[root] = root, 0, 0
        done, size, length, closing, i, j = 0, 1, _NO_CYCLE, -1, root, root
        while done < size and length == _NO_CYCLE:
            i, done = queue[done], done + 1
            if 2 * depth[i] + 1 > _LOOK_AHEAD * longest:
                length = 2 * depth[i] + 1
                break
            for place in range(indptr[i], indptr[i + 1]):
                j, e, entries = int(indices[place]), edge[place], entries + 1
                if spare[e] > 0 and depth[j] < 0:
                    depth[j], parity[j] = depth[i] + 1, parity[i] ^ positive[e]
                    parent[j], parent_edge[j], queue[size], size = i, e, j, size + 1
                elif spare[e] > 0 and parity[j] != parity[i] ^ positive[e]:
                    length, closing = depth[i] + depth[j] + 1, e
                    break
        if length <= longest:
            share = spare[closing]
            for taking in range(2):  # first find the lightest edge, then take that off them all
                a, b = i, j
                while a != b:
                    if depth[a] < depth[b]:
                        a, b = b, a
                    if taking:
                        spare[parent_edge[a]] -= share
                    elif spare[parent_edge[a]] < share:
                        share = spare[parent_edge[a]]
                    a = parent[a]
            spare[closing] -= share
            loss += share
        shortest[root] = length
        for place in range(size):
            depth[queue[place]] = -1
            if length == _NO_CYCLE:
                shortest[queue[place]] = _NO_CYCLE
    return root, loss
