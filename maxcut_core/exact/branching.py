"""Branch and bound on one graph, with whichever bounds suit it."""

import bisect
import math
import threading
import time
from collections.abc import Callable
from functools import cached_property

import numpy as np

from maxcut_core.exact.cycles.node import cycle_root
from maxcut_core.exact.record import Record
from maxcut_core.exact.tree import Node, Tree
from maxcut_core.exact.triangles.node import triangle_root
from maxcut_core.graphs import Graph

TRIANGLES, CYCLES = "branch and bound", "odd cycles"
MOST_TRIANGLE_VERTICES = 500
MOST_CYCLE_EDGES = 20_000  # beyond this, one run of the solver outlasts a request to stop
MOST_CYCLE_DEGREE = 9  # on average

_ROOTS: dict[str, Callable[[Record, int], Node]] = {CYCLES: cycle_root, TRIANGLES: triangle_root}
_LEADER_SHARE = 8  # the prover with the tighter bound gets this many times the other's time
_TRIAL_SECONDS = 0.3  # of work, before a prover is judged
_HORIZON_SECONDS = 1000  # a proof that is forecast to take longer is not promising


def suitable_proofs(graph: Graph) -> list[str]:
    """The names of the bounds that are worth trying, from the graph's size alone."""
    sparse = graph.m <= min(MOST_CYCLE_EDGES, MOST_CYCLE_DEGREE * graph.n / 2)
    return [CYCLES] * sparse + [TRIANGLES] * (graph.n <= MOST_TRIANGLE_VERTICES)


def can_branch(graph: Graph) -> bool:
    return bool(suitable_proofs(graph))


def load_kernels() -> None:
    """Compile the kernels, or load them from disk. Without rounding, both trees must branch."""
    clique = Graph.from_edges(4, np.transpose(np.triu_indices(4, 1)))
    for root in (cycle_root, triangle_root):
        for rounding in (False, True):
            record = Record(clique)
            tree = Tree(record, root(record, rounding=rounding), "")
            while tree.advance(lambda: False):
                pass


class _Prover:
    """A tree, and how its bound has fallen with the processor time spent on it."""

    def __init__(self, record: Record, proof: str, seed: int) -> None:
        self._record, self._proof, self._seed = record, proof, seed
        self._lock = threading.Lock()
        self.seconds, self.bound = 0.0, record.bound
        self._log = [(self.seconds, self.bound)]

    @cached_property
    def _tree(self) -> Tree:
        return Tree(self._record, _ROOTS[self._proof](self._record, self._seed), self._proof)

    def advance(self, should_stop: Callable[[], bool]) -> bool:
        with self._lock:
            tree = self._tree
        started = time.thread_time()
        if not tree.advance(should_stop):
            return False
        with self._lock:
            self.seconds, self.bound = self.seconds + time.thread_time() - started, tree.bound
            if self.seconds > 1.1 * self._log[-1][0]:
                self._log.append((self.seconds, self.bound))
        return True

    @property
    def promising(self) -> bool:
        """The bound of a best-first search falls about evenly with the logarithm of the time."""
        if self.seconds < _TRIAL_SECONDS:
            return True
        earlier = self._log[bisect.bisect(self._log, (self.seconds / 4, math.inf)) - 1][1]
        fall_to_come = (earlier - self.bound) * math.log(_HORIZON_SECONDS / self.seconds, 4)
        return self.bound - max(fall_to_come, 0) < self._record.target


class Branching:
    """Tightens a record's bound until its cut is proved, and offers the cuts met on the way.

    >>> record = Record(Graph.from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4), (0, 2)]))
    >>> Branching(record).work(lambda: False), record.cut, record.proved
    (True, 5.0, True)
    """

    def __init__(self, record: Record, seed: int = 0) -> None:
        self.record = record
        self._provers = [_Prover(record, proof, seed) for proof in suitable_proofs(record.graph)]

    @property
    def promising(self) -> bool:
        """Whether a proof looks within reach. If not, time is better spent on the cut."""
        return any(prover.promising for prover in self._provers)

    def work(self, should_stop: Callable[[], bool]) -> bool:
        """Go on until the proof or `should_stop()`. Any number of threads may call this.

        Returns False as soon as other threads hold all the work that there is for now.
        """
        while not self.record.proved and not should_stop():
            if not any(prover.advance(should_stop) for prover in self._in_turn()):
                return False
        return True

    def _in_turn(self) -> list[_Prover]:
        tightest = min((prover.bound for prover in self._provers), default=0)
        return sorted(
            self._provers,
            key=lambda prover: prover.seconds / (_LEADER_SHARE if prover.bound <= tightest else 1),
        )
