"""The best cut over the time spent annealing."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import style
from maxcut_core.plots.style import ALERT, INK, NUMBER, axis, line, points
from maxcut_core.text.formatting import number


def annealing_figure(
    records: list[tuple[float, float]], now: float, budget: float, goal: tuple[str, float]
) -> go.Figure:
    """`records` are (seconds, cut), from the cut that was given. `goal` is a level to mark."""
    seconds, cuts = np.array([*records, (max(now, records[-1][0]), records[-1][1])]).T
    hover = f"After %{{x:.2f}} s: %{{y:{NUMBER}}}<extra></extra>"
    curve = line(seconds, cuts, "Best cut", ALERT, 3, line={"shape": "hv"}, hovertemplate=hover)
    ends = points(seconds[[0, -1]], cuts[[0, -1]], "Ends", {"color": [INK, ALERT], "size": 10})
    name, level = goal
    place = {"xref": "x domain", "xanchor": "left", "yanchor": "bottom"}
    return style.figure(
        "Best cut while annealing",
        [curve | {"hoverinfo": None}, ends | {"hovertemplate": hover}],
        300,
        xaxis=axis("Seconds", range=[-0.02 * budget, 1.03 * budget]),
        yaxis=axis("Cut", range=style.padded_range([*cuts, level], 0.15)),
        shapes=[style.rule("y", level)],
        annotations=[style.note(f"{name} {number(level)}", 0, level, **place)],
        showlegend=False,
    )
