"""One run, or two side by side, as the vectors see it: the cloud, its heights and the graph."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
import plotly.graph_objects as go

from maxcut_core.analysis.replay import Replay
from maxcut_core.graphs.layout import Layout
from maxcut_core.plots import colouring, style
from maxcut_core.plots.cloud import cloud_figure
from maxcut_core.plots.colouring import Colouring
from maxcut_core.plots.components import turning_figure
from maxcut_core.plots.drawing import cut_drawing, ring_trace
from maxcut_core.plots.heights import axis_top, heights_histogram
from maxcut_core.plots.per_step import per_step_figure, per_step_track
from maxcut_core.plots.scene import CAPTION_HEIGHT, OWN_ROW, Scene, cut_track, timeline
from maxcut_core.plots.side_by_side import difference_drawing, scene_name
from maxcut_core.plots.style import Spec
from maxcut_core.plots.vector_view import Clouds
from maxcut_core.rounding import Run
from maxcut_core.text.formatting import counted, number

# From a figure's place in the scene and its height, the figure and its tracks.
Part = Callable[[int, int], tuple[go.Figure, list[Spec]]]

_COLLAPSE_SECONDS = 8
_ROOM_FOR_GRAPH = 56  # pixels, for its selection bar or its own row to begin on the first screen


class _Column(NamedTuple):
    parts: list[Part]
    width: int
    height: int


def vectors_scene(clouds: Clouds, rr_runs: Sequence[Run], layout: Layout | None = None) -> Scene:
    """The colouring "change" compares with the run of the same number among `rr_runs`.

    With a `layout`, the graph is drawn too, and shares a selection with the clouds.
    """
    replays, pair = clouds.replays, len(clouds.replays) == 2
    colours = [_colouring(clouds, each, rr_runs) for each in replays]
    # A torus is much wider than tall, and two clouds leave no room beside them.
    beside = bool(layout and not layout.grid and not pair)
    cloud = [
        partial(cloud_figure, clouds, each, colour, pair or beside)
        for each, colour in zip(replays, colours, strict=True)
    ]
    top = max(axis_top(each.heights) for each in replays)
    small: list[Part] = [partial(_heights, each, top, pair, beside) for each in replays]
    if not pair:
        small.append(partial(_progress, clouds))
    height = clouds.view.height - (_ROOM_FOR_GRAPH if layout else 0)
    plan = [_Column([part], 4 if pair or beside else 5, height) for part in cloud]
    plan.append(_Column(small, 3, height))
    if layout:
        graph = partial(_graph, clouds, colours[0], layout)
        if beside:
            plan.insert(1, _Column([graph], 4, height))
        else:
            plan.append(_Column([graph], OWN_ROW, _row_height(layout)))
    columns, tracks = _arranged(plan)
    widths = [column.width for column in plan]
    numbers = " and ".join(str(each.followed.place + 1) for each in replays)
    name = f"Vectors of {scene_name([each.followed for each in replays])}, run {numbers}"
    link = {"link": _link(clouds, tracks)} if layout else {}
    return Scene(name, columns, widths, _player(clouds, tracks, name) | link)


def _arranged(plan: list[_Column]) -> tuple[list[list[go.Figure]], list[Spec]]:
    columns: list[list[go.Figure]] = []
    tracks = []
    for parts, _, height in plan:
        columns.append([])
        for part in parts:
            place = sum(map(len, columns))
            figure, moves = part(place, (height + CAPTION_HEIGHT) // len(parts) - CAPTION_HEIGHT)
            columns[-1].append(figure)
            tracks += moves
    return columns, tracks


def _row_height(layout: Layout) -> int:
    """Enough for a thin torus to fill the page's width."""
    thinness = layout.grid[0] / layout.grid[1] if layout.grid else 1
    return int(np.interp(thinness, [2, 6], [370, 270]))


def _colouring(clouds: Clouds, replay: Replay, rr_runs: Sequence[Run]) -> Colouring:
    if clouds.view.colouring == "undecided":
        return colouring.by_undecided(replay, clouds.replays)
    if clouds.view.colouring == "degree":
        return colouring.by_degree(clouds.graph.degrees[clouds.drawn])
    if clouds.view.colouring == "change":
        start = rr_runs[min(replay.followed.place, len(rr_runs) - 1)]
        return colouring.by_change(replay, start.best_side)
    if clouds.differing is not None:
        return colouring.by_difference(replay, clouds.differing)
    return colouring.by_side(replay)


