"""Graphs made from other graphs, whose edges need no second check."""

import math
from fractions import Fraction

import numpy as np

from maxcut_core.graphs import Graph


def part(n: int, u: np.ndarray, v: np.ndarray, weights: np.ndarray) -> Graph:
    """The graph of these different edges. Unlike a user's, it may have no vertices."""
    arrays = np.minimum(u, v).astype(np.int32), np.maximum(u, v).astype(np.int32), weights.copy()
    for array in arrays:
        array.flags.writeable = False  # to Numba, writable arrays are another type
    return Graph("part", n, *arrays)


def scale_below(size: float, bits: int) -> float:
    """The largest power of two that keeps `size` times it under 2^bits. Scaling by it is exact."""
    return math.ldexp(1, bits - math.frexp(size)[1])


def positive_weight_less(graph: Graph, loss: float) -> float:
    """The bound on a cut that must lose `loss` against cutting just the positive edges."""
    return math.nextafter(math.fsum([*graph.weights[graph.weights > 0].tolist(), -loss]), math.inf)


def float_above(exact: int | Fraction) -> float:
    """The least float that is not below `exact`."""
    nearest = float(exact)
    return nearest if nearest >= exact else math.nextafter(nearest, math.inf)
