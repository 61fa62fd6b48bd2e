"""The step of which every cut of a graph is a whole multiple."""

import math
from dataclasses import dataclass, field
from fractions import Fraction
from weakref import WeakKeyDictionary

import numpy as np

from maxcut_core.graphs import Graph

_EXACT_BITS = 52  # sums of whole numbers below 2^52 are exact in float64
_DECIMAL_DIGITS = 12
_MOST_DECIMALS = 22  # larger powers of ten are no floats
_NOISE = 1e-13  # relative: what computing a weight such as 2/3 or 0.1 + 0.2 can change
_MOST_DRIFT = Fraction(1, 1000)  # in units
_EPSILON = Fraction(math.ulp(1))
_SAMPLE = 64  # weights; most units fail on the first few


@dataclass(frozen=True, eq=False)
class Step:
    """Edge e weighs `counts[e]` × `unit`, but for errors that total less than `drift`.

    If `as_written`, those errors come only from storing short decimals in binary, and the multiples
    are what the user means. If `even`, the counts at every vertex add up to an even number. So
    does every cut then: it is the count at one side's vertices, less twice that within the side.
    """

    unit: Fraction
    counts: np.ndarray = field(repr=False)
    even: bool
    drift: Fraction
    as_written: bool

    @property
    def size(self) -> Fraction:
        return 2 * self.unit if self.even else self.unit

    def count(self, value: float | Fraction) -> int:
        """The most steps that a cut of at most `value` can have."""
        return math.floor((Fraction(value) + self.drift) / self.size)


_known: WeakKeyDictionary[Graph, Step | None] = WeakKeyDictionary()


def common_step(graph: Graph) -> Step | None:
    """The step of binary or decimal weights, or of multiples of the smallest. None without one.

    >>> float(common_step(Graph.from_edges(3, [(0, 1), (1, 2)], [0.3, -0.7])).size)
    0.1
    >>> float(common_step(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)])).size)
    2.0
    """
    if graph not in _known:
        _known[graph] = _find_step(graph)
    return _known[graph]


def _find_step(graph: Graph) -> Step | None:
    weights = graph.weights
    if graph.has_integer_weights:
        return _step(graph, weights, Fraction(1))
    total = float(np.abs(weights).sum())
    if (weights == np.rint(weights)).all():  # huge whole numbers mean every one of their digits
        return _binary_step(graph, total)
    return _decimal_step(graph, total) or _binary_step(graph, total) or _rough_step(graph, total)


def _binary_step(graph: Graph, total: float) -> Step | None:
    shift = _EXACT_BITS - math.frexp(total)[1]
    counts = np.rint(np.ldexp(graph.weights, shift))
    fits = (np.ldexp(counts, -shift) == graph.weights).all()
    return _step(graph, counts, Fraction(2) ** -shift) if fits else None


def _decimal_step(graph: Graph, total: float) -> Step | None:
    decimals = min(_DECIMAL_DIGITS - math.ceil(math.log10(total)), _MOST_DECIMALS)
    if decimals < 1:
        return None
    power = float(10**decimals)
    counts = np.rint(graph.weights * power)
    if (counts / power != graph.weights).any():
        return None
    is_binary = not (counts % 5.0**decimals).any()  # as quarters are
    drift = Fraction(0) if is_binary else 2 * _EPSILON * Fraction(total)
    return _step(graph, counts, Fraction(1, 10**decimals), drift)


def _rough_step(graph: Graph, total: float) -> Step | None:
    """For weights that were computed: multiples of the smallest or of a decimal, up to noise."""
    smallest = float(np.abs(graph.weights[graph.weights != 0]).min())
    for unit in (smallest, 10.0 ** (math.ceil(math.log10(total)) - _DECIMAL_DIGITS)):
        if total > unit * 2**_EXACT_BITS:
            continue
        scaled = graph.weights / unit
        counts = np.rint(scaled)
        misfit = np.abs(scaled - counts)
        if (misfit <= _NOISE * np.abs(scaled)).all() and counts[graph.weights != 0].all():
            drift = 2 * (Fraction(misfit.sum()) * Fraction(unit) + _EPSILON * Fraction(total))
            step = _step(graph, counts, Fraction(unit), drift, as_written=False)
            if drift < _MOST_DRIFT * step.unit:
                return step
    return None


def _step(
    graph: Graph,
    counts: np.ndarray,
    unit: Fraction,
    drift: Fraction = Fraction(0),
    as_written: bool = True,
) -> Step:
    """With the largest unit that these counts allow."""
    if np.gcd.reduce(counts[:_SAMPLE].astype(np.int64)) != 1:
        divisor = int(np.gcd.reduce(counts.astype(np.int64))) or 1
        counts, unit = counts / divisor, unit * divisor
    at_vertex = np.bincount(graph.u, counts, graph.n) + np.bincount(graph.v, counts, graph.n)
    return Step(unit, counts, not (at_vertex % 2).any(), drift, as_written)
