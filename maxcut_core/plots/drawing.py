"""A graph drawn with a cut. The figure holds the looks; web/cut.js fills it for any sides."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.graphs import Graph
from maxcut_core.graphs.layout import Layout
from maxcut_core.plots import style
from maxcut_core.plots.scene import Scene, compact, cut_track, timeline
from maxcut_core.plots.style import ALERT, FAINT, INK, PAPER, SIDE_COLOURS, Spec, line, points

MOST_LABELLED = 40
# For names beside their vertices, in pixels.
_NAME_SIZE, _LETTER_WIDTH, _LONGEST_NAME, _SIDE_ROOM = 13, 6.2, 16, 55
_POSITIONS = {
    "top center": (0, 1),
    "bottom center": (0, -1),
    "middle right": (1, 0),
    "middle left": (-1, 0),
}


def cut_scene(graph: Graph, layout: Layout, side: np.ndarray, height: int, title: str) -> Scene:
    """One cut, standing still."""
    figure, painter = cut_drawing(graph, layout, 0, height, title)
    still = timeline([title], [cut_track(painter, side[None])])
    return Scene(graph.name, [[figure]], controllers=still)


def cut_drawing(
    graph: Graph, layout: Layout, place: int, height: int, title: str = "The graph"
) -> tuple[go.Figure, Spec]:
    """The figure, for position `place` in its scene, and the settings of its painter."""
    joined = graph.weights != 0
    painter: Spec = {
        "figure": place,
        "x": compact(layout.places[:, 0], 5),
        "y": compact(layout.places[:, 1], 5),
        "u": graph.u[joined].tolist(),
        "v": graph.v[joined].tolist(),
        "negative": (1 * (graph.weights[joined] < 0)).tolist(),
        "labels": [style.plain(label) for label in graph.labels],
        "grid": layout.grid,
    }
    if layout.grid:
        return _grid_figure(layout.grid, title, height), painter
    signed, width = (
        graph.negative_weight < 0,
        float(np.interp(graph.m, [25, 80, 600], [3.5, 2, 0.8])),
    )
    traces = [
        line([], [], "Uncut", FAINT, width / 2),
        line([], [], "Uncut, negative", FAINT, width / 2, "dot", showlegend=signed),
        line([], [], "Cut", INK, width, opacity=1 if graph.m <= 150 else 0.5),
        line([], [], "Cut, negative", ALERT, width, "dot", showlegend=signed),
        *side_traces(graph),
        names_trace(graph, layout, height),
    ]
    axes = style.hidden_axes(*(style.padded_range(column, 0.1) for column in layout.places.T))
    return style.figure(title, traces, height, showlegend=True, **axes), painter


def side_traces(graph: Graph, largest: float = 28) -> list[Spec]:
    """Vertices of side A and of side B, labelled where there is room."""
    labelled, size = _labels_fit_inside(graph), _vertex_size(graph, largest)
    looks = zip(style.SIDE_NAMES, SIDE_COLOURS, style.SIDE_SYMBOLS, strict=True)
    return [
        points(
            [],
            [],
            name,
            {"color": colour, "symbol": symbol, "size": size, "line": {"color": PAPER, "width": 1}},
            mode="markers+text" if labelled else "markers",
            textfont={"color": PAPER, "size": 0.55 * size, "weight": 700},
            hovertemplate=f"Vertex %{{text}}, {name.replace('S', 's')}<extra></extra>",
            showlegend=False,
        )
        for name, colour, symbol in looks
    ]


def _labels_fit_inside(graph: Graph) -> bool:
    return graph.n <= MOST_LABELLED and max(map(len, graph.labels)) <= 2


def _vertex_size(graph: Graph, largest: float = 28) -> float:
    sizes = [largest, 19, 8] if _labels_fit_inside(graph) else [18, 12, 8]
    return float(np.interp(graph.n, [12, MOST_LABELLED, 200], sizes))


def names_trace(graph: Graph, layout: Layout, height: int) -> Spec:
    """Names too long for their markers, wherever they cover nothing. Hubs choose first."""
    places, size = layout.places, _vertex_size(graph)
    pixels = places * 0.75 * height / max(np.ptp(places, axis=0).max(), 1e-9)
    boxes = [(x, y, size / 2, size / 2) for x, y in pixels]  # centre, half width, half height
    left, right, placed = pixels[:, 0].min() - _SIDE_ROOM, pixels[:, 0].max() + _SIDE_ROOM, []
    for vertex in [] if _labels_fit_inside(graph) else np.argsort(-graph.degrees, kind="stable"):
        label = graph.labels[vertex]
        name = label if len(label) <= _LONGEST_NAME else label[: _LONGEST_NAME - 1] + "…"
        half = np.array([_LETTER_WIDTH * len(name), _NAME_SIZE]) / 2
        for position, direction in _POSITIONS.items():
            centre, taken = pixels[vertex] + direction * (half + size / 2 + 1), np.array(boxes)
            clear = (np.abs(taken[:, :2] - centre) >= taken[:, 2:] + half).any(axis=1).all()
            if clear and left + half[0] <= centre[0] <= right - half[0]:
                boxes.append((*centre, *half))
                placed.append((*places[vertex].tolist(), style.plain(name), position))
                break
    x, y, names, positions = map(list, zip(*placed, strict=True)) if placed else ([],) * 4
    return points(
        x,
        y,
        "Names",
        {"size": size, "opacity": 0},
        mode="markers+text",
        text=names,
        textposition=positions,
        textfont={"size": _NAME_SIZE, "color": INK, "weight": 600, "shadow": "auto"},
        cliponaxis=False,
        hoverinfo="skip",
        showlegend=False,
    )


def ring_trace(name: str, size: float, **more: object) -> Spec:
    marker = {"symbol": "circle-open", "size": size, "color": ALERT, "line": {"width": 3}}
    return points([], [], name, marker, hoverinfo="skip", showlegend=False) | more


def grid_axes(grid: tuple[int, int]) -> Spec:
    axes = style.hidden_axes(*([-0.6, count - 0.4] for count in grid))
    axes["yaxis"]["scaleratio"] = float(np.clip(grid[0] / grid[1] / 1.5, 1, 3))  # for thin tori
    return axes


def _grid_figure(grid: tuple[int, int], title: str, height: int) -> go.Figure:
    cells = {
        "type": "heatmap",
        "colorscale": list(enumerate(SIDE_COLOURS)),
        "zmin": 0,
        "zmax": 1,
        "opacity": 0.45,
        "showscale": False,
        "hovertemplate": "Vertex %{text}<extra></extra>",
    }
    width = float(np.interp(grid[0], [10, 60, 200], [4, 2, 1]))
    traces = [
        cells,
        line([], [], "Unsatisfied edge: uncut if positive, cut if negative", INK, width),
    ]
    named = f"{title}, a {grid[0]} × {grid[1]} torus"
    return style.figure(named, traces, height, showlegend=True, **grid_axes(grid))
