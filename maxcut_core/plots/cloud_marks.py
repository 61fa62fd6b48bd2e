"""What is drawn over a cloud to show a run's split: the hyperplane, and the ends of its axis."""

import numpy as np

from maxcut_core.analysis.replay import Replay
from maxcut_core.plots.cloud_space import CloudSpace
from maxcut_core.plots.scene import TraceAddress, frames_track, glide_track
from maxcut_core.plots.style import INK, MUTED, PAPER, SIDE_COLOURS, Spec

Marks = tuple[list[Spec], list[Spec]]  # traces, and the tracks that move them

_RIM_POINTS = 24
_ARRIVED = 0.99  # the |height| from which a vector counts as being on one of the two points
_POLE_SIZE = 66  # pixels across, for a point that holds every vector


def plane_marks(replay: Replay, space: CloudSpace, at: TraceAddress, listed: bool) -> Marks:
    """Where the hyperplane meets the viewed space: a line, or a disc."""
    if space.flat:
        stroke = {"color": INK, "width": 1.8, "dash": "dash"}
        trace = space.trace("Hyperplane", "lines", line=stroke, showlegend=listed)
    else:
        corners = np.arange(_RIM_POINTS)
        fan = {"i": 0 * corners[2:], "j": corners[1:-1], "k": corners[2:]}
        trace = {"type": "mesh3d", "name": "Hyperplane", "color": MUTED, "hoverinfo": "skip"}
        trace |= fan | {"opacity": 0.15 if space.collapsing else 0.3, "showlegend": listed}
    return [trace], [glide_track(at, None, **space.columns(_outlines(replay.axes, space)))]


def _outlines(normals: np.ndarray, space: CloudSpace) -> np.ndarray:
    """Steps × points × axes. It is a point where the view lies in the plane or beside it."""
    seen = normals @ space.directions.T
    lengths = np.linalg.norm(seen, axis=1, keepdims=True)
    visible = lengths > 1e-6
    seen = seen / np.where(visible, lengths, np.inf)
    middles = -(normals @ space.centre)[:, None] * seen / np.where(visible, lengths, 1)
    if space.flat:
        along = seen[:, None, ::-1] * [[-1, 1], [1, -1]]
        return middles[:, None] + (1 if space.collapsing else 1.5 * space.reach) * along
    bearings = np.arctan2(seen[:, 1], seen[:, 0])
    level = visible * np.stack([-np.sin(bearings), np.cos(bearings), 0 * bearings], axis=1)
    angles = np.linspace(0, 2 * np.pi, _RIM_POINTS, endpoint=False)[:, None]
    rim = np.cos(angles) * level[:, None] + np.sin(angles) * np.cross(seen, level)[:, None]
    return middles[:, None] + (1 if space.collapsing else 0.95 * space.reach) * rim


def centroid_marks(replay: Replay, space: CloudSpace, at: TraceAddress, listed: bool) -> Marks:
    """The axis from centroid to centroid, and the way that its ends have come."""
    marker: Spec = {
        "color": list(SIDE_COLOURS),
        "symbol": "square",
        "size": 15 if space.flat else 8,
    }
    marker |= {"opacity": 1, "line": {"color": INK, "width": 2}}
    hover = {"text": ["Centroid A", "Centroid B"], "hoverinfo": "text", "showlegend": listed}
    width = 2 if space.flat else 4
    traces = [
        space.trace("Way", "lines", line={"color": INK, "width": width, "dash": "dot"}),
        space.trace("Axis", "lines+markers", marker=marker, line={"color": INK, "width": width})
        | hover,
    ]
    ends = space.columns(space.place(replay.centroids))
    return traces, [glide_track((at[0], at[1] + 1), at, **ends)]


def pole_marks(replay: Replay, space: CloudSpace, at: TraceAddress, listed: bool) -> Marks:
    """The two points that moving vectors end on. Each grows with those that have arrived."""
    arrived = np.stack([(sign * replay.heights > _ARRIVED).sum(axis=1) for sign in (1, -1)], axis=1)
    sizes = _POLE_SIZE * np.sqrt(arrived / len(replay.vertices))
    marker = {"color": list(SIDE_COLOURS), "opacity": 1, "line": {"color": PAPER, "width": 1.5}}
    counted_all = len(replay.vertices) == len(replay.followed.solution.graph.active)
    readable = arrived * (counted_all & (sizes > _POLE_SIZE / 2))
    texts = [[f"{count:,}" if count else "" for count in pair] for pair in readable.tolist()]
    font = {"color": PAPER, "size": 13, "weight": "bold"}
    mode = "markers+text" if space.flat else "markers"  # in 3D the marker would hide its text
    trace = space.trace("Arrived", mode, textfont=font, textposition="middle center")
    markers = [
        marker | {"size": pair} for pair in ((1 if space.flat else 0.7) * sizes).round(1).tolist()
    ]
    return [trace], [
        glide_track(at, None, **space.columns(space.place(replay.centroids))),
        frames_track(at, marker=markers, text=texts),
    ]
