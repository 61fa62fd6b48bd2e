"""The best cut and the tightest bound, closing in over the time spent searching."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import style
from maxcut_core.plots.style import ACCENT, INK, NUMBER, axis, line


def search_figure(history: Sequence[tuple[float, float, float]], height: int = 420) -> go.Figure:
    """`history` holds (seconds, cut, bound) at each change, and at the end."""
    seconds, cuts, bounds = np.array(history).T.copy()
    # The first bound may be the sum of all weights, which would flatten both curves.
    top = min(bounds[0], bounds[-1] + max(bounds[-1] - cuts[0], 0) / 2)
    traces = [
        line(
            seconds,
            values,
            name,
            colour,
            3,
            dash,
            line={"shape": "hv"},
            mode="lines+markers",
            marker={"size": [0] * (len(values) - 1) + [11], "opacity": 1},
            hoverinfo=None,
            hovertemplate=f"{name} after %{{x:.2f}} s: %{{y:{NUMBER}}}<extra></extra>",
        )
        for name, values, colour, dash in (
            ("Tightest bound", bounds, INK, "dash"),
            ("Best cut", cuts, ACCENT, "solid"),
        )
    ]
    return style.figure(
        "The optimum lies between these two",
        traces,
        height,
        xaxis=axis("Seconds of searching", rangemode="tozero"),
        yaxis=axis("Cut", range=style.padded_range([cuts[0], top], 0.1)),
    )
