"""Squeeze: resume the mixing sweeps with a growing pull towards the 2-means axis."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from numbers import Integral

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.rounding.cloud import Cloud
from maxcut_core.rounding.recording import MOST_STEPS, measure_runs
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import opposite_pair
from maxcut_core.rounding.trajectory import Run, Schedule

DEFAULT_STEPS = 40
# Even, because an overshooting vector swings back and forth with each sweep.
SWEEPS_PER_STEP = 4

# The pull λ rises geometrically, in units of a vertex's typical field √Σw². Tori take their shape
# under the weakest pulls, and dense graphs just below 1. A short run ends on a stronger pull, as it
# has fewer sweeps in which to reach the axis.
_FIRST_PULL, _LAST_PULL, _SHORT_RUN_PULL = 0.02, 1.4, 8
# A large overshoot carries each decision quickly across the graph. It falls to 1 over about the
# last eighth of a run, so that the vectors come to rest.
_OMEGA, _BRAKING_POWER = 1.95, 8
_ON_THE_AXIS = 1 - 1e-5


def squeeze(space: Space, runs: int, seed: int, *, steps: int = DEFAULT_STEPS) -> list[Run]:
    """Move the vectors until they lie on two opposite points. Not one of the paper's methods.

    A run starts from the relaxation's vectors and RR's normal c. A sweep moves each v_i towards
    −Σ_j w_ij v_j + λ √(Σ_j w_ij²) (v_i·c) c, and then turns c to Σ sign(v_i·c) v_i. The sides are
    sign(v_i·c). Without the pull, this is the sweep of Wang, Chang and Kolter, "The Mixing
    method" (2017); the turn is the step of spherical 2-means with opposite centroids.

    Run r, counted from 1, takes ⌈steps / r⌉ steps. Long runs cut most but end much alike, and
    the shorter ones add variety at little cost.
    """
    if not (isinstance(steps, Integral) and 1 <= steps <= MOST_STEPS):
        raise InputError(f"Squeeze's steps must be a whole number from 1 to {MOST_STEPS}.")
    cloud, starts = Cloud(space), opposite_pair(space, runs, seed).astype(np.float32)
    schedules = [_schedule(-(-steps // number)) for number in range(1, runs + 1)]
    packed_sides, centroids = [], []
    for number, (start, schedule) in enumerate(zip(starts, schedules, strict=True), 1):
        sides, axes = [], []
        for step in replay(cloud, start[0], schedule):
            space.progress(f"Squeezing: run {number} of {runs}, step {step}")
            heights = cloud.heights()
            side = heights < 0 if step else space.sides(start)  # RR's, to the last bit
            sides.append(np.packbits(side))
            axes.append(cloud.axis())
            if np.abs(heights).min() > _ON_THE_AXIS:
                break
        packed_sides.append(np.stack(sides))
        centroids.append(np.stack([axes, np.negative(axes)], axis=1))
    measured = measure_runs(space, packed_sides)
    return [
        replace(run, centroids=ends, schedule=schedule)
        for run, ends, schedule in zip(measured, centroids, schedules, strict=True)
    ]


def replay(cloud: Cloud, axis: np.ndarray, schedule: Schedule) -> Iterator[int]:
    """Take `cloud` through a run, and pause at each step, the start included."""
    cloud.restart(axis)
    yield 0
    for step, (pulls, omegas) in enumerate(zip(schedule.pulls, schedule.omegas, strict=True), 1):
        cloud.sweep(pulls, omegas)
        yield step


@cache
def _schedule(steps: int) -> Schedule:
    done = np.linspace(0, 1, steps * SWEEPS_PER_STEP + 1)[1:].reshape(steps, SWEEPS_PER_STEP)
    last_pull = _LAST_PULL + _SHORT_RUN_PULL / steps
    pulls = _FIRST_PULL * (last_pull / _FIRST_PULL) ** done
    omegas = _OMEGA - (_OMEGA - 1) * done**_BRAKING_POWER
    return Schedule(pulls.astype(np.float32), omegas.astype(np.float32))
