"""The whole graph's cut and bound, put together from its pieces and from what was known before.

Nothing here runs a kernel, so there is an answer even while Numba compiles.
"""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from maxcut_core.best.result import BestCut
from maxcut_core.best.verdict import (
    REDUCTIONS,
    Bound,
    Verdict,
    first_bound,
    judge,
    relaxation_bound,
    rounded,
)
from maxcut_core.best.workload import Workload
from maxcut_core.cuts import Partition, read_cut
from maxcut_core.errors import InputError
from maxcut_core.exact.sums import exact_cut_value
from maxcut_core.graphs import Graph
from maxcut_core.sdp import Relaxation

Knowledge = BestCut | Relaxation | Partition


def check_same_problem(graph: Graph, known: BestCut | Relaxation) -> None:
    """A relaxation depends on the edges alone. A result also speaks of labels and of a model."""
    other, what = known.graph, "result" if isinstance(known, BestCut) else "relaxation"
    if other is graph:
        return
    if other.fingerprint != graph.fingerprint:
        raise InputError(f"The given {what} belongs to another graph, {other.name}.")
    if isinstance(known, BestCut) and (difference := _difference(graph, other)):
        raise InputError(
            f"The given result belongs to another problem, {other.name}: "
            f"its edges are the same, but {difference}."
        )


def _difference(graph: Graph, other: Graph) -> str:
    ours, theirs = graph.problem, other.problem
    if ours and theirs:
        if ours.model.maximize != theirs.model.maximize:
            return "one is minimised and the other maximised"
        if ours.model.offset != theirs.model.offset:
            return "its offset differs"
        if len({(each.model.kind, each.constant, each.slope) for each in (ours, theirs)}) > 1:
            return "its objective differs"
    elif ours or theirs:
        return "only one of the two is a model"
    return "its labels differ" if graph.labels != other.labels else ""


def combined(best: BestCut, *others: Knowledge) -> BestCut:
    """`best`, improved by what else is known of its graph, without any search.

    Each of `others` is a result of `best_cut`, a relaxation, or a cut in any form that `check_cut`
    takes. The result is `best` itself if they add nothing.

    >>> from maxcut_core import best_cut
    >>> combined(best := best_cut("triangle"), [0, 0, 1]) is best
    True
    """
    tally = Tally(best.graph)
    tally.learn(best)
    if not sum(map(tally.learn, others)):
        return best
    return replace(tally.result(best.seconds), warnings=best.warnings, unfinished=best.unfinished)


class Tally:
    """Methods that take something in say whether the cut or the bound improved."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.side = graph, np.zeros(graph.n, dtype=bool)
        self._cut, self._bound = Fraction(0), first_bound(graph)
        self._offered: list[np.ndarray] = []  # the workload's sides, when they were last collected

    @property
    def verdict(self) -> Verdict:
        return judge(self.graph, self._cut, self._bound)

    def learn(self, known: Knowledge) -> bool:
        if not isinstance(known, BestCut | Relaxation):
            return self._offer_cut(read_cut(self.graph, known).side)
        check_same_problem(self.graph, known)
        if isinstance(known, Relaxation):
            return self._offer_bound(relaxation_bound(known))
        return self._offer_bound(known.basis) | self._offer_cut(known.side)

    def collect(self, workload: Workload) -> bool:
        if (reduction := workload.reduction) is None:
            return self._are_new([workload.side]) and self._offer_cut(workload.side)
        # Read first, since the pieces go on improving.
        final, records = workload.finished, [piece.record.copy() for piece in workload.pieces]
        ceilings = [record.ceiling for record in records]
        proofs = list(dict.fromkeys(record.proof for record in reversed(records)))[::-1]
        bound = Bound(
            reduction.unit * sum(ceilings, reduction.offset),
            tuple(proofs) or (REDUCTIONS,),
            simplified=reduction.simplified,
            rounded=any(c < each.least_offer for c, each in zip(ceilings, records, strict=True)),
            final=final,
        )
        sides = [record.side for record in records]
        improved = (not sides or self._are_new(sides)) and self._offer_cut(reduction.lift(sides))
        return self._offer_bound(rounded(self.graph, bound)) or improved

    def result(self, seconds: float) -> BestCut:
        side = self.side != self.side[0]  # of the two mirror images, always the same one
        side.flags.writeable = False
        verdict = self.verdict
        return BestCut(
            graph=self.graph,
            cut=verdict.value,
            side=side,
            upper_bound=verdict.limit,
            optimal=verdict.optimal,
            tolerance=verdict.tolerance,
            proof=self._bound.proofs[-1],
            seconds=seconds,
            warnings=self.graph.warnings,
            explanation=verdict.explanation,
            grounds=self._bound,
        )

    def _are_new(self, sides: list[np.ndarray]) -> bool:
        before, self._offered = self._offered, sides
        return list(map(id, before)) != list(map(id, sides))

    def _offer_cut(self, side: np.ndarray) -> bool:
        if (cut := exact_cut_value(self.graph, side)) <= self._cut:
            return False
        self.side, self._cut = side, cut
        return True

    def _offer_bound(self, bound: Bound) -> bool:
        before = self._bound
        tighter = bound if bound.value < before.value else before
        self._bound = replace(tighter, final=bound.final or before.final)
        return self._bound != before
