"""What the lesson shows, all computed by the real solver and methods on one flat example."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import orthogonal_procrustes

from maxcut_core import measures
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.graphs import Graph
from maxcut_core.graphs.layout import Layout, lay_out
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.rounding import Rounding
from maxcut_core.rounding.kmeans import two_means
from maxcut_core.rounding.space import Space
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.sdp.mixing import Mixer
from maxcut_core.search.walk import walk_flips

_MOST_SWEEPS = 60


def normal_at(degrees: float) -> np.ndarray:
    """Of the line through the centre at this angle. Side A lies anticlockwise from the line."""
    return np.array([-np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])


class Examples(NamedTuple):
    """Angles from which 2-means gains, stays below the optimum, and passes a smaller cut."""

    gains: int
    stuck: int
    dips: int


@dataclass(frozen=True, eq=False)
class Lesson:
    """`relaxation` has rank 2, so the circle is the whole truth and a hyperplane is a line."""

    relaxation: Relaxation
    layout: Layout
    optimum: float
    best_side: np.ndarray

    @property
    def graph(self) -> Graph:
        return self.relaxation.graph

    @cached_property
    def edge_angles(self) -> np.ndarray:
        return np.arccos(measures.edge_cosines(self.relaxation))

    @cached_property
    def moves(self) -> tuple[np.ndarray, np.ndarray]:
        """The solver's vectors (moves × n × 2) and S, from a tight bunch to the optimum."""
        graph = self.graph
        bunch = np.pi / 2 + np.random.default_rng(0).permutation(np.linspace(-0.5, 0.5, graph.n))
        mixer = Mixer(graph.adjacency, dimensions=2)
        mixer.restart(np.stack([np.cos(bunch), np.sin(bunch)], axis=1))
        iterates = [mixer.vectors()]
        while self.relaxation.value - self._value(iterates[-1]) > 2e-3:
            if mixer.sweeps > _MOST_SWEEPS:
                raise RuntimeError("The lesson's start does not lead to the optimum.")
            mixer.advance(1)
            swept = mixer.vectors()
            for vertex in mixer.order:  # a sweep moves each vector once, in this order
                iterates.append(iterates[-1].copy())
                iterates[-1][vertex] = swept[vertex]
        # Turned so that they end where the later steps show them.
        turn = orthogonal_procrustes(iterates[-1], self.relaxation.vectors)[0]
        return np.array(iterates) @ turn, np.array([self._value(vectors) for vectors in iterates])

    def _value(self, vectors: np.ndarray) -> float:
        products = row_dots(vectors[self.graph.u], vectors[self.graph.v])
        return float(self.graph.weights @ (1 - products)) / 2

    def split(self, degrees: float) -> np.ndarray:
        return self.relaxation.vectors @ normal_at(degrees) < 0

    def cluster(self, degrees: float) -> Rounding:
        """One run of 2-means from the line at this angle."""
        start = np.array([[normal_at(degrees), -normal_at(degrees)]])
        runs = two_means(lambda *_: start, Space(self.relaxation), 1, 0)
        return Rounding(self.relaxation, "K-MeansNM", 0, tuple(runs), 0.0)

    @cached_property
    def examples(self) -> Examples:
        runs = {degrees: self.cluster(degrees).runs[0] for degrees in range(0, 180, 5)}
        gains = {degrees: run.best_cut - run.cut[0] for degrees, run in runs.items()}
        idle = [degrees for degrees in runs if not gains[degrees]]
        return Examples(
            gains=max(runs, key=lambda degrees: (gains[degrees], runs[degrees].steps)),
            stuck=min(idle, key=lambda degrees: runs[degrees].best_cut),
            dips=max(idle, key=lambda degrees: np.ptp(runs[degrees].cut)),
        )

    def walk(self, side: np.ndarray) -> np.ndarray:
        """The sides before the adaptive walk and after each of its flips."""
        sides = [side]
        for vertex in walk_flips(self.graph, side):
            sides.append(sides[-1] ^ (np.arange(len(side)) == vertex))
        return np.array(sides)


@cache
def the_lesson() -> Lesson:
    relaxation = relax("lesson")
    places = lay_out(relaxation.graph)
    if relaxation.rank != 2 or places is None:
        raise RuntimeError("The lesson's graph must have a flat relaxation and a drawing.")
    return Lesson(relaxation, places, *exact_cut(relaxation.graph))
