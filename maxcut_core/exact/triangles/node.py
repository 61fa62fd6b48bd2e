"""A node of the branch and bound with triangles (Rendl, Rinaldi and Wiegele, 2010)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from maxcut_core.exact.record import Record
from maxcut_core.exact.triangles.certificate import EPSILON
from maxcut_core.exact.triangles.merging import merge_weights
from maxcut_core.exact.triangles.relaxation import Iterate, TriangleRelaxation
from maxcut_core.exact.triangles.rounding import descend
from maxcut_core.numerics.simd import LANES

_ROUNDS_PER_VISIT = 20  # then the node's bound is renewed, and it queues again
_MOST_ROUNDS_PER_VERTEX = 2
_BOUND_PRECISION = 3  # an open node's bound is sought to within this factor of its excess


@dataclass(frozen=True)
class _Effort:
    """When to branch: if at the recent pace the gap would outlast `patience` more rounds."""

    fewest_rounds: int
    patience: int
    most_rounds: int

    def is_spent(self, estimates: list[float], target: float, n: int) -> bool:
        if len(estimates) >= min(self.most_rounds, _MOST_ROUNDS_PER_VERTEX * n):
            return True
        if len(estimates) < self.fewest_rounds:
            return False
        back = max(1, len(estimates) // 3)
        pace = max(estimates[-1 - back] - estimates[-1], 0) / back
        return estimates[-1] - target > self.patience * pace


_ROOT_EFFORT, _EFFORT = _Effort(10, 30, 600), _Effort(2, 4, 40)


class _Problem:
    """What all nodes share. Weights count in a power of two, so they fit float32 and stay exact."""

    def __init__(self, record: Record, seed: int, rounding: bool) -> None:
        graph, sizes = record.graph, np.abs(record.graph.weights)
        self.record, self.rounding, self.random = record, rounding, np.random.default_rng(seed)
        self.unit = 2.0 ** math.frexp(sizes.max(initial=0))[1]
        self.weights = graph.adjacency.toarray() / self.unit
        self.margin = 4 * EPSILON * (graph.m + 4) * float(sizes.sum())  # for sums of weights


class _Contraction:
    """A node's weights between groups, and the link between their energy and the cut's value."""

    def __init__(self, problem: _Problem, groups: np.ndarray, signs: np.ndarray, n: int) -> None:
        self.weights = np.zeros((n, n))
        within = merge_weights(problem.weights, groups, signs, self.weights)
        self.per_cut = 2 / problem.unit
        self._middle = problem.record.graph.total_weight / 2 - within / self.per_cut
        self._margin = problem.margin

    def cut(self, energy: float) -> float:
        return self._middle - energy / self.per_cut

    def energy_that_proves(self, bound: float) -> float:
        return (self._middle - bound + self._margin) * self.per_cut


@dataclass(frozen=True)
class TriangleNode:
    """The cuts in which vertex k has the side of its group groups[k], times signs[k].

    `merge` is a further (i, j, sign) that the first visit carries out, so that two siblings can
    wait with the same arrays. `estimates` has the relaxation's value after each round.
    """

    problem: _Problem
    bound: float
    groups: np.ndarray
    signs: np.ndarray
    iterate: Iterate
    merge: tuple[int, int, int] | None = None
    estimates: tuple[float, ...] = ()

    @property
    def nbytes(self) -> int:
        return self.iterate.nbytes + self.groups.nbytes + self.signs.nbytes

    def visit(self, should_stop: Callable[[], bool]) -> list["TriangleNode"]:
        if self.merge:
            return self._merged(*self.merge).visit(should_stop)
        record, n = self.problem.record, len(self.iterate.vectors)
        if n == 1:
            record.offer_cut(self.signs < 0)
            return []
        contraction = _Contraction(self.problem, self.groups, self.signs, n)
        relaxation = TriangleRelaxation(contraction.weights, self.iterate)
        effort = _ROOT_EFFORT if n == record.graph.n else _EFFORT

        def proves(bound: float) -> bool:
            return relaxation.proves(contraction.energy_that_proves(bound))

        estimates = list(self.estimates)
        for turn in range(_ROUNDS_PER_VISIT):
            if turn:
                relaxation.renew_triangles()
            gap = (estimates[-1] if estimates else self.bound) - record.target
            energy = relaxation.improve(len(estimates), gap * contraction.per_cut)
            estimates.append(contraction.cut(energy))
            if estimates[-1] < record.target and proves(record.target):
                return []
            if (branch := effort.is_spent(estimates, record.target, n)) or should_stop():
                break
        bound = self._tighter_bound(estimates[-1], proves)
        node = replace(self, bound=bound, iterate=relaxation.iterate(), estimates=tuple(estimates))
        if self.problem.rounding:
            node._offer_cut(contraction)
        if not branch:
            return [node]
        i, j = relaxation.pair_to_merge()
        return [replace(node, merge=(i, j, sign)) for sign in (1, -1)]

    def _merged(self, i: int, j: int, sign: int) -> "TriangleNode":
        n = len(self.iterate.vectors)
        moves, flips = np.arange(n, dtype=np.uint16), np.ones(n)
        moves[j + 1 :] -= 1
        moves[j], flips[j] = i, sign
        groups, signs = moves[self.groups], flips[self.groups] * self.signs
        iterate = self.iterate.merged(i, j, moves, flips)
        return TriangleNode(self.problem, self.bound, groups, signs, iterate)

    def _tighter_bound(self, estimate: float, proves: Callable[[float], bool]) -> float:
        """Bisect, on a logarithmic scale, how far above the estimate a bound can be proved."""
        bound, high = self.bound, self.bound - estimate
        low = max(abs(estimate - self.problem.record.target) / 32, high / 10_000)
        while high > _BOUND_PRECISION * low > 0:
            middle = low * math.sqrt(high / low)
            if proves(estimate + middle):
                bound, high = estimate + middle, middle
            else:
                low = middle
        return bound

    def _offer_cut(self, contraction: _Contraction) -> None:
        normal = self.problem.random.standard_normal(LANES, dtype=np.float32)
        signs = np.where(self.iterate.vectors @ normal < 0, -1.0, 1.0)
        energy = descend(contraction.weights, signs, np.zeros(len(signs)))
        if contraction.cut(energy) > self.problem.record.cut:
            self.problem.record.offer_cut(signs[self.groups] * self.signs < 0)


def triangle_root(record: Record, seed: int = 0, rounding: bool = True) -> TriangleNode:
    """All cuts of the record's graph. Without `rounding`, only leaves offer cuts."""
    problem, n = _Problem(record, seed, rounding), record.graph.n
    vectors = problem.random.standard_normal((n, LANES), dtype=np.float32)
    start = Iterate(vectors, np.empty((0, 4), dtype=np.uint16), np.empty(0, dtype=np.float32))
    return TriangleNode(problem, record.bound, np.arange(n, dtype=np.uint16), np.ones(n), start)
