"""Drop the dimensions that a solution does not need."""

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.linalg import on_principal_axes, unit_rows


def fewest_dimensions(graph: Graph, vectors: np.ndarray, affordable_loss: float) -> np.ndarray:
    """Keep the fewest principal axes whose renormalised rows lose no more S than is affordable."""
    turned = on_principal_axes(vectors)
    inverse_lengths = np.maximum(np.cumsum(turned**2, axis=1), 1e-200) ** -0.5
    adjacency = graph.active_adjacency
    products = np.zeros(turned.shape[1])
    _products_by_rank(*csr_structure(adjacency), adjacency.data, turned, inverse_lengths, products)
    # A row with nothing on the kept axes would have no direction.
    enough = (products - products[-1] <= 2 * affordable_loss) & (inverse_lengths.max(axis=0) < 1e8)
    return unit_rows(turned[:, : enough.argmax() + 1])


@kernel
def _products_by_rank(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    vectors: np.ndarray,
    inverse_lengths: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Σ_edges w_ij v_i·v_j for the unit vectors of the first 1, 2, … axes."""
    n, k = vectors.shape
    for i in range(n):
        for e in range(indptr[i], indptr[i + 1]):
            j = indices[e]
            if j > i:
                dot = 0.0
                for d in range(k):
                    dot += vectors[i, d] * vectors[j, d]
                    sums[d] += weights[e] * dot * inverse_lengths[i, d] * inverse_lengths[j, d]
