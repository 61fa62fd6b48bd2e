"""A node of the branch and bound with triangles (Rendl, Rinaldi and Wiegele, 2010)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from maxcut_core.exact.record import Record
from maxcut_core.exact.triangles.certificate import EPSILON
from maxcut_core.exact.triangles.merging import merge_weights
from maxcut_core.exact.triangles.plans import plan_for
from maxcut_core.exact.triangles.relaxation import Iterate, TriangleRelaxation
from maxcut_core.exact.triangles.rounding import descend

_ROUNDS_PER_VISIT = 20  # then the node's bound is renewed, and it queues again
_ROUNDS_BEFORE_GROWTH = 12  # of the rank; random and freshly spread vectors fill any rank
# An open node's bound is sought to within a factor of its excess over the estimate, but not below
# a share of the gap. The root's bound is the one that is reported for long, so it gets more care.
_PRECISION, _ROOT_PRECISION = (3, 1 / 32), (1.3, 1 / 256)


class _Problem:
    """What all nodes share.

    Nodes count in a power of two near the largest weight. So weights of any size fit float32,
    and stay exact unless they underflow, which loses far less than the margin.
    """

    def __init__(self, record: Record, seed: int, rounding: bool) -> None:
        graph = record.graph
        self.record, self.rounding, self.random = record, rounding, np.random.default_rng(seed)
        self.plan = plan_for(graph.n)
        self._exponent = math.frexp(np.abs(graph.weights).max(initial=0))[1]
        self.weights = np.ldexp(graph.adjacency.toarray(), -self._exponent)
        weights = self.weights[graph.u, graph.v]
        self.total_weight = float(weights.sum())
        self.margin = 4 * EPSILON * (graph.m + 4) * float(np.abs(weights).sum())  # for their sums

    def scaled(self, cut: float) -> float:
        return math.ldexp(cut, -self._exponent)

    def unscaled(self, cut: float) -> float:
        return math.ldexp(cut, self._exponent)


class _Contraction:
    """A node's weights between groups, and the link between their energy and the scaled cut."""

    def __init__(self, problem: _Problem, groups: np.ndarray, signs: np.ndarray, n: int) -> None:
        self.weights = np.zeros((n, n))
        within = merge_weights(problem.weights, groups, signs, self.weights)
        self._middle, self._margin = (problem.total_weight - within) / 2, problem.margin

    def cut(self, energy: float) -> float:
        return self._middle - energy / 2

    def energy_that_proves(self, bound: float) -> float:
        return 2 * (self._middle - bound + self._margin)


@dataclass(frozen=True)
class TriangleNode:
    """The cuts in which vertex k has the side of its group groups[k], times signs[k].

    `merge` is a further (i, j, sign) that the first visit carries out, so that two siblings can
    wait with the same arrays. `estimates` has the relaxation's scaled value after each round.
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

    @property
    def _depth(self) -> int:
        return len(self.groups) - len(self.iterate.vectors)

    def visit(self, should_stop: Callable[[], bool]) -> list["TriangleNode"]:
        if self.merge:
            return self._merged(*self.merge).visit(should_stop)
        problem, plan, n = self.problem, self.problem.plan, len(self.iterate.vectors)
        if n == 1:
            problem.record.offer_cut(self.signs < 0)
            return []
        contraction, start = _Contraction(problem, self.groups, self.signs, n), self.iterate
        if plan.is_strong and len(self.estimates) >= _ROUNDS_BEFORE_GROWTH:
            start = start.with_spare_dimensions(problem.random)
        relaxation = TriangleRelaxation(contraction.weights, start)
        effort, estimates = plan.effort(self._depth), list(self.estimates)

        def proves(bound: float) -> bool:
            return relaxation.proves(contraction.energy_that_proves(problem.scaled(bound)))

        def renew() -> None:
            relaxation.renew_triangles()
            if len(estimates) > effort.rounds_without_pentagons:
                relaxation.renew_pentagons(problem.random)

        target = problem.scaled(problem.record.target)
        for turn in range(1, _ROUNDS_PER_VISIT + 1):
            gap = (estimates[-1] if estimates else problem.scaled(self.bound)) - target
            energy = relaxation.improve(len(estimates), 2 * gap, plan.most_spread)
            estimates.append(contraction.cut(energy))
            target = problem.scaled(problem.record.target)
            if estimates[-1] < target and proves(problem.record.target):
                return []
            branch = effort.is_spent(estimates, target, n)
            if branch or turn == _ROUNDS_PER_VISIT or should_stop():
                break
            renew()
        bound = self._tighter_bound(estimates[-1], target, proves)
        if not branch:  # or visits of one round each would never get an inequality
            renew()
        node = replace(self, bound=bound, iterate=relaxation.iterate(), estimates=tuple(estimates))
        if problem.rounding:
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

    def _tighter_bound(
        self, estimate: float, target: float, proves: Callable[[float], bool]
    ) -> float:
        """Bisect, on a logarithmic scale, how far above the estimate a bound can be proved."""
        bound, high = self.bound, self.problem.scaled(self.bound) - estimate
        factor, share = _PRECISION if self._depth else _ROOT_PRECISION
        low = max(share * abs(estimate - target), high / 10_000)
        while high > factor * low > 0:
            middle = low * math.sqrt(high / low)
            if proves(tried := self.problem.unscaled(estimate + middle)):
                bound, high = tried, middle
            else:
                low = middle
        return bound

    def _offer_cut(self, contraction: _Contraction) -> None:
        normal = self.problem.random.standard_normal(self.iterate.rank, dtype=np.float32)
        signs = np.where(self.iterate.vectors @ normal < 0, -1.0, 1.0)
        energy = descend(contraction.weights, signs, np.zeros(len(signs)))
        if contraction.cut(energy) > self.problem.scaled(self.problem.record.cut):
            self.problem.record.offer_cut(signs[self.groups] * self.signs < 0)


def triangle_root(record: Record, seed: int = 0, rounding: bool = True) -> TriangleNode:
    """All cuts of the record's graph. Without `rounding`, only leaves offer cuts."""
    problem, n = _Problem(record, seed, rounding), record.graph.n
    start = Iterate.at_random(n, problem.plan.first_rank, problem.random)
    return TriangleNode(problem, record.bound, np.arange(n, dtype=np.uint16), np.ones(n), start)
