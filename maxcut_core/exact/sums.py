"""Sums of floats without any rounding. They run no kernel, so they never wait for a compiler."""

from fractions import Fraction

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.sums import exact_parts


def exact_sum(terms: np.ndarray) -> Fraction:
    """
    >>> exact_sum(np.array([1e18, 0.25, -1e18]))
    Fraction(1, 4)
    """
    return sum(map(Fraction, filter(None, exact_parts(terms))), Fraction(0))


def exact_weight(graph: Graph, edges: np.ndarray) -> Fraction:
    """The total weight of the edges that are marked true."""
    if graph.has_integer_weights:
        return Fraction(float((graph.weights * edges).sum()))
    return exact_sum(graph.weights[edges])


def exact_cut_value(graph: Graph, side: np.ndarray) -> Fraction:
    return exact_weight(graph, side[graph.u] != side[graph.v])
