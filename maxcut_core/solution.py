"""The whole pipeline: graph → relaxation → rounding → polish → cut."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from maxcut_core import measures
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.loading import GraphSource
from maxcut_core.progress import Progress, silent, work_clock
from maxcut_core.rounding import Rounding, Run, round_vectors
from maxcut_core.rounding.registry import DEFAULT_METHOD, find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS, check_runs_and_seed
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.sdp.solvers import DEFAULT_TOL
from maxcut_core.search.walk import adaptive_walk

POLISHES = ("none", "walk")


@dataclass(frozen=True, eq=False)
class Solution:
    """A method's best cut. `side` has a boolean per vertex; `seconds` leaves out the relaxation.

    `run_cuts` holds each run's best cut after the polish. `cut` is their maximum, or 0 (the
    empty cut) when all of them are negative.
    """

    rounding: Rounding
    polish: str
    cut: float
    side: np.ndarray = field(repr=False)
    run_cuts: np.ndarray = field(repr=False)
    seconds: float

    @property
    def method(self) -> str:
        return self.rounding.method

    @property
    def runs(self) -> tuple[Run, ...]:
        return self.rounding.runs

    @property
    def relaxation(self) -> Relaxation:
        return self.rounding.relaxation

    @property
    def graph(self) -> Graph:
        return self.relaxation.graph

    @property
    def upper_bound(self) -> float:
        return self.relaxation.upper_bound

    @property
    def alpha(self) -> float | None:
        return measures.alpha(self.relaxation, self.cut)

    @property
    def side_labels(self) -> list[str]:
        """The labels of the vertices on one side of the cut."""
        return [self.graph.labels[vertex] for vertex in np.flatnonzero(self.side)]


def solve(
    graph: GraphSource | Relaxation,
    method: str = DEFAULT_METHOD,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    polish: str = "none",
    solver: str = "lowrank",
    tol: float = DEFAULT_TOL,
    progress: Progress = silent,
    **options: Any,
) -> Solution:
    """Find a large cut. Pass a Relaxation in place of the graph to reuse it across methods.

    `options` go to the method: Fuzzy takes `fuzzifier` and `start="farthest"`.

    >>> solve("petersen", polish="walk").cut
    12.0
    """
    find_method(method)
    check_runs_and_seed(runs, seed)
    check_polish(polish)
    if not isinstance(graph, Relaxation):
        graph = relax(graph, solver=solver, tol=tol, progress=progress)
    rounding = round_vectors(graph, method, runs=runs, seed=seed, progress=progress, **options)
    return polished(rounding, polish)


def check_polish(polish: str) -> None:
    if polish not in POLISHES:
        raise InputError(f"Unknown polish {polish!r}. Choose from: {', '.join(POLISHES)}.")


def polished(rounding: Rounding, polish: str = "none") -> Solution:
    """Polish the best cut of each run, and keep the best of all."""
    check_polish(polish)
    started, graph = work_clock(), rounding.relaxation.graph
    sides = np.stack([run.best_side for run in rounding.runs])
    if polish == "none":
        cuts = np.array([run.best_cut for run in rounding.runs])
    else:
        sides = adaptive_walk(graph, sides)
        cuts = graph.cut_values(sides)
    best = int(cuts.argmax())
    side = sides[best].copy() if cuts[best] > 0 else np.zeros(graph.n, dtype=bool)
    seconds = rounding.seconds + work_clock() - started
    return Solution(rounding, polish, max(0.0, float(cuts[best])), side, cuts, seconds)
