"""One graph's share of a sweep, as rows. It needs no file, so it can run on any worker."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from maxcut_core import measures
from maxcut_core.analysis.comparison import load_kernels, measures_row
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.graphs import Graph
from maxcut_core.rounding import Rounding, round_vectors
from maxcut_core.rounding.method import Method
from maxcut_core.rounding.own.failures import MethodError
from maxcut_core.rounding.registry import BASELINE, find_method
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


def version_cell(method: Method) -> str:
    """The package's version, and after a + that of a user's method."""
    return f"{__version__}+{method.version}" if method.version else __version__


def method_version(cell: str) -> str:
    return cell.partition("+")[2]


def trial(
    graph: Graph,
    cells: Sequence[Cell],
    conditions: Conditions,
    progress: Progress = silent,
    *,
    methods: Mapping[str, Method] | None = None,
    warn: Callable[[str], None] = silent,
    fail: Callable[[str], None] | None = None,
) -> list[Row]:
    """A row for each cell, given in the order of their seeds. One relaxation serves them all.

    `methods` are the cells' methods, pinned; by default they are looked up. Given `fail`, a user's
    method that fails is reported there and gets no further rows for this graph.
    """
    load_kernels()
    relaxation = relax(graph, solver=conditions.solver, tol=conditions.tol, progress=progress)
    for warning in relaxation.warnings:
        warn(warning)
    names = {cell.method for cell in cells}
    working = dict(methods or {name: find_method(name).pinned() for name in names})
    roundings: dict[str, Rounding] = {}

    def solution(method: Method, polish: str, seed: int) -> Solution:
        known = roundings.get(method.name)
        if known is None or (known.seed != seed and method.randomised):
            known = roundings[method.name] = round_vectors(
                relaxation, method, runs=conditions.runs, seed=seed, progress=progress
            )
        return polished(replace(known, seed=seed), polish, conditions.budget, progress)

    common, rows = _graph_columns(relaxation), []
    for seed, polish in dict.fromkeys((cell.seed, cell.polish) for cell in cells):
        # Annealing RR too would double the time. Readers take it from RR's own rows, if any.
        baseline = None if polish == "anneal" else solution(find_method(BASELINE), polish, seed)
        shared, group = common | conditions.columns(polish) | {"seed": seed}, []
        for name in [cell.method for cell in cells if (cell.seed, cell.polish) == (seed, polish)]:
            if (method := working.get(name)) is None:
                continue
            try:
                group.append(_method_columns(method, solution(method, polish, seed), baseline))
            except MethodError as error:
                if fail is None:
                    raise
                fail(str(error))
                del working[name]
        if conditions.equal_time and baseline and group:
            race = race_hyperplanes(baseline, max(row["seconds"] for row in group), progress)
            for row in group:
                cut, runs = race.after(row["seconds"], conditions.runs)
                row |= {"equal_time_rr_cut": cut, "equal_time_rr_runs": runs}
        rows += [row | shared for row in group]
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
        "format": FORMAT,
    }


def _method_columns(method: Method, solution: Solution, baseline: Solution | None) -> Row:
    row = measures_row(solution, baseline) | {"version": version_cell(method)}
    if baseline:
        row |= {"rr_cut": baseline.cut, "rr_alpha": baseline.alpha}
    if solution.polish != "none":
        return row
    starts = np.array([run.distortion[0] for run in solution.runs])
    if method.iterative:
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
