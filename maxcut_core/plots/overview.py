"""A picture of any graph, before it is cut."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.graphs import Graph
from maxcut_core.graphs.layout import Layout
from maxcut_core.plots import style
from maxcut_core.plots.drawing import grid_axes, names_trace, side_traces
from maxcut_core.plots.style import ACCENT, ALERT, MUTED, Spec, axis, line

_MOST_BARS = 60


def overview_figure(graph: Graph, layout: Layout | None, height: int = 400) -> go.Figure:
    """The graph itself where it can be drawn, and otherwise how its degrees are spread."""
    name = style.plain(graph.name)
    if layout is None:
        return _degree_figure(graph, f"{name} is too large to draw. Its degrees:", height)
    ends = layout.places[np.stack([graph.u, graph.v], axis=1)]
    drawn = np.abs(ends[:, 0] - ends[:, 1]).sum(axis=1) == 1 if layout.grid else graph.weights != 0
    width, negative = float(np.interp(graph.m, [25, 600, 10_000], [2, 1, 0.5])), graph.weights < 0
    kinds = ("Positive", MUTED, "solid", ~negative), ("Negative", ALERT, "dot", negative)
    x, y = ends.transpose(2, 0, 1)
    traces = [
        line(style.joined(x[drawn & its]), style.joined(y[drawn & its]), kind, colour, width, dash)
        for kind, colour, dash, its in kinds
    ]
    if layout.grid:
        traces[1]["line"] |= {"dash": "solid", "width": 2 * width}
        title = f"{name}: a {layout.grid[0]} × {layout.grid[1]} grid whose borders join up"
        axes = grid_axes(layout.grid)
    else:
        x, y = layout.places.T.tolist()
        labels = list(map(style.plain, graph.labels))
        vertices: Spec = side_traces(graph)[0] | {"x": x, "y": y, "text": labels}
        vertices["marker"]["color"] = ACCENT
        traces.append(vertices | {"hovertemplate": "Vertex %{text}<extra></extra>"})
        traces.append(names_trace(graph, layout, height))
        title, axes = (
            name,
            style.hidden_axes(style.padded_range(x, 0.1), style.padded_range(y, 0.1)),
        )
    return style.figure(title, traces, height, showlegend=bool(negative.any()), **axes)


def _degree_figure(graph: Graph, title: str, height: int) -> go.Figure:
    least = int(graph.degrees.min())
    width = int(np.ptp(graph.degrees)) // _MOST_BARS + 1
    counts = np.bincount((graph.degrees - least) // width)
    firsts = least + width * np.arange(len(counts))
    bars: Spec = {
        "type": "bar",
        "x": firsts + (width - 1) / 2,
        "y": counts,
        "marker": {"color": ACCENT},
        "customdata": [f"{d} to {d + width - 1}" if width > 1 else str(d) for d in firsts],
        "hovertemplate": "%{y:,} of degree %{customdata}<extra></extra>",
    }
    # A few hubs would otherwise have no bar to see.
    scale = {"type": "log", "dtick": 1} if counts.max() > 300 * counts[counts > 0].min() else {}
    reach = [least - width - 1, int(firsts[-1]) + 2 * width]
    whole = {"dtick": 1} if reach[1] - reach[0] < 10 else {}
    return style.figure(
        title,
        [bars],
        height,
        xaxis=axis("Degree: the edges at a vertex", range=reach, showgrid=False, **whole),
        yaxis=axis("Vertices", **scale),
        showlegend=False,
    )
