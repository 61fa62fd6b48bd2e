"""The adaptive walk: flip single vertices while the cut strictly grows."""

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.jit import csr_structure, kernel


def adaptive_walk(graph: Graph, sides: np.ndarray) -> np.ndarray:
    """Walk each row of `sides` (cuts × n booleans) to a cut that no single flip improves."""
    walked = np.array(sides, dtype=bool, order="C")
    _walk(*_walk_arguments(graph), walked, np.empty(0, dtype=np.int64))
    return walked


def walk_flips(graph: Graph, side: np.ndarray) -> np.ndarray:
    """The vertices that the walk from `side` flips, in order."""
    arguments, start = _walk_arguments(graph), np.array([side], dtype=bool)
    flips = np.empty(_walk(*arguments, start.copy(), np.empty(0, np.int64)), dtype=np.int64)
    _walk(*arguments, start, flips)
    return flips


def improving_gains(graph: Graph, side: np.ndarray) -> np.ndarray:
    """What flipping each vertex alone would add to the cut, or 0 where it would add nothing."""
    signs = np.where(side, -1.0, 1.0)
    gains = signs * (graph.adjacency @ signs)
    return np.where(gains > _least_gains(graph), gains, 0.0)


def _walk_arguments(graph: Graph) -> tuple[np.ndarray, ...]:
    return *csr_structure(graph.adjacency), graph.adjacency.data, _least_gains(graph)


def _least_gains(graph: Graph) -> np.ndarray:
    """A gain below the rounding error of its own sum is no gain, and could make the walk cycle."""
    error = 0 if graph.has_integer_weights else np.finfo(np.float64).eps
    return error * graph.degrees * abs(graph.adjacency).sum(axis=1)


@kernel
def _walk(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    least_gains: np.ndarray,
    sides: np.ndarray,
    flips: np.ndarray,
) -> int:
    """Pass over the vertices in order, flipping each that gains. Returns the number of flips."""
    n, count = sides.shape[1], 0
    worth_a_look = np.zeros(n, dtype=np.bool_)
    for row in range(len(sides)):
        side, count_before_pass = sides[row], -1
        for i in range(n):
            worth_a_look[i] = True
        while count > count_before_pass:
            count_before_pass = count
            for i in range(n):
                if not worth_a_look[i]:
                    continue
                worth_a_look[i], gain = False, 0.0
                for e in range(indptr[i], indptr[i + 1]):
                    gain += weights[e] * (1 - 2 * (side[indices[e]] != side[i]))
                if gain > least_gains[i]:
                    side[i] = not side[i]
                    for e in range(indptr[i], indptr[i + 1]):
                        worth_a_look[indices[e]] = True
                    if count < len(flips):
                        flips[count] = i
                    count += 1
    return count
