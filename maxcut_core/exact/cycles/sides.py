"""From edges that are cut or uncut to the sides of the vertices."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree

from maxcut_core.graphs import Graph


def _copies(n: int, u: np.ndarray, v: np.ndarray, cut: np.ndarray) -> np.ndarray:
    """The components of the doubled graph (2 × n), in which cut edges change layer."""
    ends = np.concatenate([u, u + n]), np.concatenate([v + n * cut, v + n * ~cut])
    doubled = sp.csr_array((np.ones(2 * len(u)), ends), shape=(2 * n, 2 * n))
    return connected_components(doubled, directed=False)[1].reshape(2, n)


def implied(
    graph: Graph, lower: np.ndarray, upper: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray] | None:
    """Fix every edge that the fixed ones decide. Edges are fixed where lower == upper (booleans).

    Returns the new limits and a cut that keeps them, or None if no cut does.
    """
    fixed = lower == upper
    own, mirrored = _copies(graph.n, graph.u[fixed], graph.v[fixed], lower[fixed])
    if (own == mirrored).any():
        return None
    return own[graph.u] == mirrored[graph.v], own[graph.u] != own[graph.v], own < mirrored


def rounded(graph: Graph, x: np.ndarray) -> np.ndarray:
    """The cut that agrees with x on a spanning forest of its most decided edges."""
    doubts = sp.csr_array((1 - np.abs(x - 0.5), (graph.u, graph.v)), shape=(graph.n, graph.n))
    u, v = minimum_spanning_tree(doubts).nonzero()
    values = sp.csr_array((x + 1, (graph.u, graph.v)), shape=doubts.shape)
    own, mirrored = _copies(graph.n, u, v, values[np.minimum(u, v), np.maximum(u, v)] > 1.5)
    return own < mirrored
