"""Cut against mean |height|: random hyperplanes, and runs that turn one of them."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from maxcut_core.analysis.height_link import HeightLink, mean_heights
from maxcut_core.analysis.replay import Replay
from maxcut_core.plots import style
from maxcut_core.plots.scene import compact
from maxcut_core.plots.style import ALERT, NUMBER, PAPER, Spec, axis, line, points
from maxcut_core.text.formatting import fixed

_MEASURES = f"Cut %{{y:{NUMBER}}}<br>Mean |height| %{{x:.3f}}<extra></extra>"


def link_figure(link: HeightLink, replays: Sequence[Replay], height: int) -> go.Figure:
    marker = style.method_marker("RR", 6, opacity=0.5)
    hover = f"A random hyperplane<br>{_MEASURES}"
    x, y = compact(link.mean_heights, 4), compact(link.cuts)
    traces = [points(x, y, "Random hyperplanes", marker, hovertemplate=hover)]
    if fit := link.fit:
        ends, name = np.array([fit.low, fit.high]), f"Their fit, r = {fixed(fit.correlation, 2)}"
        traces.append(line(ends, fit.intercept + fit.slope * ends, name, ALERT, 2.5, "dash"))
    traces += map(_run_trace, replays)
    across, up = (style.padded_range(np.concatenate([t[name] for t in traces])) for name in "xy")
    return style.figure(
        "Cut against mean |height|",
        traces,
        height,
        xaxis=axis("Mean |height| (larger is further from the crowd)", range=across),
        yaxis=axis("Cut", range=up),
        showlegend=True,
    )


def _run_trace(replay: Replay) -> Spec:
    method, run = replay.followed.solution.method, replay.followed.run
    return points(
        mean_heights(replay.heights),
        run.cut,
        f"{style.plain(method)}, run {replay.followed.place + 1}",
        style.method_marker(method, 10, line={"color": PAPER, "width": 1}),
        mode="lines+markers",
        line={"color": style.method_colour(method), "width": 2.5},
        customdata=list(range(run.steps)),
        hovertemplate=f"Step %{{customdata}}<br>{_MEASURES}",
    )
