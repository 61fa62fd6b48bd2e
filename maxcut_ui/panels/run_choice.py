"""Which run a page follows."""

import streamlit as st

from maxcut_core import Solution
from maxcut_ui.widgets import controls

_BEST = "best"


def choose(solution: Solution) -> int:
    """The chosen run's index."""
    options = [_BEST, *map(str, range(1, len(solution.runs) + 1))]
    chosen = controls.choice("Follow run", "run", options, width=150)
    return solution.rounding.best_run if chosen == _BEST else int(chosen) - 1


def select(number: str) -> None:
    st.session_state["run"] = number
