"""One method's runs as paths through cost and cut: the figure, and the tracks that move it."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.plots import style
from maxcut_core.plots.scene import compact, paths_track
from maxcut_core.plots.style import ALERT, INK, MUTED, NUMBER, PAPER, Spec, axis, line, points
from maxcut_core.rounding import Run
from maxcut_core.rounding.built_in import SQUEEZE
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import fixed, number

COST_TITLES = {"distortion": "Distortion", "cosine_cost": "Cosine cost"}
_FROM_RR = ("K-MeansNM", SQUEEZE)  # each of their runs starts with RR's cut
_TRAILS, _FOLLOWED, _ENDS, _HEADS, _FOLLOWED_HEAD = range(5)
_OUTLINE = {"color": PAPER, "width": 1}


def runs_figure(
    solution: Solution,
    baseline: Solution | None,
    follow: int | None,
    cost: str,
    height: int,
    beside: Sequence[Run] | None = None,
) -> go.Figure:
    """`beside` is for one of two figures: the other's runs, which its axes must cover too."""
    runs, method = solution.runs, solution.method
    moves = any(run.steps > 1 for run in runs)
    ends = "Ends" if moves else style.plain(method)
    chosen = [] if follow is None or not moves else [runs[follow]]
    trails_x, trails_y = map(_with_gaps, _paths(runs, cost))
    followed_x, followed_y = map(_with_gaps, _paths(chosen, cost))
    colour = style.method_colour(method)
    traces = [
        line(trails_x, trails_y, "Trails", colour, 1.2, opacity=0.35, showlegend=False),
        line(followed_x, followed_y, f"Run {(follow or 0) + 1}", INK, 2.5),
        _run_points(runs, cost, -1, ends, style.method_marker(method, 9, line=_OUTLINE)),
        _run_points(runs, cost, -1, "Moving", _moving_marker(method), x=[], y=[], showlegend=False),
        points([], [], "Followed", {"color": INK, "size": 12}, showlegend=False, hoverinfo="skip"),
        *_start_traces(solution, baseline, cost, moves),
        *_fit_traces(runs, cost),
        _best_point(solution, cost),
    ]
    shown = [*runs, *(baseline.runs if baseline else ()), *(beside or ())]
    costs, cuts = (np.concatenate(paths) for paths in _paths(shown, cost))
    across = COST_TITLES[cost]
    if beside is None:
        across += " of the original vectors" if runs[0].moves_vectors else ""
        across += " (lower is tighter)"
    return style.figure(
        f"{style.plain(method)} on {style.plain(solution.graph.name)}",
        traces,
        height,
        xaxis=axis(across, range=style.padded_range(costs)),
        yaxis=axis("Cut", range=style.padded_range(cuts, 0.08)),
        showlegend=beside is None,  # legends of unequal height would give unequal scales
        **_baseline_rule(baseline),
    )


def runs_tracks(runs: Sequence[Run], follow: int | None, cost: str, place: int) -> list[Spec]:
    """For a `runs_figure` at position `place` in its scene."""
    if all(run.steps == 1 for run in runs):
        return []
    traces = {"trail": (place, _TRAILS), "heads": (place, _HEADS), "ends": (place, _ENDS)}
    tracks = [paths_track(*_paths(runs, cost), **traces)]
    if follow is not None:
        traces = {"trail": (place, _FOLLOWED), "heads": (place, _FOLLOWED_HEAD)}
        tracks.append(paths_track(*_paths([runs[follow]], cost), **traces))
    return tracks


def best_so_far(runs: Sequence[Run], steps: int) -> np.ndarray:
    """The largest cut of any run up to each step."""
    best = np.full(steps, -np.inf)
    for run in runs:
        np.maximum(best[: run.steps], run.cut, out=best[: run.steps])
    return np.maximum.accumulate(best)


def _moving_marker(method: str) -> Spec:
    return style.method_marker(method, 9, color=PAPER) | {
        "line": {"color": style.method_colour(method), "width": 2}
    }


def _paths(runs: Sequence[Run], cost: str) -> tuple[list, list]:
    return [getattr(run, cost) for run in runs], [run.cut for run in runs]


def _with_gaps(paths: list[np.ndarray]) -> np.ndarray:
    """Several paths as one. Plotly copies an array much more quickly than a list."""
    if not paths:
        return np.zeros(0)
    ends = np.cumsum([len(path) for path in paths])
    return np.insert(compact(np.concatenate(paths)), ends, np.nan)


def _hover(cost: str, subject: str) -> str:
    return f"{subject}<br>Cut %{{y:{NUMBER}}}<br>{COST_TITLES[cost]} %{{x:,.5~g}}<extra></extra>"


def _run_points(
    runs: tuple[Run, ...], cost: str, step: int, name: str, marker: Spec, **more: object
) -> Spec:
    x, y = (np.array([path[step] for path in paths]) for paths in _paths(runs, cost))
    trace = points(x, y, name, marker, customdata=np.arange(1, len(runs) + 1))
    return trace | {"hovertemplate": _hover(cost, "Run %{customdata}")} | more


def _start_traces(
    solution: Solution, baseline: Solution | None, cost: str, moves: bool
) -> list[Spec]:
    square = style.method_marker("RR", 8, line=_OUTLINE)
    starts_at_rr = solution.method in (BASELINE, *_FROM_RR)
    traces = []
    if moves or solution.method in _FROM_RR:
        own = {"symbol": "circle-open", "size": 7, "color": style.method_colour(solution.method)}
        name, marker = ("RR starts", square) if starts_at_rr else ("Starts", own)
        traces.append(_run_points(solution.runs, cost, 0, name, marker))
    if baseline and not starts_at_rr:
        unclickable = {"customdata": None, "hovertemplate": _hover(cost, "RR")}
        traces.append(_run_points(baseline.runs, cost, 0, "RR's cuts", square, **unclickable))
    return traces


def _fit_traces(runs: tuple[Run, ...], cost: str) -> list[Spec]:
    fit = measures.trajectory_fit(runs, cost)
    if fit is None or runs[0].moves_vectors:  # those are not meant to tighten the clusters
        return []
    x = np.array([fit.low, fit.high])
    name = f"Fit, r = {fixed(fit.correlation, 2)}"
    return [line(x, fit.intercept + fit.slope * x, name, ALERT, 2.5, "dash")]


def _best_point(solution: Solution, cost: str) -> Spec:
    index = solution.rounding.best_run
    run = solution.runs[index]
    return points(
        [float(getattr(run, cost)[run.best_step])],
        [run.best_cut],
        f"Best, {number(run.best_cut)}",
        {"symbol": "star", "size": 19, "color": "#ffc933", "line": {"color": INK, "width": 1.2}},
        customdata=[index + 1],
        hovertemplate=_hover(cost, f"Run {index + 1}, step {run.best_step}"),
    )


def _baseline_rule(baseline: Solution | None) -> Spec:
    if baseline is None:
        return {}
    best = max(run.best_cut for run in baseline.runs)
    text = f"RR's best, {number(best)}"
    label = style.note(text, 1, best, MUTED, xref="x domain", xanchor="right", yanchor="bottom")
    return {"shapes": [style.rule("y", best)], "annotations": [label]}
