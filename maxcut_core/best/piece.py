"""How one piece of a reduced graph shares its turns between the provers and the search."""

import threading

import numpy as np

from maxcut_core.best.warming import load_once, load_search
from maxcut_core.exact.provers import Prover, Turn, provers_for
from maxcut_core.exact.record import Record
from maxcut_core.graphs import Graph
from maxcut_core.runtime.clock import Clock
from maxcut_core.search.evolution import Evolution

# The search goes first, so that there is a good cut to show and to prune with.
_SECONDS_BEFORE_SHORT_TURNS, _SECONDS_BEFORE_LONG_TURNS = 0.01, 0.06
_IDLE_SECONDS = 0.001


class Piece:
    """Any number of threads may take turns on it, and a later search may take more."""

    def __init__(self, graph: Graph, side: np.ndarray, random: np.random.Generator) -> None:
        self.graph, self.record, self._random = graph, Record(graph), random
        self.record.offer_cut(side)
        self.seconds = 0.0  # of all turns so far
        self.warnings: list[str] = []
        self.may_keep_a_tree = False
        self._kinds, self._insisting = provers_for(graph), False
        self._provers = self._started(self._kinds)
        self._evolution: Evolution | None = None
        self._lock = threading.Lock()

    @property
    def finished(self) -> bool:
        return self.record.is_tight if self._insisting else self.record.proved

    @property
    def promising(self) -> bool:
        """Whether a few more turns may well finish it."""
        return any(prover.promising for prover in self._allowed())

    @property
    def can_go_further(self) -> bool:
        """Whether a prover could close the gap that the tolerance leaves."""
        return any(kind.is_exact for kind in self._kinds) and not self.record.is_tight

    def go_further(self) -> bool:
        """From now on, only no gap at all finishes it. False if that is not to be had."""
        with self._lock:
            if self.can_go_further and not self._insisting:
                self._provers = self._started([kind for kind in self._kinds if kind.is_exact])
                self._insisting = True
            return not self.finished

    def take_turn(self, clock: Clock, seconds: float, share: float) -> None:
        """Work for about `seconds`. The piece can expect `share` of each thread's time."""
        turn = Turn(clock.within(seconds), clock, lambda: self.finished, self.record)
        if not any(self._prove(prover, turn) for prover in self._due(clock, share)):
            if self._is_alone:
                clock.sleep(_IDLE_SECONDS)  # another thread is at it
            else:
                self._search(turn, share)
        self.seconds += turn.clock.seconds()
        with self._lock:
            if self.finished:  # their memory is free for other pieces
                self._provers, self._evolution = [], None

    @property
    def _is_alone(self) -> bool:
        """Whether one prover does all that is left to do."""
        return self._insisting or self._kinds[-1].needs_no_help

    def _started(self, kinds: list[type[Prover]]) -> list[Prover]:
        return [kind(self.graph, int(self._random.integers(2**31))) for kind in kinds]

    def _allowed(self) -> list[Prover]:
        return [each for each in self._provers if self.may_keep_a_tree or not each.keeps_a_tree]

    def _due(self, clock: Clock, share: float) -> list[Prover]:
        """Those that get this turn if they have work, in the table's order."""
        provers, due = self._allowed(), []
        long_wait = max([_SECONDS_BEFORE_LONG_TURNS * share, *(p.head_start for p in provers)])
        for prover in provers:
            wanted = prover.wanted_share(clock)
            wait = long_wait if wanted == 1 else _SECONDS_BEFORE_SHORT_TURNS
            if (self._is_alone or self.seconds >= wait) and self._random.random() < wanted:
                due.append(prover)
        return due

    def _prove(self, prover: Prover, turn: Turn) -> bool:
        """Whether the prover had work."""
        load_once(prover.load_kernels)
        worked = False
        for finding in prover.take_turn(turn):
            worked = True
            self.record.offer_cut(finding.side)
            self.record.offer_bound(finding.bound, finding.proof)
            if finding.warning:
                self.warnings.append(finding.warning)
        return worked

    def _search(self, turn: Turn, share: float) -> None:
        load_once(load_search)
        with self._lock:
            if (search := self._evolution) is None:
                record, random = self.record, self._random.spawn(1)[0]
                search = Evolution(self.graph, lambda: record.side, record.offer_cut, random)
                self._evolution = search
        for prover in self._allowed():
            if (wanted := prover.wanted_share(turn.search)) < 1:  # the others take one turn each
                share *= 1 - wanted
        while not turn.should_stop():
            search.advance(turn.search.left(), share)
