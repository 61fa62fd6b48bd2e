"""The mixing method on a circle, in a few lines of NumPy, so that Home needs no compiled kernel."""

from functools import cache

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.graphs.teaching import teaching_graph

TRIANGLE = ((0, 1), (1, 2), (0, 2))
_SWEEPS = 100
_SEED = 1  # with only two dimensions, some starts get stuck below the optimum
_SHOWN_UNTIL = 2e-3  # below the best S; later sweeps change nothing that one could see


def score(graph: Graph, angles: np.ndarray) -> np.ndarray:
    """S for vectors at these angles (… × n, in radians)."""
    return (1 - np.cos(angles[..., graph.u] - angles[..., graph.v])).sum(axis=-1) / 2


@cache
def solver_moves() -> np.ndarray:
    """The angles of the lecture's vectors (moves × n), from a tight bunch to the optimum."""
    graph = teaching_graph("lecture")
    angles = _moves(graph, np.random.default_rng(_SEED).permutation(np.linspace(0, 1.8, graph.n)))
    # Turned so that the two crowds end on the left and the right.
    return angles - np.angle(np.exp(2j * angles[-1]).sum()) / 2


def triangle_moves() -> np.ndarray:
    angles = _moves(Graph.from_edges(3, TRIANGLE), np.array([0.0, 0.5, 1.4]))
    return angles - angles[-1, 0] + np.pi / 2


def _moves(graph: Graph, start: np.ndarray) -> np.ndarray:
    """Each vector in turn goes opposite the sum of its neighbours.

    Wang, Chang and Kolter, "The Mixing method" (2017). The first sweep is recorded vector by
    vector, and the others as a whole.
    """
    matrix, vectors = graph.adjacency.toarray(), np.exp(1j * start)
    moves = [vectors.copy()]
    for sweep in range(_SWEEPS):
        for vertex, row in enumerate(matrix):
            pull = row @ vectors
            vectors[vertex] = -pull / abs(pull)
            if sweep == 0 or vertex == len(matrix) - 1:
                moves.append(vectors.copy())
    angles = np.unwrap(np.angle(moves), axis=0)
    shown = score(graph, angles) < score(graph, angles[-1]) - _SHOWN_UNTIL
    return np.concatenate([angles[shown], angles[-1:]])
