"""The vectors as a cloud of points, which web/cloud.js fills and moves."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.analysis.replay import Replay
from maxcut_core.plots import style
from maxcut_core.plots.cloud_marks import centroid_marks, plane_marks, pole_marks
from maxcut_core.plots.cloud_space import CloudSpace
from maxcut_core.plots.colouring import Colouring
from maxcut_core.plots.packing import packed_bits, packed_numbers
from maxcut_core.plots.style import SIDE_COLOURS, Spec
from maxcut_core.plots.vector_view import Clouds
from maxcut_core.text.formatting import counted

_MOST_TRAILS = 240
_PHONE_HEIGHT = 380


def cloud_figure(
    clouds: Clouds, replay: Replay, colouring: Colouring, narrow: bool, place: int, height: int
) -> tuple[go.Figure, list[Spec]]:
    """One of `clouds`, for position `place` in its scene, and its tracks."""
    run, graph, drawn, space = replay.followed.run, clouds.graph, clouds.drawn, clouds.space
    title = f"{counted(len(drawn), 'vector')} of {style.plain(graph.name)}"
    if len(clouds.replays) > 1:
        title = f"{style.plain(replay.followed.solution.method)}, run {replay.followed.place + 1}"
    traces = [space.sphere()] if space.collapsing else []
    trails = []
    for trace, items in _trails(replay, drawn, space, colouring):
        trails.append({"trace": len(traces), "items": items})
        traces.append(trace)
    groups = _group_traces(colouring, space)
    cloud = {
        "kind": "cloud",
        "figure": place,
        "traces": list(range(len(traces), len(traces) + len(groups))),
        "names": space.names,
        "places": packed_numbers(replay.places - space.centre @ space.directions.T),
        "groupBits": [packed_bits(bit[:, drawn]) for bit in colouring.bits],
        "trails": trails,
        "vertices": drawn.tolist(),
        "degrees": graph.degrees[drawn].tolist(),
    }
    if graph.custom_labels:
        cloud["labels"] = [style.plain(graph.labels[vertex]) for vertex in drawn]
    if colouring.shades is not None:
        cloud["shading"] = {"shades": packed_numbers(colouring.shades[:, drawn])}
    traces, tracks = traces + groups, [cloud]
    makers = [plane_marks] if replay.followed.has_plane else []
    makers.append(pole_marks if run.moves_vectors else centroid_marks)
    for make in makers:
        marks, moves = make(replay, space, (place, len(traces)), colouring.by_groups and not narrow)
        traces, tracks = traces + marks, tracks + moves
    layout = space.layout(narrow) | _legend(space, narrow)
    return style.figure(title, traces, height, **layout), tracks


def _legend(space: CloudSpace, narrow: bool) -> Spec:
    """In the corner that a wide figure's sphere leaves free, or else above."""
    look = {"x": 0, "font": {"size": 14}, "itemsizing": "trace" if space.flat else "constant"}
    above = look | {"orientation": "h", "y": 1.01, "yanchor": "bottom"}
    corner = look | {"y": 1, "bgcolor": "rgba(0,0,0,0)"}
    return {
        "showlegend": True,
        "legend": corner if space.collapsing and not narrow else above,
        "meta": {"narrow": {"legend": above, "height": _PHONE_HEIGHT}},
    }


def _group_traces(colouring: Colouring, space: CloudSpace) -> list[Spec]:
    size = float(np.interp(np.log10(max(space.count, 1)), [1, 2, 3, 4], [14, 9, 6, 3.5]))
    look = {"size": size * (1 if space.flat else 0.45), "opacity": 0.8}
    listed = colouring.by_groups
    return [
        space.trace(name, "markers", marker=look | marker, hoverinfo="text", showlegend=listed)
        for name, marker in colouring.markers.items()
    ]


def _trails(
    replay: Replay, drawn: np.ndarray, space: CloudSpace, colouring: Colouring
) -> list[tuple[Spec, list[int]]]:
    """For each side, a trace for the paths of some vectors that end there, and which they are."""
    if len(replay.places) == 1:
        return []
    items = np.arange(0, len(drawn), -(-len(drawn) // _MOST_TRAILS))
    ends = replay.sides[-1, drawn[items]]
    width = float(np.interp(len(items), [20, _MOST_TRAILS], [2, 1])) * (1 if space.flat else 1.6)
    return [
        (
            space.trace("Trails", "lines")
            | {"line": {"color": colour if colouring.by_groups else style.FAINT, "width": width}},
            items[ends == side].tolist(),
        )
        for side, colour in enumerate(SIDE_COLOURS)
    ]
