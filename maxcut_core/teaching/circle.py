"""The lesson's unit circle, on which a flat relaxation can be shown without loss.

No page draws it. It is here for programs written against release 0.1.0.
"""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import style
from maxcut_core.plots.drawing import side_traces
from maxcut_core.plots.scene import compact
from maxcut_core.plots.style import FAINT, INK, Spec, line
from maxcut_core.teaching.lesson import Lesson

PLANE, SIDE_A, SIDE_B = 2, 3, 4
ON_A_PHONE = {"narrow": {"height": 280}}  # two pictures then fit one screen


def circle_figure(title: str, traces: list[Spec], height: int) -> go.Figure:
    """`traces` follow the rim, which is trace 0."""
    turn = np.linspace(0, 2 * np.pi, 97)
    rim = line(compact(np.cos(turn), 4), compact(np.sin(turn), 4), "", FAINT, 1.5, showlegend=False)
    axes = style.hidden_axes([-1.2, 1.2], [-1.2, 1.2])
    looks: Spec = {"showlegend": True, "dragmode": False, "meta": ON_A_PHONE}
    return style.figure(title, [rim, *traces], height, **looks, **axes)


def split_circle(lesson: Lesson, height: int, *more: Spec) -> go.Figure:
    """The solved vectors, with empty traces for their sides and for the line between them."""
    x, y = (style.joined([0, end] for end in ends) for ends in vector_columns(lesson).values())
    traces = [
        line(x, y, "Vectors", style.GRID, 1.5, showlegend=False),
        line([], [], "Hyperplane", style.ACCENT, 3),
        *side_traces(lesson.graph, largest=23),
        *more,
    ]
    return circle_figure("Its vectors", traces, height)


def vector_columns(lesson: Lesson) -> dict[str, list]:
    return dict(zip("xy", lesson.relaxation.vectors.T.tolist(), strict=True))


def centroid_trace() -> Spec:
    outline = {"color": INK, "width": 2}
    marker = {"color": list(style.SIDE_COLOURS), "symbol": "square", "size": 14, "line": outline}
    return style.points([], [], "Centroid directions", marker, hoverinfo="skip")
