"""The mixing method on a circle, in a few lines of NumPy, so that Home needs no compiled kernel."""

from functools import cache

import numpy as np

from maxcut_core.graphs.teaching import teaching_graph

_SWEEPS = 100
_SEED = 1  # with only two dimensions, some starts get stuck below the optimum
_SHOWN_UNTIL = 2e-3  # below the best S; later sweeps change nothing that one could see


def score(angles: np.ndarray) -> np.ndarray:
    """S on the lecture's graph, for vectors at these angles (… × n, in radians)."""
    graph = teaching_graph("lecture")
    return (1 - np.cos(angles[..., graph.u] - angles[..., graph.v])).sum(axis=-1) / 2


@cache
def solver_moves() -> np.ndarray:
    """The angles of the lecture's vectors (moves × n), from a tight bunch to the optimum.

    Each vector in turn goes opposite the sum of its neighbours: Wang, Chang and Kolter, "The Mixing
    method" (2017). The first sweep is recorded vector by vector, and the others as a whole.
    """
    matrix = teaching_graph("lecture").adjacency.toarray()
    vectors = np.exp(
        1j * np.random.default_rng(_SEED).permutation(np.linspace(0, 1.8, len(matrix)))
    )
    moves = [vectors.copy()]
    for sweep in range(_SWEEPS):
        for vertex, row in enumerate(matrix):
            pull = row @ vectors
            vectors[vertex] = -pull / abs(pull)
            if sweep == 0 or vertex == len(matrix) - 1:
                moves.append(vectors.copy())
    # Turned so that the two crowds end on the left and the right.
    turn = -np.angle((vectors**2).sum()) / 2
    angles = np.unwrap(np.angle(moves), axis=0) + turn
    shown = score(angles) < score(angles[-1]) - _SHOWN_UNTIL
    return np.concatenate([angles[shown], angles[-1:]])
