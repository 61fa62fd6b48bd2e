"""Population annealing from given cuts, on an island of 32 replicas for each thread."""

import math
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from functools import cache
from numbers import Integral

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.search.population import Landscape, Population
from maxcut_core.search.walk import adaptive_walk
from maxcut_core.text.formatting import number

DEFAULT_SWEEPS = 5_000
_ISLANDS_FOR_SWEEPS = 4  # fixed, so that the result does not depend on the threads

# Temperatures, as shares of the typical field √Σw² at a vertex. Sides freeze at about 0.5.
_HOT, _WARM, _COLD = 0.42, 0.2, 0.06
_WARM_SHARE = 0.03  # of the budget, for a first cooling that keeps the given cuts' shape
_SWEEPS_PER_VERTEX = 15  # beyond this, several coolings beat one longer one
_STAGES, _LEAST_STAGE_SWEEPS, _MOST_STAGE_ENTRIES = 100, 200, 3e8
_PRESSURE = 0.35


@dataclass(frozen=True)
class Budget:
    """Seconds, or else sweeps, which give the same result every time. None for `threads` is all."""

    time_limit: float | None = None
    sweeps: int | None = None
    threads: int | None = None

    def __post_init__(self) -> None:
        if self.time_limit is not None and self.sweeps is not None:
            raise InputError("Give annealing a time limit or a number of sweeps, not both.")
        if self.time_limit is not None and not 0 < self.time_limit < math.inf:
            raise InputError(f"The time limit must be above 0 seconds, not {self.time_limit:g}.")
        for name in ("sweeps", "threads"):
            count = getattr(self, name)
            if count is not None and not (isinstance(count, Integral) and 1 <= int(count) < 10**15):
                raise InputError(f"The {name} must be a whole number from 1 up, not {count}.")

    @property
    def fixed_sweeps(self) -> int | None:
        return None if self.time_limit else self.sweeps or DEFAULT_SWEEPS


@dataclass
class Watch:
    """For another thread: (seconds, cut) at each new record, and a way to end early."""

    records: list[tuple[float, float]] = field(default_factory=list)
    seconds: float = 0.0
    stop: threading.Event = field(default_factory=threading.Event)


def anneal(
    graph: Graph,
    sides: np.ndarray,
    budget: Budget,
    *,
    seed: int = 0,
    enough: float = math.inf,
    progress: Progress = silent,
    watch: Watch | None = None,
) -> np.ndarray:
    """A cut at least as large as any row of `sides`. It ends early at a cut of `enough`."""
    _load_kernels()
    return _anneal(graph, sides, budget, seed, enough, progress, watch or Watch())


@cache
def _load_kernels() -> None:
    """So that compiling them is not charged to a time limit."""
    triangle, start = Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)]), np.zeros((1, 3), dtype=bool)
    _anneal(triangle, start, Budget(sweeps=1, threads=1), 0, math.inf, silent, Watch())


def _anneal(
    graph: Graph,
    sides: np.ndarray,
    budget: Budget,
    seed: int,
    enough: float,
    progress: Progress,
    watch: Watch,
) -> np.ndarray:
    from joblib import cpu_count  # it knows about containers' limits

    started, threads = time.perf_counter(), budget.threads or cpu_count()
    cuts = graph.cut_values(sides)
    sides = sides[np.argsort(-cuts, kind="stable")]
    watch.records.append((0.0, float(cuts.max())))
    if not graph.active.size or cuts.max() >= enough:
        return sides[0]
    landscape = Landscape(graph)
    islands = [
        _Island(landscape, sides, budget, started, np.random.default_rng([seed, 3, place]))
        for place in range(_ISLANDS_FOR_SWEEPS if budget.fixed_sweeps else threads)
    ]

    def note(cut: float) -> None:
        watch.seconds = time.perf_counter() - started
        if cut > watch.records[-1][1]:
            watch.records.append((watch.seconds, cut))

    with ThreadPoolExecutor(threads, "anneal") as pool:
        try:
            running = [pool.submit(island.run, enough, watch.stop) for island in islands]
            while wait(running, 0.02).not_done:
                note(max(island.population.best_cut for island in islands))
                progress(f"Annealing: best cut {number(watch.records[-1][1], 7)}")
                if budget.time_limit and watch.records[-1][1] >= enough:
                    break
        finally:
            watch.stop.set()
    found = sorted((each.result() for each in running), key=lambda each: -each.best_cut)
    for other in found[1:]:
        landscape.merge(found[0].best, other.best)
    finalists = np.stack([sides[0], *adaptive_walk(graph, landscape.side(found[0].best)[None])])
    cuts = graph.cut_values(finalists)
    note(float(cuts.max()))
    return finalists[cuts.argmax()]


