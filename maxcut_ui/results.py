"""The library's results for the sidebar's settings, each computed once."""

import copy
from collections.abc import Callable
from functools import partial

import pandas as pd
import streamlit as st

from maxcut_core import METHODS, BestCut, Graph, Relaxation, Solution, relax, solve
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.analysis.ladder import Rounded, summarise
from maxcut_core.experiments import table
from maxcut_core.graphs.layout import Layout, lay_out
from maxcut_core.projection import Projection, principal_components
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.runtime.progress import Progress
from maxcut_core.store.cache import cached_relax
from maxcut_ui.compute import jobs, private, processes
from maxcut_ui.panels import own_graphs
from maxcut_ui.panels.sidebar import Settings

_MOST_LIGHT_PLUGIN_VERTICES = 1_000  # a plug-in may well take quadratic time


def relaxation_key(settings: Settings) -> tuple:
    # Results carry their graph, so its name and labels belong to the key too.
    return settings.graph.identity, settings.solver, settings.tol


def relaxation(settings: Settings) -> Relaxation:
    graph, solver, tol = settings.graph, settings.solver, settings.tol

    def work(progress: Progress) -> tuple[Relaxation, list[str]]:
        troubles: list[str] = []
        if own_graphs.is_private(settings.graph_name):  # leaves nothing on the server's disk
            return relax(graph, solver=solver, tol=tol, progress=progress), troubles
        return cached_relax(graph, solver, tol, troubles.append, progress), troubles

    key = "relaxation", *relaxation_key(settings)
    relaxed, troubles = jobs.result(key, work, jobs.is_heavy(graph.n, graph.m) or solver == "scs")
    if troubles:
        st.session_state["disk_trouble"] = troubles[0]
    return relaxed


def solution(settings: Settings, method: str | None = None) -> Solution:
    return jobs.result(*solution_request(settings, relaxation(settings), method or settings.method))


def solution_request(settings: Settings, relaxed: Relaxation, name: str) -> jobs.Request:
    method = METHODS[name]
    runs, seed = (settings.runs, settings.seed) if method.randomised else (1, 0)
    work = partial(solve, relaxed, method, runs=runs, seed=seed)
    # Compare shows its time, which includes compiling until the kernels are loaded.
    key = "solution", name, runs, seed, load_kernels.cache_info().currsize
    slow = method.own and settings.graph.n > _MOST_LIGHT_PLUGIN_VERTICES
    return rounding_request(settings, relaxed, key, work, slow)


def rounding_request(
    settings: Settings, relaxed: Relaxation, key: tuple, work: Callable, slow: bool = False
) -> jobs.Request:
    """For `work(progress=…)` on the relaxation: in a helper process, unless it is heavy."""
    key = *key, *relaxation_key(settings)
    if slow or jobs.is_heavy(settings.graph.n, settings.graph.m, settings.runs):
        return jobs.Request(key, lambda progress: work(progress=progress), heavy=True)
    return jobs.Request(key, partial(processes.run, work, relaxed))


def rounded(settings: Settings) -> Rounded:
    work = partial(summarise, solution(settings), solution(settings, BASELINE))
    key = "walked", settings.method, settings.runs, settings.seed, *relaxation_key(settings)
    heavy = jobs.is_heavy(settings.graph.n, settings.graph.m, settings.runs)
    return jobs.result(key, lambda progress: work(), heavy)


def best_found(graph: Graph) -> BestCut | None:
    """What this visitor's searches on the Solve page have reached."""
    return private.things("cuts").get(graph.identity)


def keep_best(best: BestCut) -> None:
    kept = best_found(best.graph)
    if kept is None or best.cut > kept.cut or best.upper_bound < kept.upper_bound:
        private.keep("cuts", best.graph.identity, copy.copy(best))  # without its search tree


def stored_sweep() -> pd.DataFrame:
    return jobs.result(("stored sweep",), lambda progress: table.stored())


def layout(graph: Graph) -> Layout | None:
    return jobs.result(("layout", graph.identity), lambda progress: lay_out(graph))


def projection(settings: Settings) -> Projection:
    relaxed = relaxation(settings)
    return jobs.result(
        ("projection", *relaxation_key(settings)),
        lambda progress: principal_components(relaxed),
        jobs.is_heavy(settings.graph.n, settings.graph.m),
    )
