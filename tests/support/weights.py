"""Graphs with wildly scaled weights, and their cuts in rational arithmetic."""

from fractions import Fraction

import numpy as np
from hypothesis import strategies as st

from maxcut_core import Graph, load_graph
from tests.support.graphs import random_graph


def with_edges(source, *edges):
    """The graph with these (u, v, weight) added or replaced, and with any new vertices."""
    graph = load_graph(source)
    weights = dict(zip(zip(graph.u, graph.v, strict=True), graph.weights, strict=True))
    weights |= {(u, v): weight for u, v, weight in edges}
    n = max(graph.n, *(v + 1 for _, v, _ in edges))
    return Graph.from_edges(n, list(weights), list(weights.values()))


def every_side(graph):
    return (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n)) & 1 == 1


def exact_value(graph, side):
    return sum(map(Fraction, graph.weights[side[graph.u] != side[graph.v]]))


def exact_optimum(graph):
    return max(exact_value(graph, side) for side in every_side(graph))


def wild_graph(n, seed, weights, heavy):
    graph, random = random_graph(n, 0.6, seed, weights), np.random.default_rng(seed)
    return with_edges(graph, *((*sorted(random.choice(n, 2, replace=False)), w) for w in heavy))


wild_graphs = st.builds(
    wild_graph,
    st.integers(2, 7),
    st.integers(0, 10_000),
    st.sampled_from(["normal", "signs", "unit", "spread"]),
    st.lists(
        st.sampled_from([s * w for w in (1e3, 1e8, 1e18, 1e90, 1e-30) for s in (1, -1)]),
        min_size=1,
        max_size=4,
    ),
)
