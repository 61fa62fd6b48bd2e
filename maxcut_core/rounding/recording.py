"""Measure a batch of runs at each step, and turn the measures into trajectories."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.trajectory import Run

MOST_STEPS = 300
RUNS_PER_BATCH = 64


@dataclass(frozen=True, eq=False)
class _Step:
    """Each array has an entry for each of the runs that reached this step."""

    run: np.ndarray
    cut: np.ndarray
    distortion: np.ndarray
    cosine_cost: np.ndarray
    moved: np.ndarray
    centroids: np.ndarray


class Recorder:
    """Follows a batch of partitions, and remembers each one's best cut."""

    def __init__(self, partitions: Partitions) -> None:
        self._partitions = partitions
        self._steps: list[_Step] = []
        self._best_cuts = np.full(len(partitions.cuts), -np.inf)
        self._best_sides = partitions.sides.copy()

    def record(self, live: np.ndarray, centroids: np.ndarray, moved: np.ndarray) -> None:
        """Add the present partitions of the runs in `live` as their next step."""
        now = self._partitions
        step = _Step(
            run=live,
            cut=now.cuts[live],
            distortion=now.distortions(live),
            cosine_cost=now.cosine_costs(live),
            moved=moved if self._steps else np.zeros_like(moved),  # a start is no move
            centroids=centroids,
        )
        self._steps.append(step)
        better = live[step.cut > self._best_cuts[live]]
        self._best_cuts[better], self._best_sides[better] = now.cuts[better], now.sides[better]

    def runs(self, unfinished: Sequence[int] = ()) -> list[Run]:
        owners = np.concatenate([step.run for step in self._steps])
        by_run, ends = np.argsort(owners, kind="stable"), np.cumsum(np.bincount(owners))[:-1]
        measures: dict[str, Any] = {
            name: np.split(np.concatenate([getattr(s, name) for s in self._steps])[by_run], ends)
            for name in ("cut", "distortion", "cosine_cost", "moved", "centroids")
        }
        return [
            Run(
                **{name: parts[run] for name, parts in measures.items()},
                best_side=side,
                converged=run not in unfinished,
            )
            for run, side in enumerate(self._partitions.space.with_isolated(self._best_sides))
        ]


def measure_runs(space: Space, packed_sides: Sequence[np.ndarray]) -> list[Run]:
    """Runs that pass through given partitions: for each run, steps × n sides, packed as bits.

    The centroids are the directions of the two clusters' means.
    """
    runs: list[Run] = []
    for first in range(0, len(packed_sides), RUNS_PER_BATCH):
        batch = packed_sides[first : first + RUNS_PER_BATCH]
        partitions, lengths = Partitions(space, len(batch)), np.array([len(run) for run in batch])
        recorder = Recorder(partitions)
        for step in range(lengths.max()):
            space.progress(f"Measuring the cuts: step {step}")
            live = np.flatnonzero(lengths > step)
            moved = partitions.assign(
                live, space.unpack([batch[run][step] for run in live.tolist()])
            )
            recorder.record(live, unit_rows(partitions.sums[live]).astype(np.float32), moved)
        runs += recorder.runs()
    return [
        replace(run, planar=False, packed_sides=packed)
        for run, packed in zip(runs, packed_sides, strict=True)
    ]


def single_step(space: Space, sides: np.ndarray) -> list[Run]:
    """The one run of a method that yields a partition directly."""
    return measure_runs(space, [np.packbits(sides)[None]])
