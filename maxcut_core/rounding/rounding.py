"""Run one method on one relaxation."""

from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.rounding.descent import single_step
from maxcut_core.rounding.registry import DEFAULT_METHOD, find_method
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.trajectory import Run
from maxcut_core.runtime.progress import Progress, silent, work_clock
from maxcut_core.sdp import Relaxation

DEFAULT_RUNS = 50
MOST_RUNS = 10_000


@dataclass(frozen=True, eq=False)
class Rounding:
    """All runs of one method."""

    relaxation: Relaxation = field(repr=False)
    method: str
    seed: int
    runs: tuple[Run, ...] = field(repr=False)
    seconds: float

    @property
    def best_run(self) -> int:
        """The index of the first run that reached the largest cut."""
        return int(np.argmax([run.best_cut for run in self.runs]))

    def sides(self, run: int) -> np.ndarray:
        """steps × n booleans: every vertex's side at every step of a run."""
        chosen = self.runs[run]
        if chosen.steps == 1:
            return chosen.best_side[None]
        space = Space(self.relaxation)
        return space.with_isolated(np.stack([space.sides(pair) for pair in chosen.centroids]))


def check_runs_and_seed(runs: int, seed: int) -> None:
    if not (isinstance(runs, Integral) and 1 <= runs <= MOST_RUNS):
        raise InputError(f"Runs must be a whole number from 1 to {MOST_RUNS:,}, not {runs}.")
    if not (isinstance(seed, Integral) and seed >= 0):
        raise InputError(f"The seed must be a whole number from 0 up, not {seed}.")


def round_vectors(
    relaxation: Relaxation,
    method: str = DEFAULT_METHOD,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    progress: Progress = silent,
    **options: Any,
) -> Rounding:
    """Split the vectors in two, recording every step of every run."""
    chosen = find_method(method)
    check_runs_and_seed(runs, seed)
    started = work_clock()
    space = Space(relaxation, progress)
    if space.n:
        made = chosen.function(space, runs, seed, **options)
    else:
        made = single_step(space, np.zeros(0, dtype=bool)) * (runs if chosen.randomised else 1)
    return Rounding(relaxation, chosen.name, seed, tuple(made), work_clock() - started)
