"""The library's results for the sidebar's settings, each computed once."""

import pandas as pd

from maxcut_core import METHODS, Graph, Relaxation, Solution, relax, solve
from maxcut_core.comparison import Comparison, compare, rehearse
from maxcut_core.equal_time import Race
from maxcut_core.experiments import table
from maxcut_core.graphs.layout import Layout, lay_out
from maxcut_core.progress import Progress
from maxcut_core.projection import Projection, principal_components
from maxcut_ui import jobs
from maxcut_ui.sidebar import Settings


def is_heavy(graph: Graph) -> bool:
    return jobs.is_heavy(graph.n, graph.m)


def relaxation_key(settings: Settings) -> tuple:
    # Results carry their graph, so its name and labels belong to the key too.
    return settings.graph.identity, settings.solver, settings.tol


def relaxation(settings: Settings) -> Relaxation:
    graph, solver, tol = settings.graph, settings.solver, settings.tol
    return jobs.result(
        ("relaxation", *relaxation_key(settings)),
        lambda progress: relax(graph, solver=solver, tol=tol, progress=progress),
        is_heavy(graph) or solver == "scs",
    )


def solution(settings: Settings, method: str | None = None) -> Solution:
    relaxed, name = relaxation(settings), method or settings.method
    runs, seed = (settings.runs, settings.seed) if METHODS[name].randomised else (1, 0)
    return jobs.result(
        ("solution", *relaxation_key(settings), name, runs, seed),
        lambda progress: solve(relaxed, name, runs=runs, seed=seed, progress=progress),
        is_heavy(settings.graph),
    )


def comparison(settings: Settings) -> tuple[Comparison, dict[str, Race]]:
    """With RR's race against the clock, for each polish."""
    relaxed, runs, seed = relaxation(settings), settings.runs, settings.seed

    def work(progress: Progress) -> tuple[Comparison, dict[str, Race]]:
        rehearse()
        found = compare(relaxed, runs=runs, seed=seed, progress=progress)
        _ = found.optimum, found.rows  # cached, and so worked out here and not on the page
        return found, {polish: found.race(polish, progress) for polish in found.solutions}

    key = "comparison", *relaxation_key(settings), runs, seed
    return jobs.result(key, work, is_heavy(settings.graph))


def stored_sweep() -> pd.DataFrame:
    return jobs.result(("stored sweep",), lambda progress: table.stored())


def layout(graph: Graph) -> Layout | None:
    return jobs.result(("layout", graph.identity), lambda progress: lay_out(graph))


def projection(settings: Settings) -> Projection:
    relaxed = relaxation(settings)
    return jobs.result(
        ("projection", *relaxation_key(settings)),
        lambda progress: principal_components(relaxed),
        is_heavy(settings.graph),
    )
