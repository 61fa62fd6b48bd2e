"""Two methods' runs on one timeline, and the vertices on which their cuts differ."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from maxcut_core.analysis.replay import Followed, sample
from maxcut_core.graphs.layout import Layout
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.plots import style
from maxcut_core.plots.colouring import shading
from maxcut_core.plots.drawing import cut_drawing
from maxcut_core.plots.per_step import methods_figure, per_step_track
from maxcut_core.plots.runs import COST_TITLES, best_so_far, runs_figure, runs_tracks
from maxcut_core.plots.scene import CAPTION_HEIGHT, Scene, cut_track, timeline
from maxcut_core.plots.style import ALERT, FAINT, INK, Spec, axis
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import number

_FAR_BELOW = 3  # times the spread of the other cuts
_MOST_POINTS = 2_000


def far_below(shown: Sequence[Followed], baseline: Solution) -> Followed | None:
    """A method whose cuts would squash the other's and RR's on a shared axis, as MST's do."""
    for low, other in (shown, shown[::-1]):
        cuts = np.concatenate([run.cut for run in (*other.solution.runs, *baseline.runs)])
        best = max(run.best_cut for run in low.solution.runs)
        if best < cuts.min() - max(_FAR_BELOW * np.ptp(cuts), abs(cuts.min()) / 4):
            return low
    return None


def pair_scene(shown: Sequence[Followed], baseline: Solution, cost: str, height: int) -> Scene:
    """Figure 1 for each of two methods, and the followed runs' cut and cost per step."""
    apart = far_below(shown, baseline)
    sharing = [each for each in shown if each is not apart]
    beside = [run for each in sharing for run in each.solution.runs]
    columns, tracks = [], []
    for place, (solution, follow) in enumerate(shown):
        columns.append([runs_figure(solution, baseline, follow, cost, height, beside)])
        tracks += runs_tracks(solution.runs, follow, cost, place)
    steps = max(run.steps for each in shown for run in each.solution.runs)
    if steps == 1:
        return Scene(scene_name(shown), columns)
    columns.append([])
    for place, (field, title) in enumerate((("cut", "Cut"), (cost, COST_TITLES[cost])), 2):
        by_method = {each.solution.method: getattr(each.run, field) for each in sharing}
        columns[-1].append(methods_figure(title, by_method, (height - CAPTION_HEIGHT) // 2))
        tracks += [per_step_track(place, values, i) for i, values in enumerate(by_method.values())]
    bests = zip(*(best_so_far(each.solution.runs, steps).tolist() for each in shown), strict=True)
    captions = [
        f"Step {step} of {steps - 1} · best {number(first)} and {number(second)}"
        for step, (first, second) in enumerate(bests)
    ]
    player = timeline(captions, tracks, identity=f"{scene_name(shown)} {baseline.rounding.seed}")
    return Scene(scene_name(shown), columns, (4, 4, 3), player)


def scene_name(shown: Sequence[Followed]) -> str:
    methods = " and ".join(each.solution.method for each in shown)
    return f"{methods} on {shown[0].solution.graph.name}"


def difference_scene(
    shown: Sequence[Followed], differing: np.ndarray, layout: Layout | None, height: int
) -> Scene:
    """The `differing` vertices among the heights of all, and in the graph if it has a `layout`."""
    name, columns = scene_name(shown), [[_heights_figure(shown, differing, height)]]
    if not layout:
        return Scene(name, columns)
    drawn, tracks = difference_drawing(shown[0], differing, layout, 1, height)
    return Scene(name, [*columns, [drawn]], controllers=timeline([name], tracks))


def difference_drawing(
    first: Followed, differing: np.ndarray, layout: Layout, place: int, height: int
) -> tuple[go.Figure, list[Spec]]:
    """The graph with the `first` run's best cut, in which the `differing` vertices stand out."""
    figure, drawing = cut_drawing(first.solution.graph, layout, place, height, "Where they differ")
    return figure, [cut_track(drawing, first.run.best_side[None], shading(1 - differing[None]))]


def _heights_figure(shown: Sequence[Followed], differing: np.ndarray, height: int) -> go.Figure:
    graph, vectors = shown[0].solution.graph, shown[0].solution.relaxation.vectors
    drawn = sample(graph.active, _MOST_POINTS)
    signs = [np.where(each.run.best_side, -1, 1)[graph.active] for each in shown]
    signs[1] *= 1 if signs[0] @ signs[1] >= 0 else -1  # the mirror image is the same cut
    x, y = (vectors[drawn] @ unit_rows(each @ vectors[graph.active]) for each in signs)
    size = float(np.interp(len(drawn), [30, 1000], [12, 6]))
    looks = {"Agreeing": (FAINT, "circle"), "Differing": (ALERT, "square")}
    traces = [
        style.points(
            x[members].round(4),
            y[members].round(4),
            name,
            {"color": colour, "symbol": symbol, "size": size, "opacity": 0.8},
            text=[style.plain(graph.labels[vertex]) for vertex in drawn[members]],
            hovertemplate="Vertex %{text}<extra></extra>",
        )
        for members, (name, (colour, symbol)) in zip(
            (~differing[drawn], differing[drawn]), looks.items(), strict=True
        )
    ]
    across, up = (
        axis(f"Height under {style.plain(each.solution.method)}", range=[-1.05, 1.05], dtick=0.5)
        for each in shown
    )
    return style.figure(
        "Each vector's height, along each cut's axis",
        traces,
        height,
        xaxis=across,
        yaxis=up,
        shapes=[style.rule(direction, 0, INK, "dash", layer="above") for direction in "xy"],
        showlegend=True,
    )
