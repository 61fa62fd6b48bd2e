"""A memetic search: cross good cuts, anneal the children, and keep the best that differ.

Single flips cannot turn a tightly coupled group of vertices, so some generations come from cluster
moves instead. Each generation's best children are merged into the best cut, region by region.
"""

import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.simd import LANES
from maxcut_core.search.clusters import recombined
from maxcut_core.search.pool import Pool
from maxcut_core.search.population import HOT, SECONDS_PER_WORK, Landscape

# Children start at a random heat in this range. Graphs with hubs need the upper end.
_LEAST_HEAT, _MOST_HEAT = 0.17, 0.3
_COOLING_SHARE = 0.8  # of the way to the coldest; from there a quench does as well
# The first generations are short, for an early answer. Each is this many times the last.
_FIRST_SWEEPS, _GROWTH = 16, 3
_GENERATIONS = 80  # per thread and era, unless that leaves each too few sweeps
_LEAST_SWEEPS_PER_VERTEX = 1 / 8
_ERA_SWEEPS_PER_VERTEX = 1500  # beyond this, starting afresh beats going on
# As children cool, the better ones replace the worse: how often, and how strongly.
_SELECTIONS, _LEAST_SELECTION_SWEEPS, _PRESSURE = 30, 100, 0.3
_CLUSTER_SHARE = 0.15  # the time for cluster moves, as a share of that for sweeps
_CLUSTER_REWARD = 2  # further cluster moves for each that improves the best cut
_PARENTS = (3, 4, 6, 8, 12, 16)  # of a cluster move; more leave smaller clusters
_STEP_WORK = 2e7  # between two chances to stop: about 20 ms
_LEARNING_RATE = 0.2  # of the running mean of a sweep's time
_MERGE_SWEEPS = 200  # for each child that is merged, so that merging stays a small part
_FINISHING_SWEEPS = 60  # the time kept back for the quench, the merging and the pool


@dataclass(eq=False)
class _Era:
    """One pool's life, which is planned to end with the time at hand."""

    pool: Pool
    seconds: float
    ends_at: float
    founded: bool = False  # whether a generation of full length has filled the pool

    def seconds_left(self) -> float:
        return max(self.ends_at - time.perf_counter(), 0)


