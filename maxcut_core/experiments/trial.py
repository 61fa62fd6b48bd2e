"""One graph's share of a sweep, as rows. It needs no file, so it can run on any worker."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from maxcut_core import measures
from maxcut_core.analysis.comparison import load_kernels, measures_row
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.graphs import Graph
from maxcut_core.rounding import METHODS, Rounding, round_vectors
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.sdp.solvers import DEFAULT_TOL
from maxcut_core.search.annealing import Budget
from maxcut_core.solution import Solution, polished
from maxcut_core.text.spreadsheets import without_point
from maxcut_core.version import __version__

Row = dict[str, Any]

FORMAT = 1
COLUMNS = (
    *("graph", "method", "polish", "seed", "cut", "alpha", "upper_bound"),
    *("rr_cut", "rr_alpha", "gain", "best_known", "certified", "seconds"),
    *("equal_time_rr_cut", "equal_time_rr_runs"),
    *("size_a", "size_b", "angle_a", "angle_b", "correlation", "distortion_gap"),
    *("family", "n", "m", "signed", "fingerprint"),
    *("runs", "solver", "tol", "time_limit", "sweeps", "version", "format"),
)
_ROUNDED = ("rr_alpha", "gain", "seconds", "angle_a", "angle_b", "correlation", "distortion_gap")


@dataclass(frozen=True)
class Conditions:
    """What all rows of one sweep have in common."""

    runs: int = DEFAULT_RUNS
    solver: str = "lowrank"
    tol: float = DEFAULT_TOL
    equal_time: bool = False
    budget: Budget = field(default_factory=Budget)

    def columns(self, polish: str) -> Row:
        shared: Row = {"runs": self.runs, "solver": self.solver, "tol": self.tol}
        if polish != "anneal":
            return shared
        time_limit = _tidy("time_limit", self.budget.time_limit)
        return shared | {"time_limit": time_limit, "sweeps": self.budget.fixed_sweeps}


class Cell(NamedTuple):
    method: str
    polish: str
    seed: int


def short_fingerprint(graph: Graph) -> str:
    return "x" + graph.fingerprint[:11]  # the letter keeps spreadsheets from reading a number


def trial(
    graph: Graph, cells: Sequence[Cell], conditions: Conditions, progress: Progress = silent
) -> list[Row]:
    """A row for each cell, given in the order of their seeds. One relaxation serves them all."""
    load_kernels()
    relaxation = relax(graph, solver=conditions.solver, tol=conditions.tol, progress=progress)
    roundings: dict[str, Rounding] = {}

    def solution(method: str, polish: str, seed: int) -> Solution:
        known = roundings.get(method)
        if known is None or (known.seed != seed and METHODS[method].randomised):
            known = roundings[method] = round_vectors(
                relaxation, method, runs=conditions.runs, seed=seed, progress=progress
            )
        return polished(replace(known, seed=seed), polish, conditions.budget, progress)

    common, rows = _graph_columns(relaxation), []
    for seed, polish in dict.fromkeys((cell.seed, cell.polish) for cell in cells):
        methods = [cell.method for cell in cells if (cell.seed, cell.polish) == (seed, polish)]
        # Annealing RR too would double the time. Readers take it from RR's own rows, if any.
        baseline = None if polish == "anneal" else solution(BASELINE, polish, seed)
        solutions = [solution(method, polish, seed) for method in methods]
        shared = common | conditions.columns(polish) | {"seed": seed}
        group = [_own_columns(each, baseline) | shared for each in solutions]
        if conditions.equal_time and baseline:
            race = race_hyperplanes(baseline, max(each.seconds for each in solutions), progress)
            for row in group:
                cut, runs = race.after(row["seconds"], conditions.runs)
                row |= {"equal_time_rr_cut": cut, "equal_time_rr_runs": runs}
        rows += group
    return [{column: _tidy(column, row.get(column)) for column in COLUMNS} for row in rows]


def _graph_columns(relaxation: Relaxation) -> Row:
    graph = relaxation.graph
    return {
        "graph": graph.name,
        "upper_bound": relaxation.upper_bound,
        "certified": int(relaxation.certified),
        "best_known": graph.best_known,
        "family": graph.family,
        "n": graph.n,
        "m": graph.m,
        "signed": int(graph.negative_weight < 0),
        "fingerprint": short_fingerprint(graph),
        "version": __version__,
        "format": FORMAT,
    }


def _own_columns(solution: Solution, baseline: Solution | None) -> Row:
    row = measures_row(solution, baseline)
    if baseline:
        row |= {"rr_cut": baseline.cut, "rr_alpha": baseline.alpha}
    if solution.polish != "none":
        return row
    starts = np.array([run.distortion[0] for run in solution.runs])
    if METHODS[solution.method].iterative:
        fit = measures.trajectory_fit(solution.runs)
        row["distortion_gap"] = starts.min() - max(run.distortion[-1] for run in solution.runs)
    else:
        fit = measures.fit_line(starts, solution.run_cuts)
    return row | {"correlation": fit and fit.correlation}


def _tidy(column: str, value: Any) -> Any:
    """Short in a file: whole numbers without a point, and no digits that are only noise."""
    if not isinstance(value, float):
        return value
    return without_point(float(f"{value:.5g}" if column in _ROUNDED else value))
