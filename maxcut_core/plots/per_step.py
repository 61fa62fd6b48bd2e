"""A measure against the step, with a point that moves along it."""

from collections.abc import Mapping

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import style
from maxcut_core.plots.scene import paths_track
from maxcut_core.plots.style import INK, NUMBER, Spec, axis, line, points


def per_step_figure(subject: str, measure: str, values: np.ndarray, height: int) -> go.Figure:
    """One measure against the step, to be moved by `per_step_track`."""
    traces = _traces(values, measure, {"color": INK, "size": 10})
    return _figure(f"{subject}: {measure.lower()}", measure, traces, height)


def methods_figure(measure: str, by_method: Mapping[str, np.ndarray], height: int) -> go.Figure:
    """A line for each method, to be moved by `per_step_track` with that method's `place`."""
    traces = [
        trace
        for method, values in by_method.items()
        for trace in _traces(values, style.plain(method), style.method_marker(method))
    ]
    return _figure(f"{measure} by step", measure, traces, height)


def per_step_track(figure: int, values: np.ndarray, place: int = 0) -> Spec:
    trail, head = (figure, 3 * place + 1), (figure, 3 * place + 2)
    return paths_track([np.arange(len(values))], [values], trail=trail, heads=head)


def _traces(values: np.ndarray, name: str, marker: Spec) -> list[Spec]:
    """The whole line, faintly; the part behind the point; and the point."""
    steps = np.arange(len(values))
    hover = f"Step %{{x}}: %{{y:{NUMBER}}}<extra></extra>"
    return [
        line(steps, values, name, style.FAINT, hoverinfo=None, hovertemplate=hover),
        line(steps, values, name, marker["color"], 2.5),
        points(steps[-1:], values[-1:], name, marker, hoverinfo="skip"),
    ]


def _figure(title: str, measure: str, traces: list[Spec], height: int) -> go.Figure:
    steps, values = (np.concatenate([trace[name] for trace in traces]) for name in "xy")
    whole_steps = {"dtick": 1} if steps.max() < 6 else {"nticks": 6}
    return style.figure(
        title,
        traces,
        height,
        xaxis=axis("Step", range=style.padded_range(steps), fixedrange=True, **whole_steps),
        yaxis=axis(measure, range=style.padded_range(values, 0.1), nticks=5, fixedrange=True),
        showlegend=False,
    )
