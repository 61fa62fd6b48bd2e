"""What every prover offers. It works on a record of its own, and reports what it has found."""

import itertools
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np

from maxcut_core.exact.record import Record
from maxcut_core.graphs import Graph
from maxcut_core.runtime.clock import Clock


@dataclass(frozen=True, eq=False)
class Finding:
    """No cut exceeds both `bound` and that of `side`, for the reason that `proof` names."""

    side: np.ndarray = field(repr=False)
    bound: float | Fraction
    proof: str
    warning: str = ""

    @classmethod
    def of(cls, record: Record, warning: str = "") -> "Finding":
        own = record.copy()  # as other threads may be changing it
        return cls(own.side, own.least_offer, own.proof, warning)


@dataclass(frozen=True)
class Turn:
    """Lasts as long as `clock` runs, and `search` is the whole search's clock.

    It shows the piece's record, which other threads improve meanwhile, and lets nobody change it.
    """

    clock: Clock
    search: Clock
    is_finished: Callable[[], bool]
    _record: Record

    def known(self) -> Record:
        """A copy to work on."""
        return self._record.copy()

    def best_side(self) -> np.ndarray:
        return self._record.side

    def seconds_left(self) -> float:
        return 0 if self.is_finished() else self.clock.left()

    def should_stop(self) -> bool:
        return not self.seconds_left()

    def check(self, message: str = "") -> None:
        """A progress report that raises TimeoutError once the turn is over."""
        if self.should_stop():
            raise TimeoutError


class Prover(ABC):
    """Bounds the cuts of one piece. Any number of threads may take turns with it."""

    needs_no_help = False  # it ends so soon that neither the search nor other provers should start
    is_exact = False  # given time, it leaves no gap at all, whatever the weights
    keeps_a_tree = False  # which takes memory, so that only a few pieces may use it at once

    def __init__(self, graph: Graph, seed: int) -> None:
        self.graph, self.seed = graph, seed

    @staticmethod
    @abstractmethod
    def suits(graph: Graph) -> bool:
        """A quick look at the piece."""

    @staticmethod
    @abstractmethod
    def load_kernels() -> None:
        """Compile what a turn may run, so that no turn is judged by the compiler's time."""

    @abstractmethod
    def wanted_share(self, search: Clock) -> float:
        """The share of the piece's turns that it wants just now."""

    @abstractmethod
    def take_turn(self, turn: Turn) -> Iterator[Finding]:
        """Yields nothing if other threads hold all its work."""

    @property
    def promising(self) -> bool:
        """Whether more turns may well finish the piece."""
        return False

    @property
    def head_start(self) -> float:
        """The piece's seconds within which it may well end, before others are worth starting."""
        return 0


class OneTurnProver(Prover):
    """Does its work in one long turn. If time runs out, it waits for a later search."""

    time_share = 1.0  # of the search's time limit, at most

    def __init__(self, graph: Graph, seed: int, threads: int = 1) -> None:
        super().__init__(graph, seed)
        self._lock, self._turns_left = threading.Lock(), threads
        self._timed_out: Clock | None = None

    @abstractmethod
    def work(self, record: Record, turn: Turn) -> Iterator[Finding] | None:
        """Improve `record`, or raise TimeoutError. Long work yields its findings on the way."""

    def wanted_share(self, search: Clock) -> float:
        return float(self._turns_left > 0 and search is not self._timed_out)

    def take_turn(self, turn: Turn) -> Iterator[Finding]:
        with self._lock:
            if not self.wanted_share(turn.search):
                return
            self._turns_left -= 1
        record, clock = turn.known(), turn.search.within(self.time_share * turn.search.limit)
        try:
            yield from self.work(record, replace(turn, clock=clock)) or ()
        except TimeoutError:
            with self._lock:
                self._turns_left, self._timed_out = self._turns_left + 1, turn.search
        yield Finding.of(record)


def octahedron() -> Graph:
    """A small planar graph that no reduction shrinks, on which to load kernels."""
    return Graph.from_edges(6, [p for p in itertools.combinations(range(6), 2) if sum(p) != 5])
