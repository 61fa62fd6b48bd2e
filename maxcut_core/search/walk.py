"""The adaptive walk: flip single vertices while the cut strictly grows."""

import math
from fractions import Fraction

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.sums import sum_in_place

_EPSILON = np.finfo(np.float64).eps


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
    """What flipping each vertex alone would add to the cut, or 0 where it would add nothing.

    A gain is an exact sum, rounded once. It must also be one with the decimals as they are written.

    >>> star = Graph.from_edges(4, [(0, 1), (0, 2), (0, 3)], [0.1, 0.2, -0.3])
    >>> improving_gains(star, np.zeros(4, dtype=bool)).tolist()
    [0.0, 0.1, 0.2, 0.0]
    """
    adjacency, signs = graph.adjacency, np.where(side, -1.0, 1.0)
    gains = signs * (adjacency @ signs)
    if not graph.has_integer_weights:
        errors, blurs = _margins(graph)
        terms = adjacency.data * signs[adjacency.indices] * np.repeat(signs, graph.degrees)
        for vertex in np.flatnonzero(gains > -errors).tolist():
            own = terms[adjacency.indptr[vertex] : adjacency.indptr[vertex + 1]].tolist()
            gain = math.fsum(own)
            only_in_binary = 0 < gain <= blurs[vertex] and sum(map(_as_written, own)) <= 0
            gains[vertex] = 0 if only_in_binary else gain
    return np.where(gains > 0, gains, 0.0)


def _as_written(weight: float) -> Fraction:
    return Fraction(weight) if weight.is_integer() else Fraction(repr(weight))


def _walk_arguments(graph: Graph) -> tuple[np.ndarray, ...]:
    scratch = np.empty(graph.degrees.max(initial=0))
    return *csr_structure(graph.adjacency), graph.adjacency.data, *_margins(graph), scratch


def _margins(graph: Graph) -> tuple[np.ndarray, np.ndarray]:
    """For each vertex, how far a gain may be from the exact one: as summed, and as written.

    The second is the blur of decimals in binary, which whole weights do not have.
    """
    if graph.has_integer_weights:
        return np.zeros(graph.n), np.zeros(graph.n)
    sizes = abs(graph.adjacency)
    errors = _EPSILON * graph.degrees * sizes.sum(axis=1)
    sizes.data[sizes.data == np.rint(sizes.data)] = 0
    blurs = _EPSILON * sizes.sum(axis=1)
    return errors + blurs, blurs


@kernel
def _walk(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    errors: np.ndarray,
    blurs: np.ndarray,
    terms: np.ndarray,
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
                if abs(gain) < errors[i]:  # huge weights that cancel may hide a gain, or feign one
                    for e in range(indptr[i], indptr[i + 1]):
                        terms[e - indptr[i]] = weights[e] * (1 - 2 * (side[indices[e]] != side[i]))
                    gain = sum_in_place(terms[: indptr[i + 1] - indptr[i]])
                if gain > blurs[i]:
                    side[i] = not side[i]
                    for e in range(indptr[i], indptr[i + 1]):
                        worth_a_look[indices[e]] = True
                    if count < len(flips):
                        flips[count] = i
                    count += 1
    return count
