"""Step a batch of runs together, from centroids to partitions and back."""

from collections.abc import Callable

import numpy as np

from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.recording import MOST_STEPS, RUNS_PER_BATCH, Recorder
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.trajectory import Run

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
    for first in range(0, len(starts), RUNS_PER_BATCH):
        runs += _descend_batch(space, starts[first : first + RUNS_PER_BATCH], update, settled_shift)
    return runs


def _descend_batch(
    space: Space, centroids: np.ndarray, update: Update | None, settled_shift: float | None
) -> list[Run]:
    partitions, live = Partitions(space, len(centroids)), np.arange(len(centroids))
    recorder = Recorder(partitions)
    space.progress("Rounding: step 0")
    moved = partitions.assign_nearest(live, centroids)
    recorder.record(live, centroids, moved)
    if update is None:
        return recorder.runs()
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
        recorder.record(live, centroids, moved[going])
    return recorder.runs(unfinished=live.tolist())
