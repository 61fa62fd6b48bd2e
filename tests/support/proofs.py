"""Small graphs with awkward weights, and all their cuts, for tests of bounds."""

import math

import numpy as np

from maxcut_core.graphs import Graph

WEIGHTS = {
    "unit": lambda rng, m: np.ones(m),
    "signs": lambda rng, m: rng.choice([-1.0, 1.0], m),
    "whole": lambda rng, m: rng.integers(-3, 10, m),
    "tenths": lambda rng, m: rng.integers(-9, 20, m) / 10,
    "quarters": lambda rng, m: rng.integers(-5, 9, m) / 4,
    "thirds": lambda rng, m: rng.integers(-2, 5, m) / 3,
    "real": lambda rng, m: rng.normal(0.5, 1, m),
    "nearly tied, whole": lambda rng, m: 10**9 + rng.integers(0, 3, m),
    "nearly tied, real": lambda rng, m: 1 + 1e-4 * rng.random(m),
    "one dominant": lambda rng, m: rng.normal(size=m) + 1e8 * (np.arange(m) == 0),
    "wild, whole": lambda rng, m: rng.integers(-3, 4, m) * 10 ** rng.integers(0, 13, m),
    "wild, real": lambda rng, m: rng.normal(size=m) * 10 ** rng.uniform(-15, 15, m),
    "tiny": lambda rng, m: rng.integers(-3, 10, m) * 1e-90,
    "huge": lambda rng, m: rng.integers(-3, 10, m) * 1e90,
}


def small_graph(seed, kind, sizes=(3, 9)):
    rng = np.random.default_rng([seed, list(WEIGHTS).index(kind)])
    n = int(rng.integers(*sizes, endpoint=True))
    pairs = np.transpose(np.triu_indices(n, 1))
    pairs = pairs[rng.random(len(pairs)) < rng.choice([0.4, 0.7, 1])]
    return Graph.from_edges(n, pairs, WEIGHTS[kind](rng, len(pairs)), name=f"{kind} {seed}")


def all_cuts(graph):
    """Every cut with the last vertex on the first side, and its correctly rounded value."""
    sides = (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n) & 1).astype(bool)
    terms = (sides[:, graph.u] != sides[:, graph.v]) * graph.weights
    return sides, np.array([math.fsum(row) for row in terms.tolist()])


def noise(graph):
    """What float64 cannot tell apart in a sum of the weights. Whole weights leave no doubt."""
    return 0 if graph.has_integer_weights else 1e-14 * np.abs(graph.weights).sum()
