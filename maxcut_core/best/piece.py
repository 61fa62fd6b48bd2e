"""What to do next on one piece of a reduced graph."""

import threading
from collections import deque
from collections.abc import Callable

import numpy as np

from maxcut_core.best.clock import Clock
from maxcut_core.exact.branching import Branching, can_branch
from maxcut_core.exact.enumeration import MOST_VERTICES, exact_cut
from maxcut_core.exact.faces import planar_faces, square_faces
from maxcut_core.exact.joins import can_match, joins
from maxcut_core.exact.matching import Matching
from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.record import Record
from maxcut_core.exact.reduction import has_small_blocks
from maxcut_core.graphs import Graph
from maxcut_core.graphs.dominance import sum_upwards
from maxcut_core.sdp import relax
from maxcut_core.search.evolution import Evolution

# Up to this many vertices the cut soon settles, and branching often ends within these seconds,
# before any other bound is worth starting.
_QUICK_VERTICES, _QUICK_SECONDS = 300, 0.3
# The search goes first, so that there is a good cut to show and to prune with.
_SECONDS_BEFORE_BRANCHING, _SECONDS_BEFORE_TASKS = 0.01, 0.06
# Branching's share of the turns, while a proof is in reach and while it is not.
_QUICK_SHARES, _SLOW_SHARES = (0.94, 0.8), (0.7, 0.05)
_PACKING_SHARE, _MATCHING_SHARE, _RELAXATION_SHARE = 0.03, 0.9, 0.4  # of the limit, on one thread
_RELAXATION_SECONDS_PER_VERTEX = 1e-4  # roughly; one that could not end in time is not begun
_PATIENCE_ON_TORUS = 60  # matchings without a better cut, before they give way to other work
_TWO_MATCHINGS_EDGES = range(8_000, 100_000)  # too large for branching; two fit in memory
_IDLE_SECONDS = 0.001

Task = Callable[[Clock], None]


class Piece:
    """Any number of threads may take turns on it, and a later search may take more."""

    def __init__(self, graph: Graph, side: np.ndarray, random: np.random.Generator) -> None:
        self.graph, self.record, self._random = graph, Record(graph), random
        self.record.offer_cut(side)
        self.seconds = 0.0  # of all turns so far
        self._enumerated = self._matched = False
        self._small, self._squares = has_small_blocks(graph), square_faces(graph)
        last = self._enumerate if graph.n <= MOST_VERTICES else self._relax
        # Each is done once. One that runs out of time waits for a search with a new clock.
        self._tasks = deque([self._enumerate] if self._small else [self._pack, self._match, last])
        self._postponed: list[tuple[Clock, Task]] = []
        self._evolution: Evolution | None = None
        self._branching: Branching | None = None
        self._lock = threading.Lock()

    @property
    def finished(self) -> bool:
        return self._enumerated or self.record.proved

    @property
    def promising(self) -> bool:
        """Whether branching may well finish it."""
        return self._branching is not None and self._branching.promising

    def allow_branching(self) -> None:
        with self._lock:
            if self._branching is None and not self._small and can_branch(self.graph):
                self._branching = Branching(self.record, int(self._random.integers(2**31)))

    def take_turn(self, clock: Clock, seconds: float, share: float) -> None:
        """Work for about `seconds`. The piece can expect `share` of each thread's time."""
        turn = clock.within(seconds)

        def should_stop() -> bool:
            return self.finished or turn.is_over()

        if task := self._next_task(clock, share):
            try:
                task(clock)
            except TimeoutError:
                self._postponed.append((clock, task))
        elif self._small:
            clock.sleep(_IDLE_SECONDS)  # another thread is enumerating it
        elif not self._branch(should_stop):
            self._search(should_stop, clock, share)
        self.seconds += turn.seconds()
        if self.finished:
            self._branching = self._evolution = None

    def _next_task(self, clock: Clock, share: float) -> Task | None:
        quick = self.promising and self.graph.n <= _QUICK_VERTICES
        wait = _QUICK_SECONDS if quick else _SECONDS_BEFORE_TASKS * share
        if self.seconds < wait and not self._small:
            return None
        with self._lock:
            if self._postponed and self._postponed[0][0] is not clock:
                return self._postponed.pop(0)[1]
            return self._tasks.popleft() if self._tasks else None

    def _search(self, should_stop: Callable[[], bool], clock: Clock, share: float) -> None:
        with self._lock:
            if (search := self._evolution) is None:
                record, random = self.record, self._random.spawn(1)[0]
                search = Evolution(self.graph, lambda: record.side, record.offer_cut, random)
                self._evolution = search
        share *= 1 - self._branching_share()
        while not should_stop():
            search.advance(clock.left(), share)

    def _branching_share(self) -> float:
        if self._branching is None:
            return 0
        in_reach, otherwise = _QUICK_SHARES if self.graph.n <= _QUICK_VERTICES else _SLOW_SHARES
        return in_reach if self.promising else otherwise

    def _branch(self, should_stop: Callable[[], bool]) -> bool:
        """Whether this turn went to branching."""
        branching = self._branching
        if branching is None or self.seconds < _SECONDS_BEFORE_BRANCHING:
            return False
        return self._random.random() < self._branching_share() and branching.work(should_stop)

    def _match(self, clock: Clock) -> None:
        graph, allowed = self.graph, clock.within(_MATCHING_SHARE * clock.limit)

        def seconds_left() -> float:
            return 0 if self.finished else allowed.left()

        if not can_match():
            return
        faces = planar_faces(graph, allowed.check) if self._squares is None else self._squares
        if faces is None:
            return
        with joins(graph.m, seconds_left) as join:
            matching = Matching(self.record, faces, join, int(self._random.integers(2**31)))
            matching.bound()
            if self._squares is not None and graph.m in _TWO_MATCHINGS_EDGES and not self._matched:
                self._matched = True
                self._tasks.appendleft(self._match)  # for another thread
            in_vain = 0
            while self._squares is not None and in_vain < _PATIENCE_ON_TORUS and not self.finished:
                allowed.check()
                before = self.record.cut
                matching.improve()
                in_vain = 0 if self.record.cut > before else in_vain + 1

    def _pack(self, clock: Clock) -> None:
        allowed = clock.within(_PACKING_SHARE * clock.limit)
        pack_cycles(self.record, lambda: self.finished or allowed.is_over())
        allowed.check()

    def _relax(self, clock: Clock) -> None:
        if self._squares is not None and can_match():  # which gives a far tighter bound
            return
        allowed = clock.within(_RELAXATION_SHARE * clock.limit)
        if allowed.left() < _RELAXATION_SECONDS_PER_VERTEX * self.graph.n:
            raise TimeoutError

        def check(message: str) -> None:
            if self.finished or allowed.is_over():
                raise TimeoutError

        relaxation = relax(self.graph, progress=check)
        if relaxation.certified:
            self.record.offer_bound(relaxation.upper_bound, "relaxation")

    def _enumerate(self, clock: Clock) -> None:
        graph, side = self.graph, exact_cut(self.graph, clock.check)[1]
        optimum = sum_upwards(graph.weights[side[graph.u] != side[graph.v]].tolist())
        self.record.offer_cut(side)
        self.record.offer_bound(optimum, "enumeration")
        self._enumerated = True
