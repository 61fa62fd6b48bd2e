"""Which run a page follows, and which second method it shows."""

import streamlit as st

from maxcut_core import METHODS, Solution
from maxcut_ui.widgets import controls

_BEST = "best"
_NO_METHOD = "(none)"  # no method's name begins like this


def second_method() -> str | None:
    chosen = controls.choice(
        "Second method",
        "versus",
        [_NO_METHOD, *METHODS],
        help="Shown side by side with the sidebar's, on one timeline.",
        width=165,
    )
    return None if chosen == _NO_METHOD else chosen


def choose(*solutions: Solution) -> list[int]:
    """The chosen run's index in each solution. One with too few runs gives its last."""
    counts = [len(solution.runs) for solution in solutions]
    options = [_BEST, *map(str, range(1, max(counts) + 1))]
    chosen = controls.choice("Follow run", "run", options, width=110)
    if chosen == _BEST:
        return [solution.rounding.best_run for solution in solutions]
    return [min(int(chosen), count) - 1 for count in counts]


def select(number: str) -> None:
    st.session_state["run"] = number
