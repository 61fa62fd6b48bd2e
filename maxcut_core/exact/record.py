"""The best cut and the tightest bound known for one graph, shared between threads."""

import math
import threading

import numpy as np

from maxcut_core.exact.steps import common_step
from maxcut_core.graphs import Graph

TOLERANCE = 1e-6  # relative; what "optimal" means where the weights have no common step
_TOLERANCE_USED = 0.99 * TOLERANCE  # the rest is for rounding, when records are added up


class Record:
    """Searches offer cuts, provers offer bounds, and this alone decides what they prove.

    `cut` is the value of `side`, and no cut exceeds `bound`, for the reason that `proof` names.
    A bound below `target` leaves no room for a better cut. `step` is None where the weights
    have no common step, and `proved` then holds within TOLERANCE.

    >>> record = Record(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [1, 1, 3]))
    >>> record.offer_cut(np.array([True, False, False])), record.cut, record.bound, record.proved
    (True, 4.0, 4.0, True)
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._lock = threading.Lock()
        self._step = common_step(graph)
        self.step = float(self._step.size) if self._step else None
        self.side, self.cut = np.zeros(graph.n, dtype=bool), 0.0
        self.target = self._target_above(0.0)
        self._bound, self._least_offer, self.proof = math.inf, math.inf, ""
        positive = math.fsum(graph.weights[graph.weights > 0])
        self.offer_bound(positive, "positive weights")

    @property
    def proved(self) -> bool:
        return self.rules_out(self._least_offer)

    @property
    def bound(self) -> float:
        with self._lock:
            return self.cut if self._step and self.proved else max(self.cut, self._bound)

    def rules_out(self, bound: float) -> bool:
        """Whether cuts of at most `bound` cannot improve on ours. Once true, it stays true."""
        return bound < self.target

    def offer_cut(self, side: np.ndarray, value: float | None = None) -> bool:
        """Keep a copy of `side` (a boolean per vertex) if it is better, and say whether it was.

        A caller that must not wait for a kernel to compile passes the cut's `value`.
        """
        side = np.array(side, dtype=bool)
        value = self.graph.cut_value(side) if value is None else value
        with self._lock:
            noise = 2 * self._step.drift if self._step else 0
            if value - self.cut <= noise:
                return False
            self.side, self.cut, self.target = side, value, self._target_above(value)
            return True

    def offer_bound(self, value: float, proof: str) -> bool:
        """Take note that no cut exceeds max(`value`, `cut`), and say whether that is tighter.

        `value` must already allow for the rounding errors of its own computation.
        """
        if not value < self._least_offer:  # also refuses NaN
            return False
        rounded = value = max(float(value), 0.0)
        if self._step:
            rounded = float(self._step.count(value) * self._step.size)
        with self._lock:
            tighter = rounded < self._bound and not self.proved
            if tighter:
                self._bound, self.proof = rounded, proof
            self._least_offer = min(self._least_offer, value)
            return tighter

    def _target_above(self, cut: float) -> float:
        if self._step:
            exact = (self._step.count(cut) + 1) * self._step.size - self._step.drift
            return float(exact) if float(exact) <= exact else math.nextafter(exact, 0)
        # The cut alone would let one huge weight hide all the others.
        sizes = np.abs(self.graph.weights[self.graph.weights != 0])
        typical_total = len(sizes) * np.quantile(sizes, 0.5, method="lower")
        scale = min(max(cut, sizes.min()), typical_total)
        return math.nextafter(cut + _TOLERANCE_USED * scale, math.inf)
