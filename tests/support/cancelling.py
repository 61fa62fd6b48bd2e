"""Graphs whose huge weights cancel, and graphs with tiny weights."""

from itertools import combinations

import numpy as np
from hypothesis import strategies as st

from maxcut_core import Graph, load_graph
from tests.support.weights import with_edges


def star(weights):
    leaves = np.arange(1, len(weights) + 1)
    return Graph.from_edges(len(weights) + 1, np.c_[0 * leaves, leaves], weights)


def complete(weights):
    """The first edges of the smallest complete graph that has enough."""
    n = next(n for n in range(2, 99) if n * (n - 1) // 2 >= len(weights))
    return Graph.from_edges(n, list(combinations(range(n), 2))[: len(weights)], weights)


def cancelling_graph(n, seed, huge, shares):
    """Whole weights: a multiple of `huge`, drawn from `shares`, and a little."""
    random, m = np.random.default_rng(seed), n * (n - 1) // 2
    return complete(random.choice(shares, m) * float(huge) + random.integers(-3, 4, m))


def gaussian_kernel(n, dimensions, width, seed=0):
    points = np.random.default_rng(seed).standard_normal((n, dimensions))
    u, v = np.triu_indices(n, 1)
    squares = ((points[u] - points[v]) ** 2).sum(axis=1)
    return Graph.from_edges(n, np.c_[u, v], np.exp(-squares / (2 * width**2)))


def scaled(source, exponent):
    graph = load_graph(source)
    return Graph.from_edges(graph.n, np.c_[graph.u, graph.v], np.ldexp(graph.weights, exponent))


TINY = {
    "all tiny": scaled("karate", -700),
    "all the smallest float": scaled("karate", -1074),
    "a tiny pendant": with_edges("karate", (0, 34, 5e-324), (34, 35, -1e-320)),
    "tiny beside huge": with_edges(scaled("karate", -1060), (0, 34, 1e100)),
    "kernel": gaussian_kernel(60, 2, 0.08),
    "narrow kernel": gaussian_kernel(40, 50, 0.28),
}
cancelling_graphs = st.builds(
    cancelling_graph,
    st.integers(3, 7),
    st.integers(0, 10_000),
    st.sampled_from([2 * 10**15, 2**53, 10**16, 2**70, 10**40, 10**99]),
    st.sampled_from([(-1, 1), (-1, -1, 1), (-1, 0, 1), (-1, 0, 0, 0, 1), (-2, -1, 0, 1), (-1, 0)]),
)
any_weights = st.lists(st.floats(-1e100, 1e100) | st.floats(-1e-300, 1e-300), max_size=15)