class Evolution:
    """Improves the cut that `best()` gives, and passes candidates to `offer`, which judges them.

    Any number of threads may call `advance`, and share one pool. A generation is a generator that
    yields True wherever it can pause.
    """

    def __init__(
        self,
        graph: Graph,
        best: Callable[[], np.ndarray],
        offer: Callable[[np.ndarray], bool],
        random: np.random.Generator,
    ) -> None:
        self._landscape, self._best, self._offer = Landscape(graph), best, offer
        self._size, self._random, self._lock = (
            len(self._landscape.vertices),
            random,
            threading.Lock(),
        )
        self._sweep_seconds = self._landscape.sweep_work * SECONDS_PER_WORK
        self._most_sweeps: float = _FIRST_SWEEPS
        self._cluster_seconds = 0.0  # that are owed to cluster moves
        self._era: _Era | None = None
        self._paused: list[Iterator[bool]] = []

    def advance(self, seconds_left: float, share: float = 1) -> None:
        """Work for a moment. The search can expect `share` of each thread's `seconds_left`."""
        with self._lock:
            generation = self._paused.pop() if self._paused else self._plan(seconds_left, share)
        if next(generation, False):
            self._paused.append(generation)

    def _plan(self, seconds_left: float, share: float) -> Iterator[bool]:
        sweep_seconds = self._sweep_seconds / share
        if self._era is None or not self._era.seconds_left():
            longest = _ERA_SWEEPS_PER_VERTEX * self._size * sweep_seconds
            seconds = max(seconds_left / (1 + seconds_left // longest), sweep_seconds)
            self._era = _Era(Pool(self._size), seconds, time.perf_counter() + seconds)
        era, random = self._era, self._random.spawn(1)[0]
        era.ends_at = min(era.ends_at, time.perf_counter() + seconds_left)
        full = max(
            era.seconds / sweep_seconds / _GENERATIONS, _LEAST_SWEEPS_PER_VERTEX * self._size
        )
        seconds = era.seconds_left() - _FINISHING_SWEEPS * sweep_seconds
        sweeps = max(min(full, self._most_sweeps, seconds / sweep_seconds), _FIRST_SWEEPS)
        self._most_sweeps = _GROWTH * min(self._most_sweeps, full)
        words, heat = random.integers(2**LANES, size=self._size, dtype=np.uint32), HOT
        if era.founded:  # each vertex follows a random one of two parents
            first, second = era.pool.parents(random)
            words, heat = first & words | second & ~words, random.uniform(_LEAST_HEAT, _MOST_HEAT)
        return self._generation(era, words, heat, int(sweeps), sweeps >= full, random)

    def _generation(
        self,
        era: _Era,
        words: np.ndarray,
        heat: float,
        sweeps: int,
        is_full: bool,
        random: np.random.Generator,
    ) -> Iterator[bool]:
        """Anneal the children, and then spend what is owed on cluster moves."""
        temperatures = self._landscape.cooling(heat, int(sweeps / _COOLING_SHARE))[:sweeps]
        yield from self._anneal(era, words, temperatures, random)
        self._harvest(era, words, 1 + sweeps // _MERGE_SWEEPS)
        era.founded |= is_full
        self._cluster_seconds += _CLUSTER_SHARE * sweeps * self._sweep_seconds
        while self._cluster_seconds > 0:
            yield True
            started, parents = time.perf_counter(), era.pool.some(random.choice(_PARENTS), random)
            words = recombined(self._landscape, parents, random)
            self._landscape.quench(words, 0, random)
            improved, seconds = self._harvest(era, words, 1), time.perf_counter() - started
            self._cluster_seconds += _CLUSTER_REWARD * seconds if improved else -seconds

    def _anneal(
        self, era: _Era, words: np.ndarray, temperatures: np.ndarray, random: np.random.Generator
    ) -> Iterator[bool]:
        """It hurries its cooling rather than outlast the era."""
        landscape, coldest, unselected = self._landscape, temperatures[-1], 0
        interval = max(_LEAST_SELECTION_SWEEPS, len(temperatures) // _SELECTIONS)
        step = min(interval, 1 + int(_STEP_WORK / landscape.sweep_work))
        while len(temperatures):
            if unselected >= interval:
                landscape.select(words, _PRESSURE, random)
                unselected = 0
            started, now = time.perf_counter(), temperatures[:step]
            landscape.sweep(words, now, random)
            measured = (time.perf_counter() - started) / len(now)
            self._sweep_seconds += _LEARNING_RATE * (measured - self._sweep_seconds)
            temperatures, unselected = temperatures[step:], unselected + step
            if len(temperatures):
                yield True
                room = era.seconds_left() / self._sweep_seconds - _FINISHING_SWEEPS
                if room < len(temperatures):
                    temperatures = np.linspace(temperatures[0], coldest, max(int(room), 1))
        landscape.quench(words, coldest, random)

    def _harvest(self, era: _Era, words: np.ndarray, merged: int) -> bool:
        """Whether the best cut improved."""
        landscape, scores = self._landscape, self._landscape.scores(words)
        era.pool.add(words, scores, era.seconds_left() / era.seconds)
        replicas = np.argsort(-scores)[:merged]
        leader = words >> np.uint32(replicas[0]) & np.uint32(1)
        cuts = [leader, landscape.bits(self._best())]
        other, best = sorted(cuts, key=landscape.value)
        landscape.merge(best, other)
        for replica in replicas[1:].tolist():
            landscape.merge(best, words, replica)
        return self._offer(landscape.side(best))
