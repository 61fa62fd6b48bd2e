"""What Play starts from: its examples, its explanations and its challenges."""

from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import Any

import numpy as np

from maxcut_core.graphs import catalog
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.layout import lay_out

# web/play/drawing.js and web/maths/weights.js hold a drawing to the same limits.
MOST_VERTICES, LONGEST_LABEL = 60, 40
WEIGHT_DECIMALS, LARGEST_WEIGHT = 3, 1000

# The opening graph: its vectors are flat, and 2-means gains from some hyperplanes and loses from
# about one in nine, which few small graphs allow. It has a ring of nine round a ring of three.
# fmt: off
_FIRST_EDGES = (
    (0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 7), (7, 8), (0, 8), (0, 9), (1, 9), (3, 9),
    (3, 10), (4, 10), (6, 10), (0, 11), (6, 11), (7, 11), (8, 11), (9, 10), (9, 11), (10, 11),
)
# fmt: on

_WORDS = {
    "bound": (
        "The vectors suggest a number yᵢ for each vertex, and your browser has checked that, for "
        "edge weights wᵢⱼ and all real values xᵢ,",
        "Σ wᵢⱼ (xᵢ − xⱼ)² / 4 ≤ Σ yᵢ xᵢ².",
        "With x = 1 on one side and −1 on the other, the left is the cut, and the right is the sum "
        "of the numbers.",
    ),
    "methods": {
        "2-means": "Each vector joins the nearer of the two sides' means, until none moves.",
        "Walk": "One vertex at a time changes sides, while that cuts more.",
        "Squeeze": "A growing pull moves the vectors themselves onto two opposite points.",
    },
    "distortion": "Distortion adds up each vector's distance to the mean of its side.",
}

# By the name of its check in web/play/challenges.js: the task, and a hint.
_CHALLENGES = {
    "exact": (
        "Make the relaxation exact",
        "The bound must meet the optimum, above 0. Odd cycles are what keeps them apart.",
    ),
    "frustrated": (
        "Make it exact with an edge left uncut",
        "Keep an odd cycle. Take the triangle, and make two of its edges heavier.",
    ),
    "gap": (
        "Push optimum ÷ bound below 0.89",
        "Use no negative weight. It cannot go below 0.878, and a short odd cycle comes close.",
    ),
    "worse": (
        "Find a hyperplane that 2-means makes worse",
        "2-means never looks at the edges, yet seldom loses. On “A first graph”, turn the line.",
    ),
    "sphere": (
        "Lift the vectors off the circle",
        "Join vertices that are far apart in the drawing, until a plane cannot hold the vectors.",
    ),
}


def play_data(graph: Graph | None = None) -> dict[str, Any]:
    """What Play's `mount` takes. `graph` is offered beside the examples, if it can be drawn."""
    return {
        "examples": _examples(),
        "opening": "first",
        "offered": None if graph is None else _offer(graph),
        "words": _WORDS,
        "challenges": [
            {"id": name, "task": task, "hint": hint} for name, (task, hint) in _CHALLENGES.items()
        ],
    }


@cache
def _examples() -> list[dict[str, Any]]:
    def named(name: str) -> Graph:
        return catalog.build(catalog.entries()[name])

    k4 = Graph.from_edges(4, list(combinations(range(4), 2)))
    rings = np.concatenate([_ring(9), 0.42 * _ring(3, turned=0.5)])
    drawings = {
        "first": ("A first graph", _drawing(Graph.from_edges(12, _FIRST_EDGES), rings)),
        "triangle": ("Triangle", _drawing(named("triangle"), _ring(3))),
        "5-cycle": ("5-cycle", _drawing(named("5-cycle"))),
        "K4": ("K4", _drawing(k4, np.vstack([_ring(3), (0, 0)]))),
        "petersen": ("Petersen", _drawing(named("petersen"))),
        "lecture": ("The lesson's graph", _drawing(_with_labels(named("lecture")))),
    }
    return [
        {"id": name, "title": title, "drawing": drawing}
        for name, (title, drawing) in drawings.items()
    ]


def _ring(count: int, turned: float = 0) -> np.ndarray:
    angles = 2 * np.pi * (np.arange(count) + turned) / count
    return np.column_stack([np.sin(angles), np.cos(angles)])


def _offer(graph: Graph) -> dict[str, Any]:
    obstacle = _obstacle(graph)
    return {
        "id": "sidebar",
        "title": f"{graph.name} ({obstacle or 'from the sidebar'})",
        "drawing": None if obstacle else _drawing(_with_labels(graph)),
    }


def _obstacle(graph: Graph) -> str | None:
    if graph.n > MOST_VERTICES:
        return f"over {MOST_VERTICES} vertices"
    if (np.abs(graph.weights) > LARGEST_WEIGHT).any():
        return f"weights over {LARGEST_WEIGHT:,}"
    if (graph.weights.round(WEIGHT_DECIMALS) != graph.weights).any():
        return f"weights with over {WEIGHT_DECIMALS} decimals"
    if not all(0 < len(label) <= LONGEST_LABEL for label in graph.labels):
        return f"labels over {LONGEST_LABEL} characters"
    return None


def _with_labels(graph: Graph) -> Graph:
    """Play counts from 0, as its address does. These vertices keep the names of other pages."""
    return replace(graph, custom_labels=graph.labels)


def _drawing(graph: Graph, places: np.ndarray | None = None) -> dict[str, Any]:
    """The browser lays out a drawing that has no places."""
    if places is None and graph.m and (layout := lay_out(graph)) and not layout.grid:
        places = layout.places
    edges = zip(graph.u.tolist(), graph.v.tolist(), graph.weights.tolist(), strict=True)
    return {
        "n": graph.n,
        "edges": list(edges),
        "places": None if places is None else places.round(4).tolist(),
        "labels": graph.custom_labels,
    }
