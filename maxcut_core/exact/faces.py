"""Cycles that hold each edge twice, found from a graph's structure alone.

Each function gives an m × 2 array of the two faces beside each edge, or None.
"""

import itertools
import time
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import breadth_first_order, connected_components

from maxcut_core.graphs import Graph

_MOST_PLANAR_EDGES = 400_000  # NetworkX takes about 3 kB for each
_FIRST_SAMPLE, _SAMPLE_GROWTH = 150, 6  # vertices


def square_faces(graph: Graph) -> np.ndarray | None:
    """The squares of a toroidal grid: four neighbours everywhere, and two squares at each edge."""
    if graph.m != 2 * graph.n or (graph.degrees != 4).any():
        return None
    if connected_components(graph.adjacency)[0] > 1:
        return None
    neighbours, squares = graph.adjacency.indices.reshape(-1, 4), []
    for first, second in itertools.combinations(range(4), 2):
        left, right = neighbours[:, first], neighbours[:, second]
        near, place, _ = np.nonzero(neighbours[left][:, :, None] == neighbours[right][:, None, :])
        corners = np.stack([near, left[near], neighbours[left[near], place], right[near]], axis=1)
        squares.append(corners[near < corners[:, 1:].min(axis=1)])  # from its least corner only
    corners = np.concatenate(squares)
    edges = edge_numbers(graph, corners.ravel(), np.roll(corners, 1, axis=1).ravel())
    if (np.bincount(edges, minlength=graph.m) != 2).any():
        return None
    return np.argsort(edges, kind="stable").reshape(-1, 2) // 4


def planar_faces(graph: Graph, seconds_left: Callable[[], float]) -> np.ndarray | None:
    """The faces of a connected planar graph, by NetworkX's left-right test.

    The test is slow and cannot be interrupted, so it runs on ever larger neighbourhoods of one
    vertex. Most graphs fail on a small one. Raises TimeoutError if the next would take too long.
    """
    if graph.m > min(3 * graph.n - 6, _MOST_PLANAR_EDGES):
        return None
    import networkx as nx  # slow to import

    rank = np.argsort(breadth_first_order(graph.adjacency, 0, return_predecessors=False))
    joins_at, size = np.maximum(rank[graph.u], rank[graph.v]), _FIRST_SAMPLE
    while True:
        started, inside = time.perf_counter(), joins_at < size
        edges = zip(graph.u[inside].tolist(), graph.v[inside].tolist(), strict=True)
        planar, embedding = nx.check_planarity(nx.Graph(edges))
        if not planar:
            return None
        if size >= graph.n:
            return _faces_of(graph, embedding.get_data())
        larger = graph.n if 2 * _SAMPLE_GROWTH * size > graph.n else _SAMPLE_GROWTH * size
        if (time.perf_counter() - started) * larger / size > seconds_left():
            raise TimeoutError
        size = larger


def _faces_of(graph: Graph, clockwise: dict[int, list[int]]) -> np.ndarray:
    """Each edge has two directions. A face arrives along one edge and leaves along the next."""
    turns = [
        (centre, around[place - 1], leaving)
        for centre, around in clockwise.items()
        for place, leaving in enumerate(around)
    ]
    centre, before, after = np.array(turns).T
    arriving = 2 * edge_numbers(graph, before, centre) + (before > centre)
    leaving = 2 * edge_numbers(graph, centre, after) + (centre > after)
    follows = sp.csr_array((np.ones(len(turns)), (arriving, leaving)), shape=(len(turns),) * 2)
    return connected_components(follows, directed=False)[1].reshape(-1, 2)


def edge_numbers(graph: Graph, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The places, in the graph's list of edges, of the edges with these ends."""
    keys = graph.u.astype(np.int64) * graph.n + graph.v
    order = np.argsort(keys)
    wanted = np.minimum(first, second).astype(np.int64) * graph.n + np.maximum(first, second)
    return order[np.searchsorted(keys[order], wanted)]
