"""The whole graph's cut and bound, put together from its pieces and from what was known before.

Nothing here runs a kernel, so there is an answer even while Numba compiles.
"""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np

from maxcut_core.best.partitions import Partition, as_side
from maxcut_core.best.result import BestCut
from maxcut_core.best.workload import Workload
from maxcut_core.errors import InputError
from maxcut_core.exact.margins import float_above
from maxcut_core.exact.record import TOLERANCE, Record
from maxcut_core.graphs import Graph
from maxcut_core.sdp import Relaxation

Knowledge = BestCut | Relaxation | Partition


def gain_over(graph: Graph, side: np.ndarray, other: np.ndarray) -> float:
    """How much larger one cut is than the other, rounded only once, so that huge weights cancel."""
    crossing, other_crossing = (each[graph.u] != each[graph.v] for each in (side, other))
    changes = np.where(crossing, graph.weights, -graph.weights)[crossing != other_crossing]
    return float(changes.sum()) if graph.has_integer_weights else math.fsum(changes.tolist())


def cut_of(graph: Graph, side: np.ndarray) -> float:
    return gain_over(graph, side, np.zeros_like(side))


def check_same_graph(graph: Graph, known: BestCut | Relaxation) -> None:
    if known.graph is not graph and known.graph.fingerprint != graph.fingerprint:
        what = "result" if isinstance(known, BestCut) else "relaxation"
        raise InputError(f"The given {what} belongs to another graph, {known.graph.name}.")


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
    if not sum(map(tally.learn, others)) and tally.optimal == best.optimal:
        return best
    return replace(tally.result(best.seconds), warnings=best.warnings, unfinished=best.unfinished)


class Tally:
    """Methods that take something in say whether the cut or the bound improved."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self._record = graph, Record(graph)
        self.side, self.cut = np.zeros(graph.n, dtype=bool), 0.0
        # The tolerance of a proof that the pieces, or an earlier result, hold.
        self._proved_within: float | None = None
        self._lifted_cuts: list[float] | None = None

    @property
    def optimal(self) -> bool:
        # Beside a huge weight, a bound and a lesser cut can round to the same float.
        blurred = self._record.step is None and self.graph.dominant.size > 0
        return self._proved_within is not None or (self._record.proved and not blurred)

    @property
    def bound(self) -> float:
        exact = self.optimal and not self._tolerance()
        return self.cut if exact else max(self._record.bound, self.cut)

    def learn(self, known: Knowledge) -> bool:
        if not isinstance(known, BestCut | Relaxation):
            return self._offer_cut(as_side(self.graph, known))
        check_same_graph(self.graph, known)
        if isinstance(known, Relaxation):
            return known.certified and self._record.offer_bound(known.upper_bound, "relaxation")
        improved = self._record.offer_bound(known.upper_bound, known.proof)
        if known.optimal and self._proved_within is None:
            self._proved_within, self._record.proof = known.tolerance, known.proof
        return self._offer_cut(known.side) or improved

    def collect(self, workload: Workload) -> bool:
        if (reduction := workload.reduction) is None:
            return workload.side is not self.side and self._offer_cut(workload.side)
        # Read first, since the pieces go on improving: only a finished piece's figures are final.
        finished, records = workload.finished, [piece.record for piece in workload.pieces]
        exact = finished and reduction.exact and all(each.proved and each.step for each in records)
        bound = reduction.unit * sum((Fraction(each.bound) for each in records), reduction.offset)
        proofs = [each.proof for each in records if each.proof != "positive weights"]
        proof = proofs[-1] if proofs else "reductions"  # that of the largest piece
        improved = self._record.offer_bound(float_above(bound), proof)
        if (cuts := [each.cut for each in records]) != self._lifted_cuts:
            self._lifted_cuts = cuts
            improved |= self._offer_cut(reduction.lift([each.side for each in records]))
        if exact or (finished and self._record.bound - self.cut <= TOLERANCE * self.cut):
            if not self.optimal:
                self._record.proof, improved = proof, True
            if exact or not self.optimal:
                self._proved_within = 0.0 if exact else TOLERANCE
        return improved

    def result(self, seconds: float) -> BestCut:
        side = self.side != self.side[0]  # of the two mirror images, always the same one
        side.flags.writeable = False
        return BestCut(
            graph=self.graph,
            cut=self.cut,
            side=side,
            upper_bound=self.bound,
            optimal=self.optimal,
            tolerance=self._tolerance(),
            proof=self._record.proof,
            seconds=seconds,
            warnings=self.graph.warnings,
        )

    def _tolerance(self) -> float:
        if self._proved_within is not None:
            return self._proved_within
        return 0.0 if self._record.step else TOLERANCE

    def _offer_cut(self, side: np.ndarray) -> bool:
        if gain_over(self.graph, side, self.side) <= 0:
            return False
        self.side, self.cut = side, cut_of(self.graph, side)
        self._record.offer_cut(side, self.cut)
        return True
