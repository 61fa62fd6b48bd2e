"""Step a batch of runs together and record their trajectories."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.trajectory import Run

MOST_STEPS = 300
_RUNS_PER_BATCH = 64

# (partitions, the runs still going, their centroids) → their next centroids
Update = Callable[[Partitions, np.ndarray, np.ndarray], np.ndarray]


def descend(
    space: Space, starts: np.ndarray, update: Update | None, settled_shift: float | None = None
) -> list[Run]:
    """Alternate assignment and `update` from `starts` (runs × 2 × k); None keeps just step 0.

    A run ends when no vertex moves or, given `settled_shift`, when no centroid moves by that.
    """
    starts = np.ascontiguousarray(starts, dtype=np.float32)
    runs: list[Run] = []
    for first in range(0, len(starts), _RUNS_PER_BATCH):
        runs += _descend_batch(
            space, starts[first : first + _RUNS_PER_BATCH], update, settled_shift
        )
    return runs


def single_step(space: Space, sides: np.ndarray) -> list[Run]:
    """The one run of a method that yields a partition directly."""
    partitions, only = Partitions(space, 1), np.arange(1)
    partitions.assign(only, np.array([sides], dtype=bool))
    log = _Log(partitions)
    log.record(only, unit_rows(partitions.sums).astype(np.float32), np.zeros(1, dtype=np.int64))
    return [replace(run, planar=False) for run in log.runs(unfinished=only[:0])]


def _descend_batch(
    space: Space, centroids: np.ndarray, update: Update | None, settled_shift: float | None
) -> list[Run]:
    partitions, live = Partitions(space, len(centroids)), np.arange(len(centroids))
    log = _Log(partitions)
    space.progress("Rounding: step 0")
    log.record(live, centroids, 0 * partitions.assign_nearest(live, centroids))
    if update is None:
        return log.runs(unfinished=live[:0])
    for step in range(1, MOST_STEPS + 1):
        space.progress(f"Clustering: step {step}, {len(live)} runs still moving")
        previous = centroids
        centroids = np.ascontiguousarray(update(partitions, live, previous), dtype=np.float32)
        moved = partitions.assign_nearest(live, centroids)
        going = moved > 0
        if settled_shift is not None:
            going |= np.abs(centroids - previous).max(axis=(1, 2)) > settled_shift
        live, centroids = live[going], centroids[going]
        if not live.size:
            break
        log.record(live, centroids, moved[going])
    return log.runs(unfinished=live)


class _Log:
    def __init__(self, partitions: Partitions) -> None:
        self._partitions = partitions
        self._steps: list[tuple[np.ndarray, ...]] = []
        self._best_cuts = np.full(len(partitions.cuts), -np.inf)
        self._best_sides = partitions.sides.copy()

    def record(self, live: np.ndarray, centroids: np.ndarray, moved: np.ndarray) -> None:
        now = self._partitions
        measures = now.cuts[live], now.distortions(live), now.cosine_costs(live)
        self._steps.append((live, *measures, moved, centroids))
        better = live[now.cuts[live] > self._best_cuts[live]]
        self._best_cuts[better], self._best_sides[better] = now.cuts[better], now.sides[better]

    def runs(self, unfinished: np.ndarray) -> list[Run]:
        owners, *columns = (np.concatenate(column) for column in zip(*self._steps, strict=True))
        by_run, ends = np.argsort(owners, kind="stable"), np.cumsum(np.bincount(owners))[:-1]
        cut, distortion, cost, moved, centroids = (np.split(c[by_run], ends) for c in columns)
        sides = self._partitions.space.with_isolated(self._best_sides)
        return [
            Run(cut[i], distortion[i], cost[i], moved[i], centroids[i], side, i not in unfinished)
            for i, side in enumerate(sides)
        ]
