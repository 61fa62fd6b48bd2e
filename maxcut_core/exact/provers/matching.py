"""Match the faces of a planar graph, or the squares of a torus."""

import itertools
from collections.abc import Iterator

import numpy as np

from maxcut_core.exact.faces import planar_faces, square_faces
from maxcut_core.exact.joins import MatchingDied, can_match, joins
from maxcut_core.exact.matching import Matching
from maxcut_core.exact.provers.base import Finding, OneTurnProver, Turn
from maxcut_core.exact.record import Record
from maxcut_core.graphs import Graph

_TWO_THREADS_EDGES = range(8_000, 100_000)  # too large for branching; two fit in memory


class PlanarProver(OneTurnProver):
    time_share = 0.9
    patience = 0  # matchings without a better cut, before they give way to other work

    def __init__(self, graph: Graph, seed: int, threads: int = 1) -> None:
        super().__init__(graph, seed, threads)
        self._seeds = itertools.count(seed)

    @staticmethod
    def suits(graph: Graph) -> bool:
        """It may be planar. The test takes too long for a look, so it is part of the turn."""
        return graph.m <= 3 * graph.n - 6 and can_match() and square_faces(graph) is None

    @staticmethod
    def load_kernels() -> None:
        """It runs none."""

    def faces(self, turn: Turn) -> np.ndarray | None:
        return planar_faces(self.graph, turn.check)

    def work(self, record: Record, turn: Turn) -> Iterator[Finding]:
        if (faces := self.faces(turn)) is None:
            return
        try:
            with joins(self.graph.m, turn.seconds_left) as join:
                matching, in_vain = Matching(record, faces, join, next(self._seeds)), 0
                matching.bound()
                while in_vain < self.patience:
                    yield Finding.of(record)
                    turn.check()
                    before = record.cut
                    record.offer_cut(turn.best_side())
                    matching.improve()
                    in_vain = 0 if record.cut > before else in_vain + 1
        except MatchingDied as death:
            yield Finding.of(record, str(death))


class TorusProver(PlanarProver):
    """A torus's matching is a bound, but seldom a cut. Further matchings look for cuts."""

    patience = 60

    def __init__(self, graph: Graph, seed: int) -> None:
        super().__init__(graph, seed, threads=2 if graph.m in _TWO_THREADS_EDGES else 1)

    @staticmethod
    def suits(graph: Graph) -> bool:
        return can_match() and square_faces(graph) is not None

    def faces(self, turn: Turn) -> np.ndarray | None:
        return square_faces(self.graph)
