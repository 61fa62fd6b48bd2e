"""The vectors along their principal components, and a run's way of splitting them."""

from dataclasses import dataclass

import numpy as np
import plotly.graph_objects as go

from maxcut_core.graphs import Graph
from maxcut_core.graphs.layout import Layout
from maxcut_core.plots import style
from maxcut_core.plots.drawing import cut_drawing, ring_trace
from maxcut_core.plots.scene import Scene, compact, cut_track, frames_track, groups_track, timeline
from maxcut_core.plots.style import INK, SIDE_COLOURS, SIDE_NAMES, SIDE_SYMBOLS, Spec, axis
from maxcut_core.projection import Projection
from maxcut_core.rounding import Run
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import counted, number, percent

COLOURINGS = ("side", "change", "degree")
MOST_POINTS = 4_000
_MOST_SVG_POINTS = 1_200


@dataclass(frozen=True)
class VectorView:
    """Two or three `components`, counted from 0. `most_points` of None draws every vertex."""

    components: tuple[int, ...] = (0, 1)
    colouring: str = "side"
    most_points: int | None = MOST_POINTS
    height: int = 440


def vectors_scene(
    solution: Solution,
    baseline: Solution,
    projection: Projection,
    run: int,
    view: VectorView,
    layout: Layout | None = None,
) -> Scene:
    """One run, step by step. "change" compares with `baseline`'s run of the same number.

    With a `layout`, the graph is drawn beside the vectors and the two share a selection.
    """
    sides = solution.rounding.sides(run)
    figure, tracks = vectors_figure(solution, baseline, projection, run, view, sides)
    name = f"Vectors of {solution.graph.name}, {solution.method} run {run + 1}"
    chosen = solution.runs[run]
    columns, link = [[figure]], {}
    if layout:
        drawn, drawing = cut_drawing(solution.graph, layout, 1, view.height)
        columns.append([drawn])
        if len(view.components) == 3:  # half the width needs a step back, or titles are cut off
            eye = figure.layout.scene.camera.eye
            eye.update(x=1.35 * eye.x, y=1.35 * eye.y)
        tracks.append(cut_track(drawing, sides))
        places = projection.coordinates(solution.relaxation.vectors, view.components)
        link = {"link": _link(solution.graph, (figure, places), (drawn, layout.places))}
    player = timeline(step_captions(chosen), tracks, startAt=chosen.best_step, identity=name)
    return Scene(name, columns, controllers=player | link)


def _link(graph: Graph, *views: tuple[go.Figure, np.ndarray]) -> Spec:
    """Adds a trace of rings to each figure. The first is the projection."""
    linked, size = [], float(np.interp(np.log10(graph.n), [1, 2, 3], [34, 20, 9]))
    for place, (figure, places) in enumerate(views):
        columns = {name: compact(column, 5) for name, column in zip("xyz", places.T, strict=False)}
        ring = ring_trace("Selected", size * (0.7 if place == 0 else 1.2))
        if place == 0:
            ring["type"] = figure.data[0].type
            for vertex in np.flatnonzero(graph.degrees == 0):
                columns["x"][vertex] = None
        if len(columns) == 3:
            ring["marker"] = {"color": style.ALERT, "size": 0.4 * size + 2}
        elif graph.n > 200:
            ring["marker"]["line"]["width"] = 1.5
        linked.append({"ring": (place, len(figure.data))} | columns)
        figure.add_trace(ring)
    return {"views": linked, "labels": graph.labels}


def step_captions(chosen: Run) -> list[str]:
    return [
        f"Step {step} of {chosen.steps - 1} · cut {number(cut)} · "
        + (f"{counted(moved, 'vertex', 'vertices')} moved" if step else "the start")
        for step, (cut, moved) in enumerate(zip(chosen.cut, chosen.moved, strict=True))
    ]


