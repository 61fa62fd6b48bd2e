"""Branch and bound, in short turns."""

import threading
from collections.abc import Iterator

from maxcut_core.exact.branching import Branching, can_branch, load_kernels
from maxcut_core.exact.provers.base import Finding, Prover, Turn
from maxcut_core.graphs import Graph
from maxcut_core.runtime.clock import Clock

# Up to this many vertices the cut soon settles, and branching often ends within these seconds.
_QUICK_VERTICES, _QUICK_SECONDS = 300, 0.3
# Its share of the turns, while a proof is in reach and while it is not.
_QUICK_SHARES, _SLOW_SHARES = (0.98, 0.8), (0.7, 0.05)


class BranchingProver(Prover):
    keeps_a_tree = True
    load_kernels = staticmethod(load_kernels)

    def __init__(self, graph: Graph, seed: int) -> None:
        super().__init__(graph, seed)
        self._lock, self._is_quick = threading.Lock(), graph.n <= _QUICK_VERTICES
        self._branching: Branching | None = None

    @staticmethod
    def suits(graph: Graph) -> bool:
        return can_branch(graph)

    @property
    def promising(self) -> bool:
        return self._branching is None or self._branching.promising

    @property
    def head_start(self) -> float:
        return _QUICK_SECONDS if self._is_quick and self.promising else 0

    def wanted_share(self, search: Clock) -> float:
        in_reach, otherwise = _QUICK_SHARES if self._is_quick else _SLOW_SHARES
        return in_reach if self.promising else otherwise

    def take_turn(self, turn: Turn) -> Iterator[Finding]:
        with self._lock:
            branching = self._branching = self._branching or Branching(turn.known(), self.seed)
        seen = None

        def should_stop() -> bool:
            """Meanwhile other threads find cuts, and the sooner those prune the better."""
            nonlocal seen
            if (side := turn.best_side()) is not seen:
                branching.record.offer_cut(seen := side)
            return turn.should_stop()

        if branching.work(should_stop) or branching.record.proved:
            yield Finding.of(branching.record)
