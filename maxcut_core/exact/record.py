"""The best cut and the tightest bound known for one graph, and what is left to look for."""

import copy
import math
import threading
from fractions import Fraction

import numpy as np

from maxcut_core.exact.margins import float_above
from maxcut_core.exact.steps import common_step
from maxcut_core.exact.sums import exact_cut_value, exact_weight
from maxcut_core.graphs import Graph

TOLERANCE = 1e-6  # relative; how closely a cut is proved where the weights have no common step
_TOLERANCE_USED = 0.99 * TOLERANCE  # the rest is for rounding, when records are added up
POSITIVE_WEIGHTS = "positive weights"


class Record:
    """Keeps the best of the cuts and bounds that it is offered. Threads may share it.

    `cut` is the value of `side`, and no cut exceeds `ceiling`, for the reason that `proof` names.
    Cuts below `target` are not worth looking for: they are no larger by a `step`, or by TOLERANCE
    where the weights have none. `proved` says only that the looking is over. What a user is told
    follows from the cut and the ceiling, in `best.verdict`.

    >>> record = Record(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [1, 1, 3]))
    >>> record.offer_cut(np.array([True, False, False])), record.cut, record.bound, record.proved
    (True, 4.0, 4.0, True)
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._lock = threading.Lock()
        self._step = common_step(graph)
        self.step = float(self._step.size) if self._step else None
        if not self._step:
            sizes = np.abs(graph.weights[graph.weights != 0])
            self._smallest = float(sizes.min())
            self._typical_total = len(sizes) * float(np.quantile(sizes, 0.5, method="lower"))
        self.side, self.cut, self._exact_cut = np.zeros(graph.n, dtype=bool), 0.0, Fraction(0)
        self.target = self._target_above(self._exact_cut)
        self.least_offer: float | Fraction = exact_weight(graph, graph.weights > 0)
        self.proof, self._rounded_offer = POSITIVE_WEIGHTS, self._rounded(self.least_offer)
        self._same_step_from = float_above(self._rounded_offer)

    def copy(self) -> "Record":
        with self._lock:
            twin = copy.copy(self)
        twin._lock = threading.Lock()
        return twin

    @property
    def proved(self) -> bool:
        return self.rules_out(self.least_offer)

    @property
    def ceiling(self) -> Fraction:
        with self._lock:
            return max(self._exact_cut, self._rounded_offer)

    @property
    def is_tight(self) -> bool:
        """Whether no cut is larger at all."""
        return self.ceiling == self._exact_cut

    @property
    def bound(self) -> float:
        """`ceiling` as a float. With a step, it is the cut itself once that is `proved`."""
        return self.cut if self._step and self.proved else float_above(self.ceiling)

    def rules_out(self, bound: float | Fraction) -> bool:
        """Whether cuts of at most `bound` are not worth looking for. Once true, it stays true."""
        return bound < self.target

    def offer_cut(self, side: np.ndarray) -> bool:
        """Keep a copy of `side` (a boolean per vertex) if it is better, and say whether it was."""
        side = np.array(side, dtype=bool)
        if np.array_equal(side, self.side) or (value := self.graph.cut_value(side)) < self.cut:
            return False
        whole = self.graph.has_integer_weights
        exact = Fraction(value) if whole else exact_cut_value(self.graph, side)
        with self._lock:
            if exact <= self._exact_cut:
                return False
            self.side, self.cut, self._exact_cut = side, float(exact), exact
            self.target = self._target_above(exact)
            return True

    def offer_bound(self, value: float | Fraction, proof: str) -> bool:
        """Take note that no cut exceeds max(`value`, `cut`), and say whether that is tighter.

        `value` must already allow for the rounding errors of its own computation.
        """
        with self._lock:
            if not value < self.least_offer:  # also refuses NaN
                return False
            value, before = max(value, 0.0), self._rounded_offer
            # A tree offers a bound after each node, and most of those are within the same step.
            rounded = before if value >= self._same_step_from else self._rounded(value)
            if tighter := rounded is not before and rounded < before > self._exact_cut:
                self.proof = proof
            if proof == self.proof:
                self._keep(value, rounded)
            return tighter

    def _keep(self, offer: float | Fraction, rounded: Fraction) -> None:
        self.least_offer = offer
        if rounded is not self._rounded_offer:
            self._rounded_offer, self._same_step_from = rounded, float_above(rounded)

    def _rounded(self, bound: float | Fraction) -> Fraction:
        if not self._step:
            return Fraction(bound)
        return min(Fraction(bound), self._step.count(bound) * self._step.size + self._step.drift)

    def _target_above(self, cut: Fraction) -> float:
        if self._step:
            return -float_above(self._step.drift - (self._step.count(cut) + 1) * self._step.size)
        # The cut alone would let one huge weight hide all the others.
        scale = min(max(float(cut), self._smallest), self._typical_total)
        return math.nextafter(float(cut) + _TOLERANCE_USED * scale, math.inf)
