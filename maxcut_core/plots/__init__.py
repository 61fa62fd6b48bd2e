"""Pure functions from results to Plotly figures, and to scenes that animate them."""

from maxcut_core.plots.trajectory import trajectory_figure, trajectory_scene

__all__ = ["trajectory_figure", "trajectory_scene"]
