"""The lesson's graph.

It was picked from random planar graphs because its relaxation is exactly flat, with no two
vectors close, and because 2-means gains from some of its hyperplanes and not from others.
"""

from maxcut_core.graphs.graph import Graph

# fmt: off
EDGES = (
    (0, 1), (0, 8), (1, 2), (1, 9), (2, 9), (2, 10), (3, 4), (3, 10), (4, 5), (4, 10), (5, 6),
    (5, 11), (6, 7), (6, 11), (7, 8), (7, 11), (8, 9), (8, 11), (9, 10), (9, 11), (10, 11),
)
PLACES = (
    (1.0, -0.05), (0.82, 0.57), (0.15, 1.0), (-0.56, 0.83), (-0.96, 0.29), (-0.93, -0.38),
    (-0.58, -0.85), (0.07, -1.0), (0.75, -0.62), (0.35, 0.24), (-0.33, 0.24), (-0.03, -0.38),
)
# fmt: on


def lesson_graph() -> Graph:
    return Graph.from_edges(len(PLACES), EDGES, name="lesson")