class _Island:
    """Spends a budget, in sweeps or in seconds, on one population."""

    def __init__(
        self,
        landscape: Landscape,
        sides: np.ndarray,
        budget: Budget,
        started: float,
        random: np.random.Generator,
    ) -> None:
        self.population, self._landscape = Population(landscape, sides, random), landscape
        self._timed, self._started, self._sweeps = bool(budget.time_limit), started, 0
        self._total = float(budget.time_limit or budget.fixed_sweeps or 0)
        entries = len(landscape.exact[1]) + 5 * len(landscape.vertices)
        self._sweep_cost = entries * 1e-9 if self._timed else 1.0  # a guess, until it is measured
        self._stage_cost, self._most_stage_sweeps = 0.0, _MOST_STAGE_ENTRIES / entries
        self._field = float(np.sqrt(np.mean(landscape.field_sizes**2)))
        # Where weights span magnitudes, light vertices freeze far later than the typical one.
        light_field = max(float(np.quantile(landscape.field_sizes, 0.1)), 1e-12)
        self._coldest = _COLD * min(self._field, 3 * light_field)

    def _spent(self) -> float:
        return time.perf_counter() - self._started if self._timed else self._sweeps

    def run(self, enough: float, stop: threading.Event) -> Population:
        def finished() -> bool:
            return stop.is_set() or self.population.best_cut >= enough

        self._cool(_WARM, _WARM_SHARE * self._total, finished)
        longest = max(_SWEEPS_PER_VERTEX * len(self._landscape.vertices), 2_000)
        while (left := self._total - self._spent()) > self._stage_cost and not finished():
            coolings = max(1, int(left / (longest * self._sweep_cost)))
            self._cool(_HOT, left / coolings, finished)
        return self.population

    def _cool(self, heat: float, allowance: float, finished: Callable[[], bool]) -> None:
        """In stages, each of which sweeps, selects and harvests."""
        start, sweeps = self._spent(), allowance / self._sweep_cost
        stages = min(_STAGES, int(sweeps / _LEAST_STAGE_SWEEPS))
        stages = max(stages, math.ceil(sweeps / self._most_stage_sweeps), 1)
        spacing = np.linspace if self._coldest > _COLD * self._field / 2 else np.geomspace
        temperatures = spacing(heat * self._field, self._coldest, stages + 1)
        for stage in range(stages):
            if finished():
                return
            before = self._spent()
            room = start + allowance * (stage + 1) / stages - before - self._stage_cost
            count = max(1, round(room / self._sweep_cost))
            self.population.sweep(spacing(temperatures[stage], temperatures[stage + 1], count))
            self._sweeps += count
            swept = self._spent()
            self.population.select(_PRESSURE * min(1, math.sqrt(_STAGES / stages)))
            if (
                3 * (stage + 1) > stages or stage % 10 == 9
            ):  # early stages are too hot to offer much
                self.population.harvest(temperatures[stage + 1])
            self._sweep_cost = max(swept - before, 1e-9) / count
            self._stage_cost = self._spent() - swept
