"""Where two cuts of one graph differ."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from maxcut_core.graphs import Graph


def differing_vertices(graph: Graph, side: np.ndarray, other: np.ndarray) -> np.ndarray:
    """The fewest vertices that must change sides to turn one cut into the other.

    A cut and its mirror image are the same cut, and that holds in each connected part by itself.

    Args:
        graph: The graph that is cut.
        side: One cut, as a boolean for each vertex.
        other: The other cut.

    Returns:
        A boolean for each vertex, true where the cuts differ.

    >>> path = Graph.from_edges(3, [(0, 1), (1, 2)])
    >>> differing_vertices(path, np.array([True, False, True]), np.array([False, True, True]))
    array([False, False,  True])
    """
    _, part = connected_components(graph.adjacency, directed=False)
    unlike = side != other
    mirrored = 2 * np.bincount(part, unlike) > np.bincount(part)
    return unlike != mirrored[part]
