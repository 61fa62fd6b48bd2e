"""The paper's Figure 1: runs on their way through distortion-vs-cut space."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.plots import style
from maxcut_core.plots.scene import Scene, compact, paths_track, timeline
from maxcut_core.plots.style import ALERT, INK, MUTED, NUMBER, PAPER, Spec, axis, line, points
from maxcut_core.rounding import Run
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import fixed, number

COST_TITLES = {"distortion": "Distortion", "cosine_cost": "Cosine cost"}
_TRAILS, _FOLLOWED, _ENDS, _HEADS, _FOLLOWED_HEAD = range(5)


def trajectory_figure(
    solution: Solution,
    baseline: Solution | None = None,
    *,
    follow: int | None = None,
    cost: str = "distortion",
    height: int = 440,
) -> go.Figure:
    """Every run's path. `baseline` adds RR's cuts; `follow` picks a run out, counted from 0.

    `cost` is "distortion" (the paper's Eq. 5) or "cosine_cost" (what 2-means lowers).
    """
    runs, method = solution.runs, solution.method
    costs, cuts = _paths(runs, cost)
    moves = any(run.steps > 1 for run in runs)
    ends = {"Ends" if moves else method: style.method_marker(method, 9, line=_OUTLINE)}
    chosen = [] if follow is None or not moves else [follow]
    trails = style.joined(map(compact, costs)), style.joined(map(compact, cuts))
    followed = style.joined(costs[i] for i in chosen), style.joined(cuts[i] for i in chosen)
    traces = [
        line(*trails, "Trails", style.method_colour(method), 1.2, opacity=0.35, showlegend=False),
        line(*followed, f"Run {(follow or 0) + 1}", INK, 2.5),
        *(_run_points(runs, cost, -1, name, marker) for name, marker in ends.items()),
        _run_points(runs, cost, -1, "Moving", _moving_marker(method), x=[], y=[], showlegend=False),
        points([], [], "Followed", {"color": INK, "size": 12}, showlegend=False, hoverinfo="skip"),
        *_start_traces(solution, baseline, cost, moves),
        *_fit_traces(runs, cost),
        _best_point(solution, cost),
    ]
    shown = [*runs, *(baseline.runs if baseline else ())]
    all_costs, all_cuts = (np.concatenate(paths) for paths in _paths(shown, cost))
    return style.figure(
        f"{method} on {style.plain(solution.graph.name)}",
        traces,
        height,
        xaxis=axis(f"{COST_TITLES[cost]} (lower is tighter)", range=style.padded_range(all_costs)),
        yaxis=axis("Cut", range=style.padded_range(all_cuts, 0.08)),
        showlegend=True,
        **_baseline_rule(baseline),
    )


def trajectory_scene(
    solution: Solution,
    baseline: Solution | None = None,
    *,
    follow: int | None = None,
    cost: str = "distortion",
    height: int = 440,
    autoplay: bool = False,
) -> Scene:
    """`trajectory_figure` in motion, beside the followed run's cut and cost per step."""
    runs = solution.runs
    main = trajectory_figure(solution, baseline, follow=follow, cost=cost, height=height)
    name = f"{solution.method} on {solution.graph.name}"
    steps = max(run.steps for run in runs)
    if steps == 1:
        return Scene(name, [[main]])
    columns = [[main]]
    tracks = [
        paths_track(*_paths(runs, cost), trail=(0, _TRAILS), heads=(0, _HEADS), ends=(0, _ENDS))
    ]
    if follow is not None:
        run, half = runs[follow], (height - 28) // 2
        own_path = _paths([run], cost)
        tracks.append(paths_track(*own_path, trail=(0, _FOLLOWED), heads=(0, _FOLLOWED_HEAD)))
        series = {"Cut": run.cut, COST_TITLES[cost]: getattr(run, cost)}
        columns.append([per_step_figure(f"Run {follow + 1}", *s, half) for s in series.items()])
        tracks += [per_step_track(i, values) for i, values in enumerate(series.values(), 1)]
    captions = [_caption(runs, step, steps) for step in range(steps)]
    identity = f"{name} {solution.rounding.seed}"
    return Scene(
        name, columns, (7, 3), timeline(captions, tracks, autoplay=autoplay, identity=identity)
    )


def per_step_figure(
    subject: str, measure: str, values: np.ndarray, height: int, step_name: str = "Step"
) -> go.Figure:
    """One measure against the step, to be moved by `per_step_track`."""
    steps = np.arange(len(values))
    hover: Spec = {
        "hoverinfo": None,
        "hovertemplate": f"{step_name} %{{x}}: %{{y:{NUMBER}}}<extra></extra>",
    }
    traces = [
        line(steps, values, measure, style.FAINT, **hover),
        line(steps, values, measure, INK, 2.5),
        points(steps[-1:], values[-1:], measure, {"color": INK, "size": 10}, hoverinfo="skip"),
    ]
    whole_steps = {"dtick": 1} if len(values) < 7 else {"nticks": 6}
    return style.figure(
        f"{subject}: {measure.lower()}",
        traces,
        height,
        xaxis=axis(step_name, range=style.padded_range(steps), fixedrange=True, **whole_steps),
        yaxis=axis(measure, range=style.padded_range(values, 0.1), nticks=5, fixedrange=True),
        showlegend=False,
    )


def per_step_track(figure: int, values: np.ndarray) -> Spec:
    return paths_track([np.arange(len(values))], [values], trail=(figure, 1), heads=(figure, 2))


_OUTLINE = {"color": PAPER, "width": 1}


def _moving_marker(method: str) -> Spec:
    return style.method_marker(method, 9, color=PAPER) | {
        "line": {"color": style.method_colour(method), "width": 2}
    }


def _paths(runs: list[Run] | tuple[Run, ...], cost: str) -> tuple[list, list]:
    return [getattr(run, cost) for run in runs], [run.cut for run in runs]


def _hover(cost: str, subject: str) -> str:
    return f"{subject}<br>Cut %{{y:{NUMBER}}}<br>{COST_TITLES[cost]} %{{x:,.5~g}}<extra></extra>"


def _run_points(
    runs: tuple[Run, ...], cost: str, step: int, name: str, marker: Spec, **more: object
) -> Spec:
    x, y = ([float(path[step]) for path in paths] for paths in _paths(runs, cost))
    numbers = list(range(1, len(runs) + 1))
    trace = points(x, y, name, marker, customdata=numbers)
    return trace | {"hovertemplate": _hover(cost, "Run %{customdata}")} | more


def _start_traces(
    solution: Solution, baseline: Solution | None, cost: str, moves: bool
) -> list[Spec]:
    square = style.method_marker("RR", 8, line=_OUTLINE)
    starts_at_rr = solution.method in ("RR", "K-MeansNM")
    traces = []
    if moves or solution.method == "K-MeansNM":
        own = {"symbol": "circle-open", "size": 7, "color": style.method_colour(solution.method)}
        name, marker = ("RR starts", square) if starts_at_rr else ("Starts", own)
        traces.append(_run_points(solution.runs, cost, 0, name, marker))
    if baseline and not starts_at_rr:
        unclickable = {"customdata": None, "hovertemplate": _hover(cost, "RR")}
        traces.append(_run_points(baseline.runs, cost, 0, "RR's cuts", square, **unclickable))
    return traces


def _fit_traces(runs: tuple[Run, ...], cost: str) -> list[Spec]:
    fit = measures.trajectory_fit(runs, cost)
    if fit is None:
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


def _caption(runs: tuple[Run, ...], step: int, steps: int) -> str:
    best = max(float(run.cut[: step + 1].max()) for run in runs)
    moving = sum(run.steps - 1 > step for run in runs)
    return f"Step {step} of {steps - 1} · best cut {number(best)} · {moving} moving"
