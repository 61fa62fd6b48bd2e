"""What the lesson shows, all computed by the real solver and methods on one flat example."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.graphs import Graph, teaching
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.rounding import Rounding
from maxcut_core.rounding.cloud import Cloud
from maxcut_core.rounding.kmeans import two_means
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.squeeze import replay, squeeze
from maxcut_core.rounding.trajectory import Schedule
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.search.walk import walk_flips
from maxcut_core.teaching.flat import solver_moves
from maxcut_core.teaching.odd_faces import Face, odd_faces

LINES = range(180)  # in degrees; the other half turn gives the same cuts


def normal_at(degrees: float) -> np.ndarray:
    """Of the line through the centre at this angle. Side A lies anticlockwise from the line."""
    return np.array([-np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])


class Outcomes(NamedTuple):
    """For each of LINES: its mean |height|, its cut, and the cuts that methods make from it."""

    height: np.ndarray
    line: np.ndarray
    clustered: np.ndarray
    walked: np.ndarray  # after clustering
    squeezed: np.ndarray


class Examples(NamedTuple):
    """Lines that 2-means improves most, that it cannot move, and that need no help."""

    poor: int
    stuck: int
    lucky: int


class Rounds(NamedTuple):
    """For the start and each round of 2-means: the sides, their centroids, the line's normal."""

    sides: np.ndarray
    centroids: np.ndarray
    normals: np.ndarray


class Squeezed(NamedTuple):
    """For each step: the vectors (n × 2), the line's normal, and the sides."""

    vectors: np.ndarray
    normals: np.ndarray
    sides: np.ndarray


@dataclass(frozen=True, eq=False)
class Lesson:
    """`relaxation` has rank 2, so the circle is the whole truth and a hyperplane is a line."""

    relaxation: Relaxation
    optimum: float
    best_side: np.ndarray

    @property
    def graph(self) -> Graph:
        return self.relaxation.graph

    @cached_property
    def odd_faces(self) -> list[Face]:
        return odd_faces(self.graph, np.array(teaching.LECTURE_PLACES))

    def heights(self, degrees: float) -> np.ndarray:
        return self.relaxation.vectors @ normal_at(degrees)

    def split(self, degrees: float) -> np.ndarray:
        return self.heights(degrees) < 0

    def cluster(self, degrees: float) -> Rounding:
        """One run of 2-means from the line at this angle."""
        start = np.array([[normal_at(degrees), -normal_at(degrees)]])
        runs = two_means(lambda *_: start, Space(self.relaxation), 1, 0)
        return Rounding(self.relaxation, "K-MeansNM", 0, tuple(runs), 0.0)

    def rounds(self, degrees: float) -> Rounds:
        """That run, with the round that ends it: the line turns once more, but no vertex moves."""
        sides = self.cluster(degrees).sides(0)
        centroids = unit_rows(np.stack([~sides, sides], axis=1) @ self.relaxation.vectors)
        normals = np.vstack([normal_at(degrees), unit_rows(centroids[:, 0] - centroids[:, 1])])
        return Rounds(
            np.vstack([sides, sides[-1]]), np.vstack([centroids, centroids[-1:]]), normals
        )

    def clustered(self, degrees: float) -> np.ndarray:
        """The best sides of 2-means. Of equal ones the last, which the picture ends on."""
        rounding = self.cluster(degrees)
        return rounding.sides(0)[::-1][rounding.runs[0].cut[::-1].argmax()]

    def walk(self, side: np.ndarray) -> np.ndarray:
        """The sides before the adaptive walk and after each of its flips."""
        sides = [side]
        for vertex in walk_flips(self.graph, side):
            sides.append(sides[-1] ^ (np.arange(len(side)) == vertex))
        return np.array(sides)

    def walked(self, side: np.ndarray) -> float:
        """The cut at which the walk from `side` ends."""
        return self.graph.cut_value(self.walk(side)[-1])

    def carried(self, degrees: float) -> np.ndarray:
        """The sides that 2-means and then the walk make of this line."""
        return self.walk(self.clustered(degrees))[-1]

    def squeeze(self, degrees: float) -> Squeezed:
        """One run of Squeeze from the line at this angle."""
        cloud, everyone = Cloud(Space(self.relaxation)), np.arange(self.graph.n)
        steps = replay(cloud, normal_at(degrees), self._schedule)
        states = [(cloud.vectors(everyone), cloud.axis(), cloud.heights() < 0) for _ in steps]
        return Squeezed(*map(np.array, zip(*states, strict=True)))

    @cached_property
    def _schedule(self) -> Schedule:
        schedule = squeeze(Space(self.relaxation), 1, 0)[0].schedule
        assert schedule is not None
        return schedule

    @cached_property
    def outcomes(self) -> Outcomes:
        def of_line(degrees: int) -> tuple[float, ...]:
            clustered = self.clustered(degrees)
            cuts = self.graph.cut_values(np.array([self.split(degrees), clustered]))
            squeezed = self.graph.cut_values(self.squeeze(degrees).sides).max()
            height = float(np.abs(self.heights(degrees)).mean())
            return height, *cuts, self.walked(clustered), squeezed

        return Outcomes(*np.array([of_line(degrees) for degrees in LINES]).T)

    @cached_property
    def examples(self) -> Examples:
        height, line, clustered, walked, _ = self.outcomes
        gain = clustered - line
        promise = gain + 2 * ((walked > clustered) & (gain > 1))  # so that every step has work
        return Examples(
            poor=_middle(promise == promise.max()),
            stuck=_middle((gain == 0) & (line == line[gain == 0].min())),
            lucky=int(height.argmax()),
        )


def _middle(wanted: np.ndarray) -> int:
    lines = np.flatnonzero(wanted)
    return int(lines[len(lines) // 2])


@cache
def the_lesson() -> Lesson:
    """The bound is the real solver's. The vectors are the same, but lie as step 2 leaves them."""
    relaxation, angles = relax("lecture", tol=1e-6), solver_moves()[-1]
    vectors = np.stack([np.cos(angles), np.sin(angles)], axis=1).astype(np.float32)
    if not np.allclose(vectors @ vectors.T, relaxation.vectors @ relaxation.vectors.T, atol=0.01):
        raise RuntimeError("The lesson's graph must have a flat relaxation.")
    return Lesson(replace(relaxation, vectors=vectors), *exact_cut(relaxation.graph))
