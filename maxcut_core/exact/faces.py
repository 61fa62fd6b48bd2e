"""Cycles that hold each edge twice, found from a graph's structure alone.

Each function gives an m × 2 array of the two faces beside each edge, or None.
"""

import itertools
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import breadth_first_order, connected_components

from maxcut_core.exact.planarity import rotations
from maxcut_core.graphs import Graph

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


def planar_faces(graph: Graph, check: Callable[[], None] = lambda: None) -> np.ndarray | None:
    """The faces of a connected planar graph. Raising from `check` cancels the test.

    It runs on ever larger neighbourhoods of one vertex, as most graphs fail on a small one.
    """
    if graph.m > 3 * graph.n - 6:
        return None
    rank = np.argsort(breadth_first_order(graph.adjacency, 0, return_predecessors=False))
    ends, size = np.stack([rank[graph.u], rank[graph.v]], axis=1), _FIRST_SAMPLE
    while 2 * size < graph.n:
        if rotations(size, ends[ends.max(axis=1) < size].tolist(), check) is None:
            return None
        size *= _SAMPLE_GROWTH
    clockwise = rotations(graph.n, np.stack([graph.u, graph.v], axis=1).tolist(), check)
    return None if clockwise is None else _faces_of(graph, clockwise)


def _faces_of(graph: Graph, clockwise: list[list[int]]) -> np.ndarray:
    """Each edge has two directions. A face arrives along one edge and leaves along the next."""
    turns = [
        (centre, around[place - 1], leaving)
        for centre, around in enumerate(clockwise)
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
