"""A picture of any graph, before it is cut."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.graphs import Graph
from maxcut_core.graphs.layout import Layout
from maxcut_core.plots import style
from maxcut_core.plots.drawing import grid_axes, side_traces
from maxcut_core.plots.style import ACCENT, ALERT, MUTED, PAPER, Spec, axis, line

_MOST_BINS = 80


def overview_figure(graph: Graph, layout: Layout | None, height: int = 400) -> go.Figure:
    """The graph itself where it can be drawn, and otherwise where its edges lie in its matrix."""
    name = style.plain(graph.name)
    if layout is None:
        return _density_figure(graph, f"Adjacency matrix of {name}", height)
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
        title, axes = (
            name,
            style.hidden_axes(style.padded_range(x, 0.1), style.padded_range(y, 0.1)),
        )
    return style.figure(title, traces, height, showlegend=bool(negative.any()), **axes)


def _density_figure(graph: Graph, title: str, height: int) -> go.Figure:
    block = -(-graph.n // _MOST_BINS)
    bins = -(-graph.n // block)
    counts = np.bincount(graph.u // block * bins + graph.v // block, minlength=bins**2)
    counts = counts.reshape(bins, bins) + counts.reshape(bins, bins).T
    cells: Spec = {
        "type": "heatmap",
        "z": counts.tolist(),
        "zmin": 0,
        "zmax": max(1.0, float(np.quantile(counts, 0.995))),  # a hub would wash out the rest
        "colorscale": [[0, PAPER], [1, ACCENT]],
        "colorbar": {"title": {"text": "Edges"}, "thickness": 12, "outlinewidth": 0, "len": 0.6},
        "hovertemplate": f"%{{z}} edges in this block of {block} × {block}<extra></extra>",
    }
    cells |= {"x0": block / 2, "dx": block, "y0": block / 2, "dy": block}
    square = {"showgrid": False, "constrain": "domain", "nticks": 5}
    return style.figure(
        title,
        [cells],
        height,
        xaxis=axis("Vertex", **square),
        yaxis=axis("Vertex", autorange="reversed", scaleanchor="x", **square),
    )
