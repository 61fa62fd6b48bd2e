"""Graphs made from other graphs, whose edges need no second check."""

import numpy as np

from maxcut_core.graphs.graph import Graph


def part(n: int, u: np.ndarray, v: np.ndarray, weights: np.ndarray) -> Graph:
    """The graph of these different edges. Unlike a user's, it may have no vertices."""
    arrays = np.minimum(u, v).astype(np.int32), np.maximum(u, v).astype(np.int32), weights.copy()
    for array in arrays:
        array.flags.writeable = False  # to Numba, writable arrays are another type
    return Graph("part", n, *arrays)
