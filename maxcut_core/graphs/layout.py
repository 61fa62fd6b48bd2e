"""Places for the vertices of graphs that can be drawn."""

from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import shortest_path

from maxcut_core.graphs import teaching
from maxcut_core.graphs.graph import Graph

MOST_VERTICES, MOST_EDGES, MOST_GRID_VERTICES = 200, 1_000, 25_000

_PENTAGON = np.array([(np.sin(angle), np.cos(angle)) for angle in np.radians(range(0, 360, 72))])
_CLASSIC = {
    "5-cycle": _PENTAGON,
    "K5": _PENTAGON,
    "K3,3": np.array([(x, y) for y in (0.7, -0.7) for x in (-1, 0, 1)]),
    "petersen": np.concatenate([_PENTAGON, _PENTAGON / 2]),
}


class Layout(NamedTuple):
    """`places` is n × 2. A torus lies on whole coordinates, in a `grid` of (columns, rows)."""

    places: np.ndarray
    grid: tuple[int, int] | None = None


def lay_out(graph: Graph) -> Layout | None:
    """None for a graph too large to draw."""
    if graph.n <= MOST_GRID_VERTICES and (width := _torus_width(graph)):
        places = np.stack(np.divmod(np.arange(graph.n), width), axis=1)
        sides = graph.n // width, width
        return Layout(places, sides) if sides[0] >= width else Layout(places[:, ::-1], sides[::-1])
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        return None
    for name, (_, drawn, _) in teaching.GRAPHS.items():
        if graph.fingerprint == teaching.teaching_graph(name).fingerprint:
            return Layout(np.array(drawn))
    if graph.family == "small" and graph.name in _CLASSIC:
        return Layout(_CLASSIC[graph.name])
    return Layout(_spread_by_distance(graph))


def _torus_width(graph: Graph) -> int | None:
    """If the vertices are numbered row by row, as in the G-set."""
    if graph.m != 2 * graph.n:
        return None
    neighbours = np.sort(graph.v[graph.u == 0])
    if len(neighbours) != 4 or graph.n % (width := int(neighbours[2])):
        return None
    rows, columns = np.abs(np.subtract(np.divmod(graph.u, width), np.divmod(graph.v, width)))
    along = (rows == 0) & np.isin(columns, [1, width - 1])
    across = (columns == 0) & np.isin(rows, [1, graph.n // width - 1])
    return width if (along | across).all() else None


def _spread_by_distance(graph: Graph) -> np.ndarray:
    import networkx  # slow to import

    hops = shortest_path(abs(graph.adjacency), unweighted=True)
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1  # keeps components side by side
    vertices = networkx.empty_graph(graph.n)
    distances = {i: dict(enumerate(row)) for i, row in enumerate(hops.tolist())}
    places = networkx.kamada_kawai_layout(vertices, distances)
    return _eased_apart(np.array([places[i] for i in range(graph.n)]))


def _eased_apart(places: np.ndarray) -> np.ndarray:
    """Fill a square, and part the vertices that would cover each other."""
    places = places + np.random.default_rng(0).normal(0, 1e-3, places.shape)
    places /= np.maximum(np.ptp(places, axis=0), 0.5)
    room = 0.75 / np.sqrt(len(places))
    for _ in range(60):
        offsets = places[:, None] - places
        distances = np.linalg.norm(offsets, axis=2, keepdims=True) + 1e-12
        places += 0.3 * (offsets / distances * np.maximum(room - distances, 0)).sum(axis=1)
    return places
