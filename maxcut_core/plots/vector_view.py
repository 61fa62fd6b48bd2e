"""The runs of a scene, replayed in a view that suits them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from maxcut_core.analysis.difference import differing_vertices
from maxcut_core.analysis.replay import Followed, Replay, replay, sample
from maxcut_core.graphs import Graph
from maxcut_core.plots.cloud_space import CloudSpace
from maxcut_core.projection import Projection, collapse_directions
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.formatting import percent

MOST_POINTS, MOST_MOVING_POINTS = 4_000, 1_500


@dataclass(frozen=True)
class VectorView:
    """Two or three `components`, counted from 0; a collapse is seen along as many of its own.

    `colouring` is "side", "undecided", "change" or "degree". `most_points` of None draws all.
    """

    components: tuple[int, ...] = (0, 1)
    colouring: str = "side"
    most_points: int | None = MOST_POINTS
    height: int = 440


@dataclass(frozen=True, eq=False)
class Clouds:
    """The runs of a scene, replayed in the space that they share."""

    replays: list[Replay]
    drawn: np.ndarray
    space: CloudSpace
    projection: Projection
    view: VectorView
    differing: np.ndarray | None  # between two runs' best cuts

    @property
    def graph(self) -> Graph:
        return self.replays[0].followed.solution.graph


def replay_clouds(
    shown: Sequence[Followed], projection: Projection, view: VectorView, progress: Progress = silent
) -> Clouds:
    """One run or two, on a graph with edges. The second has its sides named to match the first."""
    graph, runs = shown[0].solution.graph, [each.run for each in shown]
    drawn, count = sample(graph.active, view.most_points), len(view.components)
    moving = next((run for run in runs if run.moves_vectors), None)
    if moving:
        order = [0, 2, 1] if count == 3 else [0, 1]  # the second is upright in either view
        directions = collapse_directions(projection, moving, runs)[order]
    else:
        directions = projection.axes[list(view.components)]
    replays = [replay(each, drawn, directions, progress) for each in shown]
    replays[1:] = [each.facing(runs[0].best_side) for each in replays[1:]]
    if moving:
        titles = [""] * count
        centre, reach, bearing = 0 * projection.mean, 1.16, np.radians(-72)
    else:
        titles = [f"PC{i + 1} ({percent(projection.explained[i], 1)})" for i in view.components]
        centre, first = projection.mean, replays[0]
        extents = [first.places, *(each.centroids @ directions.T for each in replays)]
        reach = 1.08 * max(np.abs(e - directions @ centre).max(initial=0.1) for e in extents)
        # Look across the split, a little off the plane, so that neither cluster hides the other.
        split = directions @ first.axes[runs[0].best_step]
        bearing = np.arctan2(split[1], split[0]) + np.radians(105)
    space = CloudSpace(directions, centre, titles, reach, len(drawn), bool(moving), bearing)
    differing = differing_vertices(graph, *(run.best_side for run in runs)) if runs[1:] else None
    return Clouds(replays, drawn, space, projection, view, differing)
