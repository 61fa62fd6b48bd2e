"""What to do next on one piece of a reduced graph."""

import math
import threading
from collections import deque
from collections.abc import Callable

import numpy as np

from maxcut_core.best.clock import Clock, TimeIsUp
from maxcut_core.exact.branching import Branching, can_branch
from maxcut_core.exact.enumeration import MOST_VERTICES, exact_cut, is_within
from maxcut_core.exact.faces import planar_faces, square_faces
from maxcut_core.exact.matching import Matching, can_match
from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.record import Record
from maxcut_core.exact.reduction import has_small_blocks
from maxcut_core.graphs import Graph
from maxcut_core.sdp import relax
from maxcut_core.search.evolution import Evolution

# Up to this many vertices, branching often ends before the other bounds are worth starting.
_QUICK_VERTICES, _QUICK_SECONDS = 300, 0.3
_FIRST_SEARCH_SECONDS = 0.01  # before any branching, which needs a good cut to prune with
# Branching's share of the turns. The search has the rest.
_PROMISING_SHARE = 0.94  # while a proof is in reach
_SMALL_PIECE_SHARE = 0.8  # on a small piece, whose cut soon settles
_HOPELESS_SHARE = 0.06  # on others, where it may still tighten the bound
_PACKING_SHARE, _RELAXATION_SHARE = 0.03, 0.4  # of the time limit, on one thread
# Rough costs for each edge, which keep work that cannot be interrupted within the limit.
_MATCHING_SECONDS, _RELAXATION_SECONDS = 1e-5, 2e-5
_RELAXATION_TOL = 1e-4
_PATIENCE_ON_TORUS = 150  # matchings without a better cut, before they give way to other work

Task = Callable[[Clock], None]


class Piece:
    """Any number of threads may take turns on it, and a later search may take more."""

    def __init__(self, graph: Graph, side: np.ndarray, random: np.random.Generator) -> None:
        self.graph, self.record, self._random = graph, Record(graph), random
        self.record.offer_cut(side)
        self.seconds = 0.0  # of all turns so far
        self._enumerated = False
        self._small = has_small_blocks(graph)
        # Each is done once. One that runs out of time waits for a search with a new clock.
        self._tasks: deque[Task] = deque([self._enumerate if self._small else self._match])
        self._postponed: list[tuple[Clock, Task]] = []
        self._evolution: Evolution | None = None
        self._branching: Branching | None = None
        self._torus: Matching | None = None
        self._vain_matchings = 0
        self._lock, self._torus_lock = threading.Lock(), threading.Lock()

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

        if task := self._next_task(clock):
            try:
                task(clock)
            except (TimeIsUp, TimeoutError):
                self._postponed.append((clock, task))
        elif self._small:
            clock.sleep(_FIRST_SEARCH_SECONDS / 10)  # another thread is enumerating it
        elif not (self._match_on_torus(should_stop) or self._branch(should_stop)):
            self._search(should_stop, clock, share)
        self.seconds += turn.seconds()
        if self.finished:
            self._branching = self._torus = self._evolution = None

    def _next_task(self, clock: Clock) -> Task | None:
        if self.promising and self.graph.n <= _QUICK_VERTICES and self.seconds < _QUICK_SECONDS:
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
        if self.promising:
            return _PROMISING_SHARE
        return _SMALL_PIECE_SHARE if self.graph.n <= _QUICK_VERTICES else _HOPELESS_SHARE

    def _branch(self, should_stop: Callable[[], bool]) -> bool:
        """Whether this turn went to branching."""
        branching = self._branching
        if branching is None or self.seconds < _FIRST_SEARCH_SECONDS:
            return False
        return self._random.random() < self._branching_share() and branching.work(should_stop)

    def _match_on_torus(self, should_stop: Callable[[], bool]) -> bool:
        """Whether this turn went to matching. It holds the GIL, so one thread does it."""
        torus = self._torus
        if torus is None or self._vain_matchings > _PATIENCE_ON_TORUS:
            return False
        if not self._torus_lock.acquire(blocking=False):
            return False
        try:
            while not should_stop():
                before = self.record.cut
                torus.improve(self._random)
                self._vain_matchings = 0 if self.record.cut > before else self._vain_matchings + 1
        finally:
            self._torus_lock.release()
        return True

    def _match(self, clock: Clock) -> None:
        """Also decides which other bounds are worth having."""
        graph, seconds_needed = self.graph, _MATCHING_SECONDS * self.graph.m
        try:
            faces = squares = square_faces(graph)
            if faces is None:
                faces = planar_faces(graph, lambda: clock.left() - seconds_needed)
            if faces is not None and can_match():
                if clock.left() < seconds_needed:
                    raise TimeIsUp
                matching = Matching(self.record, faces)
                matching.bound()
                self._torus = None if squares is None else matching
        finally:
            self._tasks.append(self._pack)
            if is_within(graph, MOST_VERTICES):
                self._tasks.append(self._enumerate)
            elif self._torus is None:
                self._tasks.append(self._relax)

    def _pack(self, clock: Clock) -> None:
        pack_cycles(self.record, clock.within(_PACKING_SHARE * clock.limit).is_over)

    def _relax(self, clock: Clock) -> None:
        allowed = clock.within(_RELAXATION_SHARE * clock.limit)
        if allowed.left() < _RELAXATION_SECONDS * self.graph.m:
            raise TimeIsUp

        def check(message: str) -> None:
            if self.finished or allowed.is_over():
                raise TimeIsUp

        relaxation = relax(self.graph, tol=_RELAXATION_TOL, progress=check)
        if relaxation.certified:
            self.record.offer_bound(relaxation.upper_bound, "relaxation")

    def _enumerate(self, clock: Clock) -> None:
        graph, side = self.graph, exact_cut(self.graph, clock.check)[1]
        optimum = math.fsum(graph.weights[side[graph.u] != side[graph.v]])
        self.record.offer_cut(side)
        self.record.offer_bound(math.nextafter(optimum, math.inf), "enumeration")
        self._enumerated = True
