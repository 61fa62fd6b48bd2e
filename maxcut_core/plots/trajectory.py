"""The paper's Figure 1: runs on their way through distortion-vs-cut space."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots.per_step import per_step_figure, per_step_track
from maxcut_core.plots.runs import COST_TITLES, best_so_far, runs_figure, runs_tracks
from maxcut_core.plots.scene import CAPTION_HEIGHT, Scene, timeline
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import number


def trajectory_figure(
    solution: Solution,
    baseline: Solution | None = None,
    *,
    follow: int | None = None,
    cost: str = "distortion",
    height: int = 440,
) -> go.Figure:
    """Every run's path, as its cut against the cost of its clusters.

    Args:
        solution: The method's result, from `solve`.
        baseline: RR's result on the same relaxation, whose cuts are then drawn too.
        follow: A run to pick out, counted from 0.
        cost: "distortion" (the paper's Eq. 5) or "cosine_cost" (what 2-means lowers). Both are
            measured on the relaxation's vectors, also for Squeeze, which moves a copy of them.
        height: In pixels.

    Returns:
        A Plotly figure that stands still.

    >>> from maxcut_core import solve
    >>> trajectory_figure(solve("karate"), follow=0).layout.title.text
    'K-MeansNM on karate'
    """
    return runs_figure(solution, baseline, follow, cost, height)


def trajectory_scene(
    solution: Solution,
    baseline: Solution | None = None,
    *,
    follow: int | None = None,
    cost: str = "distortion",
    height: int = 440,
    autoplay: bool = False,
) -> Scene:
    """`trajectory_figure` in motion, with Play and a slider over the steps.

    Args:
        solution: The method's result, from `solve`.
        baseline: RR's result on the same relaxation, whose cuts are then drawn too.
        follow: A run to pick out, counted from 0. Its cut and cost per step are drawn beside.
        cost: "distortion" or "cosine_cost", as for `trajectory_figure`.
        height: In pixels.
        autoplay: Whether it starts by itself, unless the viewer has asked for reduced motion.

    Returns:
        A scene, which plays in a notebook. Its `to_html` gives one file that plays offline.

    >>> from maxcut_core import solve
    >>> trajectory_scene(solve("karate"), autoplay=True).to_html()[:15]
    '<!doctype html>'
    """
    runs, name = solution.runs, f"{solution.method} on {solution.graph.name}"
    columns = [[runs_figure(solution, baseline, follow, cost, height)]]
    lengths = np.array([run.steps for run in runs])
    if (steps := int(lengths.max())) == 1:
        return Scene(name, columns)
    tracks = runs_tracks(runs, follow, cost, 0)
    if follow is not None:
        run, half = runs[follow], (height - CAPTION_HEIGHT) // 2
        series = {"Cut": run.cut, COST_TITLES[cost]: getattr(run, cost)}
        columns.append([per_step_figure(f"Run {follow + 1}", *s, half) for s in series.items()])
        tracks += [per_step_track(i, values) for i, values in enumerate(series.values(), 1)]
    moving = len(runs) - np.bincount(lengths - 1).cumsum()
    captions = [
        f"Step {step} of {steps - 1} · best cut {number(best)} · {moving[step]} moving"
        for step, best in enumerate(best_so_far(runs, steps).tolist())
    ]
    identity = f"{name} {solution.rounding.seed}"
    return Scene(
        name, columns, (7, 3), timeline(captions, tracks, autoplay=autoplay, identity=identity)
    )
