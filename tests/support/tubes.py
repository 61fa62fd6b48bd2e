"""A cycle times a path: planar, and with faces that lie very far apart."""

import numpy as np

from maxcut_core import Graph


def tube(around, rings, weights):
    """`weights(m)` gives those of the rings' edges, ring by ring, and then of the rungs."""
    grid = np.arange(around * rings).reshape(rings, around)
    on_rings = np.c_[grid.ravel(), np.roll(grid, 1, axis=1).ravel()]
    edges = np.r_[on_rings, np.c_[grid[:-1].ravel(), grid[1:].ravel()]]
    return Graph.from_edges(grid.size, edges, weights(len(edges)))


def tube_optimum(graph, around):
    """By dynamic programming over the sides of one ring after another."""
    sides = (np.arange(2**around)[:, None] >> np.arange(around)) & 1
    weights = graph.adjacency.todok()
    best = np.zeros(len(sides))
    for ring in np.arange(graph.n).reshape(-1, around):
        if ring[0]:
            rungs = [weights[vertex, vertex - around] for vertex in ring]
            best = (best + (sides[:, None] != sides) @ rungs).max(axis=1)
        own = [weights[pair] for pair in zip(ring, np.roll(ring, 1), strict=True)]
        best += (sides != np.roll(sides, 1, axis=1)) @ own
    return best.max()
