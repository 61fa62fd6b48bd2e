"""Cuts made with NumPy and SciPy alone, which never wait for a kernel to compile."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components

from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part

_MOST_ROUNDS = 30
_DENSE_EDGES_PER_VERTEX = 20
_MOST_ENTRIES = 20_000_000  # read in all rounds together: about 50 ms


def side_cutting(graph: Graph, crossing: np.ndarray) -> np.ndarray | None:
    """The side that cuts just the edges marked in `crossing`, or None if no side does.

    Each vertex has a copy for either side, and an edge joins the copies that suit it.
    """
    n, kept = graph.n, graph.weights != 0
    u, v, shift = graph.u[kept], graph.v[kept], n * crossing[kept]
    ends = np.concatenate([u, u + n]), np.concatenate([v + shift, v + n - shift])
    doubled = sp.csr_array((np.ones(2 * len(u)), ends), shape=(2 * n, 2 * n))
    first, second = connected_components(doubled, directed=False)[1].reshape(2, n)
    return None if (first == second).any() else first > second


def first_cut(graph: Graph, random: np.random.Generator) -> np.ndarray:
    """The cut of every positive edge and no other if there is one, or else a fair cut.

    From random sides, a random half of the vertices that would gain flip in each round.
    """
    if (perfect := _perfect_cut(graph, random)) is not None:
        return perfect
    signs = random.choice([-1.0, 1.0], graph.n)
    for _ in range(min(_MOST_ROUNDS, _MOST_ENTRIES // graph.adjacency.nnz + 1)):
        gaining = signs * (graph.adjacency @ signs) > 0
        signs[gaining & (random.random(graph.n) < 0.5)] *= -1
    return signs < 0


def _perfect_cut(graph: Graph, random: np.random.Generator) -> np.ndarray | None:
    """On a dense graph, a few of the edges mostly show that there is none."""
    if graph.m > _DENSE_EDGES_PER_VERTEX * graph.n:
        some = np.unique(random.integers(graph.m, size=2 * graph.n))
        sample = part(graph.n, graph.u[some], graph.v[some], graph.weights[some])
        if side_cutting(sample, sample.weights > 0) is None:
            return None
    return side_cutting(graph, graph.weights > 0)
