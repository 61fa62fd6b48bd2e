"""An order of the vertices in which sweeps run fast."""

import numpy as np
import scipy.sparse as sp

from maxcut_core.numerics.jit import csr_structure, kernel


def for_sweeps(adjacency: sp.csr_array) -> tuple[np.ndarray, sp.csr_array]:
    """The order, and the matrix in that order.

    Successive vertices share no edge and have like degrees, so the processor can overlap their
    updates and predict their loops.
    """
    colours, scratch = np.zeros((2, adjacency.shape[0] + 1), dtype=np.int64)
    _colour_greedily(*csr_structure(adjacency), colours, scratch)
    order = np.lexsort((np.diff(adjacency.indptr), colours[:-1]))
    # The matrix is symmetric, so a transpose orders the columns, and sorts them without a sort.
    return order, adjacency[order].T.tocsr()[order]


@kernel
def _colour_greedily(
    indptr: np.ndarray, indices: np.ndarray, colours: np.ndarray, last_blocked_for: np.ndarray
) -> None:
    for i in range(len(indptr) - 1):
        for e in range(indptr[i], indptr[i + 1]):
            if indices[e] < i:
                last_blocked_for[colours[indices[e]]] = i + 1
        while last_blocked_for[colours[i]] == i + 1:
            colours[i] += 1
