"""Small graphs, and answers for them that owe nothing to the library."""

import itertools
from functools import cache

import numpy as np
from hypothesis import strategies as st

from maxcut_core import Graph, relax

relaxed = cache(relax)


def naive_cut(graph, side):
    return sum(
        w for u, v, w in zip(graph.u, graph.v, graph.weights, strict=True) if side[u] != side[v]
    )


def brute_force(graph):
    sides = (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n)) & 1
    return float(((sides[:, graph.u] != sides[:, graph.v]) @ graph.weights).max())


def random_graph(n, density, seed, weights="normal"):
    random = np.random.default_rng(seed)
    edges = [pair for pair in itertools.combinations(range(n), 2) if random.random() < density]
    values = {
        "normal": random.standard_normal(len(edges)),
        "signs": random.choice([-1.0, 1.0], len(edges)),
        "unit": np.ones(len(edges)),
        "spread": 10 ** random.uniform(-9, 9, len(edges)),
    }
    return Graph.from_edges(n, edges, values[weights])


small_graphs = st.builds(
    random_graph,
    st.integers(1, 11),
    st.sampled_from([0.15, 0.4, 0.7, 1.0]),
    st.integers(0, 10_000),
    st.sampled_from(["normal", "signs", "unit", "spread"]),
)
