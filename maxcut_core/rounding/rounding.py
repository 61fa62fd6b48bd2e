"""Run one method on one relaxation."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from numbers import Integral
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.rounding.cloud import Cloud
from maxcut_core.rounding.recording import single_step
from maxcut_core.rounding.registry import DEFAULT_METHOD, MethodLike, find_method
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.squeeze import replay
from maxcut_core.rounding.trajectory import Positions, Run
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
        """Every vertex's side at every step of run number `run`, as steps × n booleans.

        >>> from maxcut_core import solve
        >>> solve("petersen", "RR").rounding.sides(0).shape
        (1, 10)
        """
        chosen = self.runs[run]
        if chosen.steps == 1:
            return chosen.best_side[None]
        space = Space(self.relaxation)
        if chosen.packed_sides is not None:
            return space.with_isolated(space.unpack(chosen.packed_sides))
        return space.with_isolated(np.stack([space.sides(pair) for pair in chosen.centroids]))

    def positions(self, run: int, vertices: np.ndarray | None = None) -> Iterator[Positions]:
        """Where the vectors and the axis are at each step. Only Squeeze moves the vectors.

        The run is computed again as it is read, so one step is held at a time.

        Args:
            run: An index into `runs`.
            vertices: The vertices whose vectors are wanted; all by default. Isolated ones stay put.

        >>> from maxcut_core import solve
        >>> *_, last = solve("karate", "Squeeze").rounding.positions(0)
        >>> bool(abs(last.vectors @ last.axis).min() > 0.99)
        True
        """
        chosen, graph = self.runs[run], self.relaxation.graph
        wanted = np.arange(graph.n) if vertices is None else np.asarray(vertices)
        start = self.relaxation.vectors[wanted]
        if chosen.schedule is None:
            for axis in unit_rows(chosen.centroids[:, 0] - chosen.centroids[:, 1]):
                yield Positions(start, axis.astype(np.float32))
            return
        cloud, active = Cloud(Space(self.relaxation)), graph.degrees[wanted] > 0
        rows = graph.active.searchsorted(wanted[active])
        for _ in islice(replay(cloud, chosen.centroids[0, 0], chosen.schedule), chosen.steps):
            vectors = start.copy()
            vectors[active] = cloud.vectors(rows)
            yield Positions(vectors, cloud.axis())


def check_runs_and_seed(runs: int, seed: int) -> None:
    if not (isinstance(runs, Integral) and 1 <= runs <= MOST_RUNS):
        raise InputError(f"Runs must be a whole number from 1 to {MOST_RUNS:,}, not {runs}.")
    if not (isinstance(seed, Integral) and seed >= 0):
        raise InputError(f"The seed must be a whole number from 0 up, not {seed}.")


def round_vectors(
    relaxation: Relaxation,
    method: MethodLike = DEFAULT_METHOD,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    progress: Progress = silent,
    **options: Any,
) -> Rounding:
    """Split the vectors in two, recording every step of every run.

    Args:
        relaxation: The vectors, from `relax`.
        method: A name in METHODS, or anything that `register_method` takes.
        runs: How many starts a randomised method makes.
        seed: The source of every random choice.
        progress: Called with a line of text now and then. Raising from it cancels the work.
        options: Passed on to the method.

    Returns:
        The runs, with no polish.

    >>> from maxcut_core import relax
    >>> [run.best_cut for run in round_vectors(relax("K3,3"), "RR", runs=2).runs]
    [9.0, 9.0]
    """
    chosen = find_method(method)
    check_runs_and_seed(runs, seed)
    started = work_clock()
    space = Space(relaxation, progress)
    if space.n:
        made = chosen.function(space, runs, seed, **options)
    else:
        made = single_step(space, np.zeros(0, dtype=bool)) * (runs if chosen.randomised else 1)
    return Rounding(relaxation, chosen.name, seed, tuple(made), work_clock() - started)
