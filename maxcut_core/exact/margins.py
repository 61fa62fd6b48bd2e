"""Arithmetic for bounds, which is exact or errs upwards."""

import math
from collections.abc import Iterable
from fractions import Fraction

from maxcut_core.graphs import Graph
from maxcut_core.graphs.dominance import sum_upwards


def unit_for(size: float, bits: int) -> float:
    """The least power of two in which `size` counts under 2^bits. Whole multiples are exact.

    >>> unit_for(1000, 8), unit_for(1e-320, 24)
    (4.0, 5e-324)
    """
    least = math.ulp(0)
    return max(math.ldexp(1, math.frexp(max(size, least))[1] - bits), least)


def positive_weight_less(graph: Graph, losses: Iterable[float]) -> float:
    """The bound on a cut that must lose the sum of `losses` against cutting the positive edges."""
    return sum_upwards([*graph.weights[graph.weights > 0].tolist(), *(-loss for loss in losses)])


def float_above(exact: int | Fraction) -> float:
    """The least float that is not below `exact`."""
    nearest = float(exact)
    return nearest if nearest >= exact else math.nextafter(nearest, math.inf)
