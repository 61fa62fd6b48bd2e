"""The lesson's methods in plain Python, with vectors as complex numbers and none of our kernels."""

import cmath
import math
from functools import cache

from maxcut_core.graphs.teaching import LECTURE_EDGES as EDGES
from maxcut_core.teaching.flat import solver_moves

VECTORS = [cmath.rect(1, angle) for angle in solver_moves()[-1]]
VERTICES = range(len(VECTORS))
NEIGHBOURS = [[u + v - i for u, v in EDGES if i in (u, v)] for i in VERTICES]
BOUND = sum(abs(VECTORS[u] - VECTORS[v]) ** 2 / 4 for u, v in EDGES)


def cut(sides):
    return sum(sides[u] != sides[v] for u, v in EDGES)


def normal(degrees):
    return cmath.rect(1, math.radians(degrees + 90))


def heights(axis, vectors=VECTORS):
    return [(vector / axis).real for vector in vectors]


def mean_height(axis):
    return sum(map(abs, heights(axis))) / len(VECTORS)


def split(axis, vectors=VECTORS):
    return [int(height < 0) for height in heights(axis, vectors)]


def _unit(vector):
    return vector / abs(vector)


def two_means(degrees):
    """The line's normals, until one splits the vectors as the one before."""
    axes = [normal(degrees)]
    while len(axes) < 2 or split(axes[-1]) != split(axes[-2]):
        sides = split(axes[-1])
        a, b = (_unit(sum(VECTORS[i] for i in VERTICES if sides[i] == side)) for side in (0, 1))
        axes.append(_unit(a - b))
    return axes


def walk(degrees, start):
    """The sides at the start and after each flip."""
    path = [
        {
            "Clustering": max(map(split, reversed(two_means(degrees))), key=cut),
            "The hyperplane": split(normal(degrees)),
            "One side": [0] * len(VECTORS),
        }[start]
    ]
    before = 0
    while len(path) > before:
        before = len(path)
        for vertex in VERTICES:
            trial = [side ^ (i == vertex) for i, side in enumerate(path[-1])]
            if cut(trial) > cut(path[-1]):
                path.append(trial)
    return path


@cache
def squeezed(degrees):
    """The last sides of a run of 40 steps, by the formulas of docs/method.md."""
    vectors, axis, sweeps = list(VECTORS), normal(degrees), 160
    for sweep in range(1, sweeps + 1):
        pull, omega = 0.02 * 80 ** (sweep / sweeps), 1.95 - 0.95 * (sweep / sweeps) ** 8
        for i, others in enumerate(NEIGHBOURS):
            inwards = pull * len(others) ** 0.5 * (vectors[i] / axis).real * axis
            aim = _unit(inwards - sum(vectors[j] for j in others))
            vectors[i] = _unit((1 - omega) * vectors[i] + omega * aim)
        axis = _unit(sum(v if (v / axis).real >= 0 else -v for v in vectors))
    return split(axis, vectors)
