"""An order of the vertices in which sweeps run fast."""

import numpy as np
import scipy.sparse as sp

from maxcut_core.compiled import csr_structure, kernel


def for_sweeps(adjacency: sp.csr_array) -> tuple[np.ndarray, sp.csr_array]:
    """The order, and the matrix in that order.

    Successive vertices share no edge and have like degrees, so the processor can overlap their
    updates and predict their loops.
    """
    order = np.lexsort((np.diff(adjacency.indptr), _greedy_colours(*csr_structure(adjacency))))
    return order, adjacency[order][:, order].sorted_indices()


@kernel
def _greedy_colours(indptr: np.ndarray, indices: np.ndarray) -> np.ndarray:
    n = len(indptr) - 1
    colours = np.zeros(n, dtype=np.int64)
    last_blocked_for = np.zeros(n + 1, dtype=np.int64)
    for i in range(n):
        for e in range(indptr[i], indptr[i + 1]):
            if indices[e] < i:
                last_blocked_for[colours[indices[e]]] = i + 1
        while last_blocked_for[colours[i]] == i + 1:
            colours[i] += 1
    return colours