def vectors_figure(
    solution: Solution,
    baseline: Solution,
    projection: Projection,
    run: int,
    view: VectorView,
    sides: np.ndarray,
) -> tuple[go.Figure, list[Spec]]:
    """The first figure of a scene, and the tracks that fill and move its traces."""
    graph, chosen = solution.graph, solution.runs[run]
    vertices = _drawn_vertices(graph.active, view.most_points)
    places = projection.coordinates(solution.relaxation.vectors[vertices], view.components)
    centroids = projection.coordinates(chosen.centroids, view.components)
    reach = 1.08 * max(np.abs(places).max(initial=0.1), np.abs(centroids).max())
    names = "xyz"[: len(view.components)]
    columns: dict[str, list] = {name: compact(places[:, i], 4) for i, name in enumerate(names)}
    columns["text"] = [
        f"Vertex {style.plain(graph.labels[i])}<br>Degree {graph.degrees[i]}" for i in vertices
    ]
    columns["ids"] = vertices.astype(str).tolist()

    if view.colouring == "degree":
        markers, groups = _degree_markers(graph.degrees[vertices]), 0 * sides[:, vertices]
    elif view.colouring == "change":
        since = aligned(baseline.runs[min(run, len(baseline.runs) - 1)].best_side, sides[0])
        markers, groups = _change_markers(), (sides + 2 * (sides != since))[:, vertices]
    else:
        markers, groups = _side_markers(), 1 * sides[:, vertices]
    traces = [_cloud(name, marker, len(vertices), names) for name, marker in markers.items()]
    tracks = [groups_track([(0, i) for i in range(len(traces))], groups, **columns)]

    moving = [(_centroid_trace(names, len(vertices)), centroids)]
    if chosen.planar:
        outlines = [_plane(projection, view, pair, reach) for pair in chosen.centroids]
        moving.append((_plane_trace(names, len(vertices)), np.array(outlines)))
    for trace, by_step in moving:
        values = {name: compact(by_step[..., i], 4) for i, name in enumerate(names)}
        tracks.append(frames_track((0, len(traces)), **values))
        traces.append(trace)
    layout = _axes(projection, view, reach, np.subtract(*centroids[chosen.best_step]))
    title = f"{counted(len(vertices), 'vector')} of {style.plain(graph.name)}"
    return style.figure(title, traces, view.height, **layout), tracks


def aligned(side: np.ndarray, like: np.ndarray) -> np.ndarray:
    """`side` or its mirror image, whichever agrees more with `like`. Both are the same cut."""
    return side if 2 * (side != like).sum() <= len(side) else ~side


def variance_figure(projection: Projection, components: tuple[int, ...]) -> go.Figure:
    count = len(projection.explained)
    bars = {
        "type": "bar",
        "x": list(range(1, count + 1)),
        "y": 100 * projection.explained,
        "marker": {
            "color": [style.ACCENT if i in components else style.FAINT for i in range(count)]
        },
        "text": ["●" if i in components else "" for i in range(count)],
        "textposition": "outside",
        "cliponaxis": False,
        "hovertemplate": "PC%{x}: %{y:.1f} %<extra></extra>",
    }
    return style.figure(
        "Explained variance (● in view)",
        [bars],
        250,
        xaxis=axis(
            "Principal component", tick0=1, dtick=1 + count // 18, showgrid=False, fixedrange=True
        ),
        yaxis=axis("Variance (%)", rangemode="tozero", fixedrange=True),
        showlegend=False,
    )


def _drawn_vertices(active: np.ndarray, most: int | None) -> np.ndarray:
    if most is None or len(active) <= most:
        return active
    return np.sort(np.random.default_rng(0).choice(active, most, replace=False))


def _side_markers() -> dict[str, Spec]:
    looks = zip(SIDE_NAMES, SIDE_COLOURS, SIDE_SYMBOLS, strict=True)
    return {name: {"color": colour, "symbol": symbol} for name, colour, symbol in looks}


def _change_markers() -> dict[str, Spec]:
    first, second = _side_markers().values()
    stayed, moved = {"opacity": 0.18}, {"opacity": 1}
    return {
        "Stayed in A": first | stayed,
        "Stayed in B": second | stayed,
        "Moved to A": first | moved,
        "Moved to B": second | moved,
    }