def _heights(
    replay: Replay, top: float, named: bool, narrow: bool, place: int, height: int
) -> tuple[go.Figure, list[Spec]]:
    title = "Heights"
    if named:
        title = f"{style.plain(replay.followed.solution.method)}: heights"
    elif not narrow:
        title += " over the hyperplane" if replay.followed.has_plane else " along the axis"
    sides = replay.sides[:, replay.vertices]
    return heights_histogram(replay.heights, place, height, title, sides, top)


def _progress(clouds: Clouds, place: int, height: int) -> tuple[go.Figure, list[Spec]]:
    """The axis among the principal components; but moving vectors leave those behind."""
    replay = clouds.replays[0]
    if not clouds.space.collapsing:
        return turning_figure(clouds.projection, replay.axes, place, height)
    name, cuts = f"Run {replay.followed.place + 1}", replay.followed.run.cut
    return per_step_figure(name, "Cut", cuts, height), [per_step_track(place, cuts)]


def _graph(
    clouds: Clouds, colours: Colouring, layout: Layout, place: int, height: int
) -> tuple[go.Figure, list[Spec]]:
    first, title = clouds.replays[0], "The graph"
    if clouds.differing is not None:
        if colours.shades is None:
            return difference_drawing(first.followed, clouds.differing, layout, place, height)
        title = style.plain(first.followed.solution.method)
    figure, drawing = cut_drawing(clouds.graph, layout, place, height, title)
    shading = None if colours.shades is None else colouring.shading(colours.shades)
    return figure, [cut_track(drawing, first.sides, shading)]


def _player(clouds: Clouds, tracks: list[Spec], identity: str) -> dict[str, Spec]:
    runs = [each.followed.run for each in clouds.replays]
    last = max(run.steps for run in runs) - 1
    if len(runs) == 1:
        captions = _step_captions(runs[0])
    else:
        captions = [
            f"Step {step} of {last} · cuts "
            + " and ".join(number(run.cut[min(step, run.steps - 1)]) for run in runs)
            for step in range(last + 1)
        ]
    if clouds.space.collapsing:  # most happens late, and a still picture would not show it
        pace = max(last / _COLLAPSE_SECONDS, 0.5)
        return timeline(captions, tracks, identity=identity, autoplay=True, steady=True, pace=pace)
    start = runs[0].best_step if len(runs) == 1 else last
    return timeline(captions, tracks, identity=identity, startAt=start)


def _step_captions(chosen: Run) -> list[str]:
    verb = "crossed" if chosen.moves_vectors else "moved"
    return [
        f"Step {step} of {chosen.steps - 1} · cut {number(cut)} · "
        + (f"{counted(moved, 'vertex', 'vertices')} {verb}" if step else "the start")
        for step, (cut, moved) in enumerate(zip(chosen.cut, chosen.moved, strict=True))
    ]


def _link(clouds: Clouds, tracks: list[Spec]) -> Spec:
    """A trace of rings for each cloud, and for the graph."""
    graph = clouds.graph
    size = float(np.interp(np.log10(graph.n), [1, 2, 3], [34, 20, 9]))
    in_cloud, in_graph = ring_trace("Selected", 0.7 * size), ring_trace("Selected", 1.2 * size)
    if graph.n > 200:
        in_cloud["marker"]["line"]["width"] = in_graph["marker"]["line"]["width"] = 1.5
    if not clouds.space.flat:
        in_cloud["marker"] = {"color": style.ALERT, "size": 0.4 * size + 2}
    in_cloud |= clouds.space.trace("Selected", "markers")
    views = [{"figure": t["figure"], "ring": in_cloud} for t in tracks if t["kind"] == "cloud"]
    views += [
        {"figure": t["drawing"]["figure"], "ring": in_graph} for t in tracks if t["kind"] == "cut"
    ]
    return {"views": views, "labels": graph.custom_labels, "count": graph.n}
