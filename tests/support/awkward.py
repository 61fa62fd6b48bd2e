"""Small graphs with awkward shapes and weights, and their optima in exact arithmetic."""

import itertools
from fractions import Fraction

import networkx as nx
import numpy as np

from maxcut_core import Graph

WEIGHTS = {
    "unit": lambda random, m: np.ones(m),
    "signs": lambda random, m: random.choice([-1.0, 1.0], m),
    "tied": lambda random, m: random.integers(-2, 4, m),
    "tenths": lambda random, m: random.integers(-9, 20, m) / 10,
    "real": lambda random, m: random.standard_normal(m),
    "large": lambda random, m: random.integers(-(10**9), 2 * 10**9, m),
    "wild": lambda random, m: random.choice([-1, 1, 1], m) * 10 ** random.uniform(-40, 40, m),
    "huge": lambda random, m: random.choice(
        [1, 2, -1, 3, -1e18, 1e18], m, p=[0.22] * 4 + [0.06] * 2
    ),
}


def weighted(shape, kind, random):
    """The NetworkX graph with shuffled vertices and random weights."""
    places = dict(zip(shape, random.permutation(len(shape)), strict=True))
    edges = [(places[u], places[v]) for u, v in shape.edges]
    return Graph.from_edges(len(shape), edges, WEIGHTS[kind](random, len(edges)))


def glued(random):
    """Two random graphs that share single vertices, or none."""
    shape = nx.empty_graph(1)
    for size in random.integers(3, 6, 2):
        members = [
            int(random.integers(len(shape) + 1)),
            *range(len(shape) + 1, len(shape) + 1 + size),
        ]
        shape.add_nodes_from(range(members[-1] + 1))
        shape.add_edges_from(p for p in itertools.combinations(members, 2) if random.random() < 0.9)
    return shape


def any_shape(random):
    if random.random() < 0.3:
        return glued(random)
    n, density = int(random.integers(1, 11)), random.choice([0.25, 0.45, 0.7, 1])
    return nx.gnp_random_graph(n, density, int(random.integers(2**31)))


def planar_shape(random, n=10):
    from scipy.spatial import Delaunay

    triangles = Delaunay(random.random((n, 2))).simplices.tolist()
    return nx.Graph(pair for each in triangles for pair in itertools.combinations(each, 2))


def awkward_graphs(count, seed=0, shape=any_shape, kinds=tuple(WEIGHTS)):
    random = np.random.default_rng(seed)
    for kind in itertools.islice(itertools.cycle(kinds), count):
        yield weighted(shape(random), kind, random)


def true_cut(graph, side):
    return sum(map(Fraction, graph.weights[side[graph.u] != side[graph.v]]), Fraction(0))


def ranked_sides(graph):
    """Every cut, as sides and float values, largest first."""
    sides = (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n)) & 1 == 1
    values = (sides[:, graph.u] != sides[:, graph.v]) @ graph.weights
    order = np.argsort(-values)
    return sides[order], values[order]


def true_optimum(graph):
    """The value as a Fraction, and a side. Floats only narrow down the candidates."""
    sides, values = ranked_sides(graph)
    if graph.has_integer_weights:
        return Fraction(values[0]), sides[0]
    close = sides[values >= values[0] - 1e-13 * np.abs(graph.weights).sum()]
    scale = max((Fraction(w).denominator for w in graph.weights), default=1)
    whole = np.array([int(Fraction(w) * scale) for w in graph.weights], dtype=object)
    exact = [whole[row].sum() for row in close[:, graph.u] != close[:, graph.v]]
    return Fraction(max(exact), scale), close[exact.index(max(exact))]