def _degree_markers(degrees: np.ndarray) -> dict[str, Spec]:
    top = float(np.quantile(degrees, 0.99)) if len(degrees) else 1  # a hub would wash out the rest
    low = float(degrees.min(initial=top))
    bar = {"title": {"text": "Degree"}, "thickness": 12, "outlinewidth": 0, "len": 0.8}
    scale = {"colorscale": "Viridis", "cmin": low, "cmax": max(top, low + 1), "colorbar": bar}
    return {
        "Vertices": {"color": degrees.tolist(), "line": {"color": style.FAINT, "width": 0.5}}
        | scale
    }


def _trace_type(names: str, count: int) -> str:
    if len(names) == 3:
        return "scatter3d"
    return "scatter" if count <= _MOST_SVG_POINTS else "scattergl"


def _cloud(name: str, marker: Spec, count: int, names: str) -> Spec:
    size = float(np.interp(np.log10(max(count, 1)), [1, 2, 3, 4], [15, 10, 6.5, 4]))
    look = {"size": size * (0.55 if len(names) == 3 else 1), "opacity": 0.8} | marker
    hover = {"hovertemplate": "%{text}<extra></extra>"}
    return {
        "type": _trace_type(names, count),
        "mode": "markers",
        "name": name,
        "marker": look,
    } | hover


def _centroid_trace(names: str, count: int) -> Spec:
    flat = len(names) == 2
    marker = {
        "color": list(SIDE_COLOURS),
        "symbol": "square",
        "size": 16 if flat else 9,
        "opacity": 1,
        "line": {"color": INK, "width": 2},
    }
    return _cloud("Centroids", marker, count, names) | {"text": ["Centroid A", "Centroid B"]}


def _plane_trace(names: str, count: int) -> Spec:
    common = {"name": "Separating plane", "hoverinfo": "skip", "showlegend": True}
    if len(names) == 2:
        stroke = {"color": INK, "width": 2, "dash": "dash"}
        return {"type": _trace_type(names, count), "mode": "lines", "line": stroke} | common
    fan = {"i": [0] * 22, "j": list(range(1, 23)), "k": list(range(2, 24))}
    return {"type": "mesh3d", "color": style.MUTED, "opacity": 0.3} | fan | common


def _plane(
    projection: Projection, view: VectorView, centroids: np.ndarray, reach: float
) -> np.ndarray:
    """Where the separating plane meets the viewed subspace: a line's ends, or a disc's rim."""
    normal = (centroids[0] - centroids[1]).astype(np.float64)
    seen = projection.axes[list(view.components)] @ normal
    flat = len(seen) == 2
    if seen @ seen < 1e-12:  # the view lies in the plane, or beside it: nothing to draw
        return np.zeros((2 if flat else 24, len(seen)))
    centre = -(projection.mean @ normal) * seen / (seen @ seen)
    along = np.linalg.svd(seen[None])[2][1:]
    if flat:
        return centre + 1.5 * reach * np.array([along[0], -along[0]])
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    return centre + 0.95 * reach * np.stack([np.cos(angles), np.sin(angles)], axis=1) @ along


def _axes(projection: Projection, view: VectorView, reach: float, split: np.ndarray) -> Spec:
    titles = [f"PC{i + 1} ({percent(projection.explained[i], 1)})" for i in view.components]
    limits = [-reach, reach]
    if len(titles) == 2:
        return {
            "xaxis": axis(titles[0], range=limits, constrain="domain"),
            "yaxis": axis(titles[1], range=limits, constrain="domain", scaleanchor="x"),
            "showlegend": True,
        }
    look = {"range": limits, "gridcolor": style.FAINT, "zeroline": False, "nticks": 5}
    look |= {"showspikes": False, "tickfont": {"size": 12, "color": style.MUTED}}
    axes = {
        f"{name}axis": {"title": {"text": title, "font": {"size": 14}}} | look
        for name, title in zip("xyz", titles, strict=True)
    }
    # Look across the split, a little off the plane, so that neither cluster hides the other.
    turn = np.arctan2(split[1], split[0]) + np.radians(105)
    eye = {"x": 2 * np.cos(turn), "y": 2 * np.sin(turn), "z": 0.6}
    camera = {"eye": eye, "center": {"x": 0, "y": 0, "z": -0.12}}
    return {"scene": axes | {"aspectmode": "cube", "camera": camera}, "showlegend": True}
