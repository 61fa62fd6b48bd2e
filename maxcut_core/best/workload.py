"""A reduced graph's pieces, and how threads share their time between them."""

import itertools
import threading
from collections import deque

import numpy as np

from maxcut_core.best.piece import Piece
from maxcut_core.best.warming import load_once, load_search
from maxcut_core.exact.reduction import Reduction, reduce_graph
from maxcut_core.graphs import Graph
from maxcut_core.runtime.clock import Clock
from maxcut_core.search.evolution import Evolution

# A graph that is slow to reduce is first searched whole, for a few times as long as reducing takes,
# or for all of the time limit if the reduction could not end in time.
_SLOW_REDUCTION_EDGES, _REDUCTION_SECONDS_PER_EDGE = 100_000, 1.5e-6
_OPENING_MULTIPLE, _OPENING_SHARE = 3, 0.15  # the latter of the time limit, at most
_REDUCTION_SHARE = 0.4  # of the time limit, at most
_LEAST_REDUCTION_SECONDS = 0.1
_SHORTEST_TURN, _LONGEST_TURN = 0.005, 0.15  # seconds; a piece's turns grow with its time so far
_MOST_TREES = 3  # pieces that branch at once, which bounds the memory


class Workload:
    """`reduction` is None until the first thread has made it and its `pieces`.

    Until then `side` is the best cut, from which the pieces start.
    """

    def __init__(self, graph: Graph, side: np.ndarray, random: np.random.Generator) -> None:
        self._graph, self.side, self._random = graph, side, random
        self.reduction: Reduction | None = None
        self.pieces: list[Piece] = []
        self.resumable = False  # a reduction that was cut short is better made again
        self._lock, self._turns = threading.Lock(), itertools.count()
        self._smallest_first: deque[Piece] = deque()
        self._rotation: deque[Piece] = deque()
        self._open_edges = 0
        self._opening: Evolution | None = None

    @property
    def finished(self) -> bool:
        """Whether there is nothing more that the provers could do."""
        done = (piece.finished and not piece.can_go_further for piece in self.pieces)
        return self.reduction is not None and all(done)

    def work(self, clock: Clock) -> None:
        """Take turns on the pieces until all are finished or the time is up. For each thread."""
        if self.reduction is None and self._graph.m > _SLOW_REDUCTION_EDGES:
            self._search_whole(clock)
        while True:
            with self._lock:
                if self.reduction is None and not clock.is_over():
                    self._reduce(clock)
                if clock.is_over() or (piece := self._next_piece()) is None:
                    return
                share = piece.graph.m / self._open_edges
            seconds = max(min(piece.seconds / 2, _LONGEST_TURN * share), _SHORTEST_TURN)
            piece.take_turn(clock, seconds, share)

    def _search_whole(self, clock: Clock) -> None:
        needed = _REDUCTION_SECONDS_PER_EDGE * self._graph.m
        in_time = needed < _REDUCTION_SHARE * clock.limit
        opening = min(_OPENING_MULTIPLE * needed, _OPENING_SHARE * clock.limit)
        allowed = clock.within(opening) if in_time else clock
        load_once(load_search)
        with self._lock:
            random = self._random.spawn(1)[0]
            search = self._opening or Evolution(self._graph, lambda: self.side, self._offer, random)
            self._opening = search
        while not allowed.is_over():
            search.advance(allowed.left())

    def _offer(self, side: np.ndarray) -> bool:
        if better := self._graph.cut_value(side) > self._graph.cut_value(self.side):
            self.side = side
        return better

    def _reduce(self, clock: Clock) -> None:
        self._opening = None
        allowed = clock.within(max(_REDUCTION_SHARE * clock.limit, _LEAST_REDUCTION_SECONDS))
        reduction = reduce_graph(self._graph, allowed.is_over, self._graph.cut_value(self.side))
        complete, pieces = not allowed.is_over(), []
        for graph, side in zip(reduction.pieces, reduction.project(self.side), strict=True):
            if clock.is_over():
                return
            pieces.append(Piece(graph, side, self._random.spawn(1)[0]))
        self._queue(pieces)
        self.pieces, self.reduction, self.resumable = pieces, reduction, complete

    def _queue(self, pieces: list[Piece]) -> None:
        self._smallest_first, self._rotation = deque(pieces), deque(pieces)
        self._open_edges = sum(piece.graph.m for piece in pieces)

    def _next_piece(self) -> Piece | None:
        """Each open piece in rotation, and in between the smallest, if its proof is in reach."""
        if all(piece.finished for piece in self._smallest_first):
            # Where the pieces' cuts cancel, a share of each is too much for their sum.
            self._queue([piece for piece in self.pieces if piece.go_further()])
        while self._rotation and self._rotation[0].finished:
            self._open_edges -= self._rotation.popleft().graph.m
        while self._smallest_first and self._smallest_first[0].finished:
            self._smallest_first.popleft()
        unfinished = (piece for piece in self._smallest_first if not piece.finished)
        if not (smallest := list(itertools.islice(unfinished, _MOST_TREES))):
            return None if self.finished else self._next_piece()
        for piece in smallest:
            piece.may_keep_a_tree = True
        if next(self._turns) % 2 and (promising := [each for each in smallest if each.promising]):
            return promising[0]
        self._rotation.rotate(-1)
        return self._rotation[-1]
