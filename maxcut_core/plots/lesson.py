"""A scene for each step of the lesson."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.analysis.lesson import Lesson
from maxcut_core.plots import circle, style
from maxcut_core.plots.drawing import cut_drawing, ring_trace
from maxcut_core.plots.scene import (
    Scene,
    cut_track,
    frames_track,
    groups_track,
    paths_track,
    timeline,
)
from maxcut_core.plots.style import ACCENT, ALERT, FAINT, INK, MUTED, Spec, axis, line, points
from maxcut_core.plots.trajectory import per_step_figure, per_step_track
from maxcut_core.plots.vectors import step_captions
from maxcut_core.rounding import Rounding, Run
from maxcut_core.text.formatting import fixed, number

_HEIGHT = 400


def problem_scene(lesson: Lesson) -> Scene:
    figure, drawing = _drawing(lesson, _HEIGHT + 20)
    best = {"optimum": lesson.optimum, "bestSides": (1 * lesson.best_side).tolist()}
    return Scene("Find the largest cut", [[figure]], (), {"flip": {"drawing": drawing} | best})


def relaxation_scene(lesson: Lesson) -> Scene:
    (iterates, values), graph = lesson.moves, lesson.graph
    bound = lesson.relaxation.upper_bound
    heads = points([], [], "Vectors", {"color": ACCENT, "size": 25}, mode="markers+text")
    heads |= {"text": graph.labels, "textfont": {"color": style.PAPER, "size": 14, "weight": 700}}
    traces = [line([], [], "Edges", MUTED, 1.2), heads | {"hoverinfo": "skip"}]
    climb = per_step_figure("The solver", "Relaxed value S", values, _HEIGHT + 50, "Move")
    climb.update_layout(
        title_text="The relaxed value",
        meta=circle.ON_A_PHONE,
        yaxis_range=[0, 1.1 * bound],
        shapes=[style.rule("y", bound, ALERT)],
        annotations=[
            style.note(f"Proved bound, {fixed(bound, 2)}", 0, bound, ALERT, **_ABOVE_LEFT)
        ],
    )
    angles = np.unwrap(np.arctan2(iterates[..., 1], iterates[..., 0]), axis=0)
    turning = {"kind": "turning", "angles": angles.tolist(), "chords": (0, 1), "heads": (0, 2)}
    tracks = [turning | {"u": graph.u.tolist(), "v": graph.v.tolist()}, per_step_track(1, values)]
    captions = [f"Move {i} of {len(values) - 1} · S = {fixed(s, 2)}" for i, s in enumerate(values)]
    columns = [[circle.circle_figure("The vectors", traces, _HEIGHT + 50)], [climb]]
    return Scene("The relaxation", columns, (5, 4), timeline(captions, tracks, startAt=0, pace=1))


def hyperplane_scene(lesson: Lesson, degrees: int) -> Scene:
    figure, drawing = _drawing(lesson, _HEIGHT - 20)
    expected = measures.expected_rr_cut(lesson.relaxation)
    # The cut changes only where the line passes a vector, so these angles meet every cut.
    passes = np.degrees(np.arctan2(*lesson.relaxation.vectors.T[::-1]))
    least = min(lesson.graph.cut_value(lesson.split(angle + 0.01)) for angle in passes)
    cuts = list(range(int(least) - 1, int(lesson.optimum) + 2))
    bars = {"type": "bar", "x": cuts, "marker": {"color": FAINT}, "showlegend": False}
    traces = [
        bars | {"hovertemplate": "Cut %{x}: %{y:.1f} %<extra></extra>"},
        line([expected] * 2, [0, 100], "Σ w θ/π", ALERT, 2.5, "dot"),
        line([], [0, 100], "Mean", INK, 2),
    ]
    histogram = style.figure(
        "Random lines",
        traces,
        _HEIGHT - 20,
        xaxis=axis("Cut", range=[cuts[0] + 0.3, cuts[-1] - 0.3], dtick=1, fixedrange=True),
        yaxis=axis("Share of draws (%)", range=[0, 100], fixedrange=True),
        meta=circle.ON_A_PHONE,
    )
    on_circle = {"figure": 1, "sideTraces": _CIRCLE_SIDES, "lineTrace": (1, circle.PLANE)}
    settings = {
        "drawing": drawing,
        "circle": on_circle | circle.vector_columns(lesson),
        "histogram": {"cuts": cuts, "bars": (2, 0), "mean": (2, 2)},
        "degrees": degrees,
        "expected": expected,
    }
    columns = [[figure], [circle.split_circle(lesson, _HEIGHT - 20)], [histogram]]
    return Scene("The hyperplane", columns, (10, 11, 9), {"hyperplane": settings})


def ratio_scene(lesson: Lesson) -> Scene:
    degrees, edges, graph = np.arange(1, 181), np.degrees(lesson.edge_angles), lesson.graph
    worst = float(np.degrees(measures.WORST_ANGLE))
    names = [f"Edge {u + 1}–{v + 1}" for u, v in zip(graph.u, graph.v, strict=True)]

    def counted(theta: np.ndarray) -> np.ndarray:
        return (1 - np.cos(np.radians(theta))) / 2

    def with_edges(title: str, curves: list[Spec], heights: np.ndarray, y: Spec) -> go.Figure:
        marker = {"color": style.SIDE_COLOURS[1], "size": 10, "line": {"color": INK, "width": 1}}
        hover = "%{text}: %{x:.0f}°, %{y:.3f}<extra></extra>"
        probe = ring_trace("Your angle", 17, mode="lines+markers", line={"color": ALERT})
        dots = points(edges, heights, "Edges", marker, text=names, hovertemplate=hover)
        label = style.note(f"Worst: {worst:.1f}°", worst, 0, yref="y domain", xanchor="right")
        return style.figure(
            title,
            [probe | {"zorder": 1}, *curves, dots],
            _HEIGHT + 50,
            xaxis=axis("Angle θ between the ends", range=[0, 186], dtick=45, ticksuffix="°"),
            yaxis=y,
            shapes=[style.rule("x", worst)],
            annotations=[label | {"yanchor": "bottom"}],
            dragmode=False,
            meta=circle.ON_A_PHONE,
        )

    curves = [
        line(degrees, degrees / 180, "θ/π", ACCENT, 3),
        line(degrees, counted(degrees), "(1 − cos θ)/2", INK, 3, "dash"),
    ]
    left = with_edges("What an edge earns", curves, edges / 180, axis("Share of its weight"))
    ratios = [
        line(degrees, degrees / 180 / counted(degrees), "Ratio", ACCENT, 3),
        line([0, 186], [measures.GW_RATIO] * 2, fixed(measures.GW_RATIO, 4), ALERT, 2, "dot"),
    ]
    y_axis = axis("θ/π over (1 − cos θ)/2", range=[0.8, 1.6])
    right = with_edges("The ratio of the two", ratios, edges / 180 / counted(edges), y_axis)
    probe = {"curves": (0, 0), "ratio": (1, 0), "degrees": 110}
    return Scene("Why 0.878", [[left], [right]], (), {"probe": probe})


def clustering_scene(lesson: Lesson, rounding: Rounding) -> Scene:
    run, sides = rounding.runs[0], rounding.sides(0)
    figure, drawing = _drawing(lesson, _HEIGHT, ring_trace("Just moved", 42))
    more = circle.centroid_trace(), ring_trace("Just moved", 33)
    normals = run.centroids[:, 0] - run.centroids[:, 1]
    ends = 1.18 * normals[:, ::-1] * [-1, 1] / np.linalg.norm(normals, axis=1, keepdims=True)
    labels = list(lesson.graph.labels)
    tracks = [
        cut_track(drawing, sides),
        _moved_track((0, 6), lesson.layout.places, sides),
        groups_track(_CIRCLE_SIDES, 1 * sides, text=labels, **circle.vector_columns(lesson)),
        _places_track((1, circle.PLANE), [np.array([end, -end]) for end in ends]),
        _places_track((1, circle.SIDE_B + 1), list(0.75 * run.centroids)),  # clear of the rim
        _moved_track((1, circle.SIDE_B + 2), lesson.relaxation.vectors, sides),
        paths_track([run.distortion], [run.cut], trail=(2, 1), heads=(2, 2)),
    ]
    columns = [[figure], [circle.split_circle(lesson, _HEIGHT, *more)], [_path_figure(lesson, run)]]
    player = timeline(step_captions(run), tracks, startAt=0, pace=0.5)
    return Scene("Clustering", columns, (10, 11, 9), player)


def walk_scene(lesson: Lesson, sides: np.ndarray) -> Scene:
    cuts, bound = lesson.graph.cut_values(sides), lesson.relaxation.upper_bound
    figure, drawing = _drawing(lesson, _HEIGHT, ring_trace("Just flipped", 42))
    alphas = [measures.alpha(lesson.relaxation, cut) for cut in cuts]
    flipped = ["the start", *(f"vertex {row.argmax() + 1}" for row in sides[1:] != sides[:-1])]
    captions = [
        f"Flip {i} of {len(cuts) - 1}: {what} · cut {number(cut)} · α {fixed(alpha)}"
        for i, (what, cut, alpha) in enumerate(zip(flipped, cuts, alphas, strict=True))
    ]
    limits = style.padded_range([cuts[0], bound], 0.1)
    here = points([], [0], "Cut", {"color": ACCENT, "size": 18}, hoverinfo="skip")
    marks = [
        line(limits, [0, 0], "", FAINT, 3),
        line([], [0, 0], "At most this is missing", ALERT, 6),
        here | {"mode": "markers+text", "textposition": "bottom center"},
    ]
    labels = [
        _flag(f"Optimum {number(lesson.optimum)}", lesson.optimum, 26),
        _flag(f"Bound {fixed(bound, 2)}", bound, 50),
    ]
    scale = style.figure(
        "Cut, optimum and bound",
        marks,
        170,
        xaxis=axis("Cut", range=limits, showgrid=False, fixedrange=True),
        yaxis={"visible": False, "range": [-1, 1.7], "fixedrange": True},
        annotations=labels,
        showlegend=False,
    )
    tracks = [
        cut_track(drawing, sides),
        _moved_track((0, 6), lesson.layout.places, sides),
        per_step_track(1, cuts),
        frames_track((2, 1), x=[[cut, bound] for cut in cuts]),
        frames_track((2, 2), x=[[cut] for cut in cuts], text=[[f"Cut {number(c)}"] for c in cuts]),
    ]
    columns = [[figure], [per_step_figure("The walk", "Cut", cuts, _HEIGHT - 198, "Flip"), scale]]
    return Scene("The adaptive walk", columns, (), timeline(captions, tracks, startAt=0, pace=0.5))


_CIRCLE_SIDES = [(1, circle.SIDE_A), (1, circle.SIDE_B)]
_ABOVE_LEFT: Spec = {"xref": "x domain", "xanchor": "left", "yanchor": "bottom"}


def _drawing(lesson: Lesson, height: int, *more: Spec) -> tuple[go.Figure, Spec]:
    figure, drawing = cut_drawing(lesson.graph, lesson.layout, 0, height)
    return figure.add_traces(list(more)).update_layout(
        dragmode=False, meta=circle.ON_A_PHONE
    ), drawing


def _places_track(trace: tuple[int, int], places: list[np.ndarray]) -> Spec:
    x, y = ([each[:, column].tolist() for each in places] for column in (0, 1))
    return frames_track(trace, x=x, y=y)


def _moved_track(trace: tuple[int, int], places: np.ndarray, sides: np.ndarray) -> Spec:
    return _places_track(trace, [places[:0], *(places[row] for row in sides[1:] != sides[:-1])])


def _flag(text: str, at: float, height: int) -> Spec:
    stem = {"showarrow": True, "arrowhead": 0, "arrowwidth": 2, "arrowcolor": INK}
    return style.note(text, at, 0, INK, ax=0, ay=-height, xanchor="right", **stem)


def _path_figure(lesson: Lesson, run: Run) -> go.Figure:
    hover = "Cut %{y}, distortion %{x:.2f}<extra></extra>"
    traces = [
        points(run.distortion[:1], run.cut[:1], "RR's cut", style.method_marker("RR", 12)),
        line([], [], "Trail", ACCENT, 2, showlegend=False),
        points([], [], "Now", style.method_marker("K-MeansNM", 14), hovertemplate=hover),
    ]
    low = min(run.cut.min(), lesson.optimum - 2) - 0.5
    return style.figure(
        "Its path",
        traces,
        _HEIGHT,
        xaxis=axis("Distortion", range=style.padded_range(run.distortion, 0.15), nticks=4),
        yaxis=axis("Cut", range=[low, lesson.optimum + 0.5], dtick=1),
        shapes=[style.rule("y", lesson.optimum)],
        annotations=[style.note("Optimum", 0, lesson.optimum, **_ABOVE_LEFT)],
        dragmode=False,
        meta=circle.ON_A_PHONE,
    )
