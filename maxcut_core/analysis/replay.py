"""One run, computed again step by step for the pictures."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from maxcut_core.rounding import Run
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.solution import Solution

MOST_MEASURED = 25_000  # vertices; beyond that, a sample stands for all


class Followed(NamedTuple):
    """A method's result, and the place in its runs of the one that is shown."""

    solution: Solution
    place: int

    @property
    def run(self) -> Run:
        return self.solution.runs[self.place]

    @property
    def has_plane(self) -> bool:
        """Whether a hyperplane splits the vectors, where the run has put them."""
        return self.run.planar or self.run.moves_vectors


@dataclass(frozen=True, eq=False)
class Replay:
    """Each array has a row for each step.

    Attributes:
        sides: A boolean for every vertex, true on side B.
        axes: The unit vector that points to side A.
        centroids: Those of side A and side B.
        heights: v·axis for each of `vertices`.
        vertices: Those that are not isolated, or a sample of them. It has no rows.
        places: Where the drawn vectors are along the directions asked for. It has one row unless
            the run moves the vectors.
    """

    followed: Followed
    sides: np.ndarray
    axes: np.ndarray
    centroids: np.ndarray
    heights: np.ndarray
    vertices: np.ndarray
    places: np.ndarray

    def facing(self, side: np.ndarray) -> "Replay":
        """With A and B swapped, if that brings the run's best cut nearer to `side`."""
        unlike = (self.followed.run.best_side != side)[self.vertices]
        if 2 * unlike.sum() <= len(unlike):
            return self
        return replace(
            self,
            sides=~self.sides,
            axes=-self.axes,
            centroids=self.centroids[:, ::-1],
            heights=-self.heights,
        )


def replay(
    followed: Followed,
    drawn: np.ndarray | None = None,
    directions: np.ndarray | None = None,
    progress: Progress = silent,
) -> Replay:
    """`drawn` is a `sample` of the active vertices, and `directions` has a row for each axis."""
    rounding, run = followed.solution.rounding, followed.run
    drawn = np.zeros(0, dtype=np.intp) if drawn is None else drawn
    onto = np.zeros((0, rounding.relaxation.rank)) if directions is None else directions
    vertices = sample(rounding.relaxation.graph.active, max(MOST_MEASURED, len(drawn)))
    rows, axes, heights, places = vertices.searchsorted(drawn), [], [], []
    for step, at in enumerate(rounding.positions(followed.place, vertices)):
        progress(f"Replaying the run: step {step}")
        axes.append(at.axis)
        heights.append(at.vectors @ at.axis)
        if run.moves_vectors or not step:
            places.append(at.vectors[rows] @ onto.T)
    sides = rounding.sides(followed.place)
    return Replay(
        followed,
        sides,
        np.stack(axes),
        run.centroids,
        np.stack(heights),
        vertices,
        np.stack(places),
    )


def sample(vertices: np.ndarray, most: int | None) -> np.ndarray:
    """Always the same ones, in order. A smaller sample is part of a larger one."""
    if most is None or len(vertices) <= most:
        return vertices
    return np.sort(np.random.default_rng(0).permutation(vertices)[:most])
