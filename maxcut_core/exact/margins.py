"""Arithmetic for bounds, which is exact or errs upwards."""

import math
from fractions import Fraction

from maxcut_core.graphs import Graph
from maxcut_core.graphs.dominance import sum_upwards


def scale_below(size: float, bits: int) -> float:
    """The largest power of two that keeps `size` times it under 2^bits. Scaling by it is exact."""
    return math.ldexp(1, bits - math.frexp(size)[1])


def positive_weight_less(graph: Graph, loss: float) -> float:
    """The bound on a cut that must lose `loss` against cutting just the positive edges."""
    return sum_upwards([*graph.weights[graph.weights > 0].tolist(), -loss])


def float_above(exact: int | Fraction) -> float:
    """The least float that is not below `exact`."""
    nearest = float(exact)
    return nearest if nearest >= exact else math.nextafter(nearest, math.inf)
