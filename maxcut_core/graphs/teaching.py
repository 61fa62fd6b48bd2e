"""Two small planar graphs whose relaxations are exactly flat.

The Learn page uses `lecture`, which benchmarks/lesson_graph.py found: on it a random line usually
falls short, clustering helps, and the walk alone gets stuck. `lesson` is smaller and easier.
"""

import math
from functools import cache

from maxcut_core.graphs.graph import Graph

# fmt: off
LESSON_EDGES = (
    (0, 1), (0, 8), (1, 2), (1, 9), (2, 9), (2, 10), (3, 4), (3, 10), (4, 5), (4, 10), (5, 6),
    (5, 11), (6, 7), (6, 11), (7, 8), (7, 11), (8, 9), (8, 11), (9, 10), (9, 11), (10, 11),
)
LESSON_PLACES = (
    (1.0, -0.05), (0.82, 0.57), (0.15, 1.0), (-0.56, 0.83), (-0.96, 0.29), (-0.93, -0.38),
    (-0.58, -0.85), (0.07, -1.0), (0.75, -0.62), (0.35, 0.24), (-0.33, 0.24), (-0.03, -0.38),
)
LECTURE_EDGES = (
    (0, 1), (0, 10), (0, 11), (0, 12), (0, 16), (1, 2), (1, 12), (2, 3), (2, 13), (3, 4), (3, 13),
    (4, 5), (4, 13), (4, 14), (5, 6), (6, 7), (7, 8), (7, 14), (7, 15), (8, 9), (8, 16), (9, 10),
    (11, 13), (11, 16), (11, 17), (13, 14), (13, 17), (14, 17), (15, 16), (16, 17),
)
# fmt: on
# Clockwise round two rings, and then the centre.
LECTURE_PLACES = tuple(
    (radius * math.sin(math.tau * i / count), radius * math.cos(math.tau * i / count))
    for count, radius in ((11, 1.0), (6, 0.52), (1, 0.0))
    for i in range(count)
)

# By catalog name: the edges, the vertices' places, and the maximum cut.
GRAPHS = {
    "lesson": (LESSON_EDGES, LESSON_PLACES, 16),
    "lecture": (LECTURE_EDGES, LECTURE_PLACES, 24),
}


@cache
def teaching_graph(name: str) -> Graph:
    edges, places, _ = GRAPHS[name]
    return Graph.from_edges(len(places), edges, name=name)
