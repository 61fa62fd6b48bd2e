"""The one sidebar, and the settings that it gives to every page."""

from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import METHODS, Graph
from maxcut_core.graphs.generators import LARGEST_SEED
from maxcut_core.rounding.registry import DEFAULT_METHOD, plugin_problems
from maxcut_core.rounding.rounding import DEFAULT_RUNS, MOST_RUNS
from maxcut_core.runtime.configuration import limit
from maxcut_core.sdp import scs
from maxcut_core.sdp.solvers import DEFAULT_TOL, SOLVERS
from maxcut_ui.panels import graph_choice
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import caption, literal, notice

_TOLERANCES = ("1e-2", "1e-3", "1e-4", "1e-5", "1e-6")
_IDLE = {"benchmark": ("graph",), "graphs": ("method", "runs", "solver")}


@dataclass(frozen=True)
class Settings:
    graph_name: str  # as the address has it
    graph: Graph
    method: str = DEFAULT_METHOD
    runs: int = DEFAULT_RUNS
    seed: int = 0
    solver: str = "lowrank"
    tol: float = DEFAULT_TOL


def current() -> Settings:
    return st.session_state["settings"]


def last_graph() -> Graph | None:
    """For a page without the sidebar: the graph that it last had, if it was ever shown."""
    return current().graph if "settings" in st.session_state else None


def show(page: str) -> None:
    def place(part: str) -> DeltaGenerator:
        # A control that does nothing on this page is hidden, so that it keeps its value.
        return st.container(key=f"unseen_{part}" if part in _IDLE.get(page, ()) else None)

    with st.sidebar:
        with place("graph"):
            name, graph = graph_choice.choose()
        with place("method"):
            method = controls.choice("Method", "method", list(METHODS), DEFAULT_METHOD)
            extension = "" if METHODS[method].in_paper else " Not one of the paper's nine."
            summary = METHODS[method].summary
            caption((literal(summary) if METHODS[method].own else summary) + extension)
            for problem in plugin_problems():
                notice(problem)
        left, right = place("runs").columns(2)
        with left:
            most = min(limit("MAXCUT_MAX_RUNS"), MOST_RUNS)
            runs = controls.whole_number("Runs", "runs", 1, most, min(DEFAULT_RUNS, most))
        with right:
            seed = controls.whole_number("Seed", "seed", 0, LARGEST_SEED, 0)
        with place("solver").expander("Solver"):
            solver = controls.choice(
                "SDP solver",
                "solver",
                list(SOLVERS),
                help=f"scs is the textbook formulation, for up to {scs.MOST_VERTICES} vertices.",
            )
            tol = controls.choice(
                "Tolerance",
                "tol",
                _TOLERANCES,
                "1e-4",
                help="The relative gap between the relaxed value and its proved bound.",
            )
    if solver == "scs" and (reason := scs.refusal(graph)):
        notice(f"{reason} The lowrank solver is used instead.")
        solver = "lowrank"
    st.session_state["settings"] = Settings(name, graph, method, runs, seed, solver, float(tol))
