"""Bars over the principal components: the vectors' variance, and a run's axis."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import bars, style
from maxcut_core.plots.scene import frames_track, glide_track
from maxcut_core.plots.style import ACCENT, FAINT, Spec, axis
from maxcut_core.projection import Projection
from maxcut_core.text.formatting import percent

_LEADING = 3
_MOST_BARS = 12


def variance_figure(projection: Projection, components: tuple[int, ...], height: int) -> go.Figure:
    count = len(projection.explained)
    variances = {
        "type": "bar",
        "x": list(range(1, count + 1)),
        "y": 100 * projection.explained,
        "marker": {"color": [ACCENT if i in components else FAINT for i in range(count)]},
        "text": ["●" if i in components else "" for i in range(count)],
        "textposition": "outside",
        "cliponaxis": False,
        "hovertemplate": "PC%{x}: %{y:.1f} %<extra></extra>",
    }
    return style.figure(
        "Explained variance (● in view)" if components else "Explained variance",
        [variances],
        height,
        xaxis=_component_axis(dtick=1 + count // 18),
        yaxis=axis("Variance (%)", rangemode="tozero", fixedrange=True),
        showlegend=False,
    )


def turning_figure(
    projection: Projection, axes: np.ndarray, place: int, height: int
) -> tuple[go.Figure, list[Spec]]:
    """How much of each step's unit axis lies along each component, and the start's outline."""
    shares = (axes @ projection.axes[:_MOST_BARS].T) ** 2
    count, top = shares.shape[1], 50 if shares.max() <= 0.5 else 100
    numbers = list(range(1, count + 1))
    colours = [ACCENT if number <= _LEADING else FAINT for number in numbers]
    leading = [percent(float(share), 0) for share in shares[:, :_LEADING].sum(axis=1)]
    readings = [
        [f"{now} in the first three" + (f", from {leading[0]}" if step else "")]
        for step, now in enumerate(leading)
    ]
    traces = [
        {"type": "bar", "x": numbers, "marker": {"color": colours}}
        | {"hovertemplate": "PC%{x}: %{y:.0f} %<extra></extra>"},
        bars.reading_trace((count + 1) / 2, top),
    ]
    if len(axes) > 1:
        traces.append(bars.start_outline(np.arange(count + 1) + 0.5, 100 * shares[0]))
    figure = style.figure(
        "Where the axis points",
        traces,
        height,
        xaxis=_component_axis(dtick=1 + count // 8, range=[0.4, count + 0.6]),
        yaxis=bars.percent_axis("Share (%)", top),
        bargap=0.12,
        showlegend=False,
    )
    return figure, [
        glide_track((place, 0), y=100 * shares),
        frames_track((place, 1), text=readings),
    ]


def _component_axis(**more: object) -> Spec:
    return axis("Principal component", tick0=1, showgrid=False, fixedrange=True, **more)
