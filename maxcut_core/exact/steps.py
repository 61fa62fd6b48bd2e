"""The step of which every cut of a graph is a whole multiple."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from maxcut_core.graphs import Graph

_EXACT_BITS = 52  # sums of whole numbers below 2^52 are exact in float64
_DECIMAL_DIGITS = 12
_NOISE = 1e-13  # relative: what writing a decimal weight in binary, or adding a few, can change
_MOST_DRIFT = 1e-6  # in steps


@dataclass(frozen=True)
class Step:
    """Every cut, true or summed in float64, is within `drift` of a whole multiple of `size`."""

    size: Fraction
    drift: Fraction

    def count(self, value: float) -> int:
        """The most steps that a cut of at most `value` can have."""
        return math.floor((Fraction(value) + self.drift) / self.size)


def common_step(graph: Graph) -> Step | None:
    """The step of binary or decimal weights, or of multiples of the smallest. None without one.

    >>> float(common_step(Graph.from_edges(3, [(0, 1), (1, 2)], [0.3, -0.7])).size)
    0.1
    >>> float(common_step(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)])).size)
    2.0
    """
    sizes = np.abs(graph.weights)
    total = float(sizes.sum())
    if total == 0:
        return Step(Fraction(1), Fraction(0))
    binary = Fraction(2) ** (math.frexp(total)[1] - _EXACT_BITS)
    decimal = Fraction(10) ** (math.ceil(math.log10(total)) - _DECIMAL_DIGITS)
    for unit in (binary, decimal, Fraction(sizes[sizes > 0].min())):
        scaled = graph.weights / float(unit)
        whole = np.rint(scaled)
        misfit, exact = np.abs(scaled - whole), unit is binary
        if total > unit * 2**_EXACT_BITS or (misfit > (0 if exact else _NOISE) * abs(scaled)).any():
            continue
        size = unit * _units_per_step(graph, whole)
        summing = (graph.m + 2) * np.finfo(float).eps * total
        drift = Fraction(0 if exact else misfit.sum() * float(unit) + summing)
        if misfit.sum() * float(unit) <= _MOST_DRIFT * size and drift < size / 100:
            return Step(size, drift)
    return None


def _units_per_step(graph: Graph, whole: np.ndarray) -> int:
    """A cut is the weight at one side's vertices, less twice the weight within that side."""
    at_vertex = np.bincount(graph.u, whole, graph.n) + np.bincount(graph.v, whole, graph.n)
    return int(np.gcd.reduce(np.concatenate([at_vertex, 2 * whole]).astype(np.int64)))
