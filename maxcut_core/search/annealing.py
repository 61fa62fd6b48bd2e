"""Population annealing from given cuts, on an island of 32 replicas for each thread."""

import math
import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from functools import cache
from numbers import Integral

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.search.population import HOT, SECONDS_PER_WORK, WARM, Landscape, Population
from maxcut_core.search.schedule import FULL_STAGES, Pace, stages_for_seconds, stages_for_sweeps
from maxcut_core.search.walk import adaptive_walk
from maxcut_core.text.formatting import number

DEFAULT_SWEEPS = 5_000
_ISLANDS_FOR_SWEEPS = 4  # fixed, so that the result does not depend on the threads
_RANDOM_STREAM = 3  # keeps these draws apart from the rounding's, which has the same seed
_MOST_COUNT = 10**15  # counts of sweeps stay exact as floats
_REPORT_SECONDS = 0.02
_PRESSURE = 0.35  # of selection, per stage of a full cooling; more loses diversity too soon
# The first third of a cooling is too hot to offer much, so only every tenth stage is harvested.
_HOT_PART, _HOT_HARVEST_INTERVAL = 3, 10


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
            if count is not None and not (
                isinstance(count, Integral) and 1 <= int(count) < _MOST_COUNT
            ):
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
    """A cut at least as large as any row of `sides`. It ends early at a cut of `enough`.

    Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of a population, whose better
    members replace its worse ones as it cools (Hukushima and Iba, 2003).
    """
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
        _Island(
            landscape, sides, budget, started, np.random.default_rng([seed, _RANDOM_STREAM, place])
        )
        for place in range(_ISLANDS_FOR_SWEEPS if budget.fixed_sweeps else threads)
    ]

    def note(cut: float) -> None:
        watch.seconds = time.perf_counter() - started
        if cut > watch.records[-1][1]:
            watch.records.append((watch.seconds, cut))

    with ThreadPoolExecutor(threads, "anneal") as pool:
        try:
            running = [pool.submit(island.run, enough, watch.stop) for island in islands]
            while wait(running, _REPORT_SECONDS).not_done:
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
    """Spends a budget on one population."""

    def __init__(
        self,
        landscape: Landscape,
        sides: np.ndarray,
        budget: Budget,
        started: float,
        random: np.random.Generator,
    ) -> None:
        self.population, self._landscape = Population(landscape, sides, random), landscape
        self._pace = Pace(landscape.sweep_work * SECONDS_PER_WORK)
        if budget.time_limit:
            self._stages = stages_for_seconds(landscape, started + budget.time_limit, self._pace)
        else:
            self._stages = stages_for_sweeps(landscape, budget.sweeps or DEFAULT_SWEEPS)

    def run(self, enough: float, stop: threading.Event) -> Population:
        """Each stage sweeps, selects and harvests."""
        population, landscape = self.population, self._landscape
        for stage in self._stages:
            if stop.is_set() or population.best_cut >= enough:
                break
            cooling = landscape.cooling(WARM if stage.gentle else HOT, stage.count + 1)
            first, last = cooling[stage.place : stage.place + 2]
            started = time.perf_counter()
            population.sweep(landscape.spacing(first, last, stage.sweeps))
            swept = time.perf_counter()
            population.select(_PRESSURE * min(1, math.sqrt(FULL_STAGES / stage.count)))
            done = stage.place + 1
            if _HOT_PART * done > stage.count or done % _HOT_HARVEST_INTERVAL == 0:
                population.harvest(last)
            self._pace.sweep_seconds = max(swept - started, SECONDS_PER_WORK) / stage.sweeps
            self._pace.other_seconds = time.perf_counter() - swept
        return population
