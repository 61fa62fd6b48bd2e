"""How annealing spends a budget: in coolings, each made of stages of so many sweeps."""

import math
import time
from collections.abc import Iterator
from dataclasses import dataclass

from maxcut_core.search.population import Landscape

FULL_STAGES = 100  # a cooling's stages, when it is long enough for them all
_LEAST_STAGE_SWEEPS = 200  # so that selecting and harvesting take little of a stage
_MOST_STAGE_WORK = 3e8  # about 0.3 s, which is how long a request to stop may wait
_GENTLE_SHARE = 0.03  # of the budget, for a first cooling that keeps the given cuts' shape
# Beyond the larger of these two lengths, several coolings beat one longer one.
_COOLING_SWEEPS_PER_VERTEX, _COOLING_SWEEPS = 15, 2_000


@dataclass(frozen=True)
class Stage:
    """Number `place`, from 0, of the `count` stages of a cooling. The first cooling is `gentle`."""

    gentle: bool
    place: int
    count: int
    sweeps: int


@dataclass
class Pace:
    """The seconds that a sweep takes, and that the rest of a stage takes, as last measured."""

    sweep_seconds: float
    other_seconds: float = 0.0


def stages_for_sweeps(landscape: Landscape, total: int) -> Iterator[Stage]:
    """Stages whose sweeps add up to `total`. They are the same on every run."""
    done, gentle, cooling_sweeps = 0, True, _GENTLE_SHARE * total
    while done < total:
        start, count = done, _stage_count(landscape, cooling_sweeps)
        for place in range(count):
            sweeps = max(1, round(start + cooling_sweeps * (place + 1) / count - done))
            yield Stage(gentle, place, count, sweeps)
            done += sweeps
        gentle, cooling_sweeps = False, (total - done) / _cooling_count(landscape, total - done)


def stages_for_seconds(landscape: Landscape, deadline: float, pace: Pace) -> Iterator[Stage]:
    """Stages that end at `deadline` on `time.perf_counter`, if the caller keeps `pace` current."""
    gentle, cooling_seconds = True, _GENTLE_SHARE * (deadline - time.perf_counter())
    while True:
        start = time.perf_counter()
        count = _stage_count(landscape, cooling_seconds / pace.sweep_seconds)
        for place in range(count):
            ends_at = start + cooling_seconds * (place + 1) / count - pace.other_seconds
            sweeps = max(1, round((ends_at - time.perf_counter()) / pace.sweep_seconds))
            yield Stage(gentle, place, count, sweeps)
        seconds_left = deadline - time.perf_counter()
        if seconds_left <= pace.other_seconds:
            return
        coolings = _cooling_count(landscape, seconds_left / pace.sweep_seconds)
        gentle, cooling_seconds = False, seconds_left / coolings


def _stage_count(landscape: Landscape, sweeps: float) -> int:
    wanted = min(FULL_STAGES, int(sweeps / _LEAST_STAGE_SWEEPS))
    return max(wanted, math.ceil(sweeps / (_MOST_STAGE_WORK / landscape.sweep_work)), 1)


def _cooling_count(landscape: Landscape, sweeps: float) -> int:
    longest = max(_COOLING_SWEEPS_PER_VERTEX * len(landscape.vertices), _COOLING_SWEEPS)
    return max(1, int(sweeps / longest))
