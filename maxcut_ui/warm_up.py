"""Compile and import ahead of the first visitor."""

import threading

import pandas  # noqa: F401  Plotly fails if it meets pandas half imported by another thread.
from threadpoolctl import threadpool_limits

from maxcut_core import relax, solve
from maxcut_core.comparison import rehearse
from maxcut_core.plots import trajectory_scene
from maxcut_core.projection import principal_components


def start() -> None:
    # Visitors bring their own threads, and idle BLAS threads would spin against them. This call
    # can deadlock with an import in another thread, so it comes before there is one.
    threadpool_limits(1)
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()


def _warm_up() -> None:
    """In the order of need: Home's figure first, then the other pages."""
    relaxation = relax("G11")
    trajectory_scene(solve(relaxation, runs=2))
    rehearse()
    principal_components(relaxation)
