import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from maxcut_core import Graph, InputError
from tests.support.cancelling import any_weights, cancelling_graphs, complete, star
from tests.support.weights import every_side, exact_value


@given(cancelling_graphs | any_weights.map(complete))
def test_a_cut_is_its_exact_sum_rounded_once(graph):
    sides = every_side(graph)
    assert graph.cut_values(sides).tolist() == [float(exact_value(graph, side)) for side in sides]
    assert graph.cut_value(sides[-1]) == float(exact_value(graph, sides[-1]))


@given(any_weights)
def test_totals_are_exact_or_the_next_float_outwards(weights):
    graph, exact = star(weights), list(map(Fraction, weights))
    positive, negative = sum(w for w in exact if w > 0), sum(w for w in exact if w < 0)
    assert graph.total_weight == float(sum(exact))
    assert math.nextafter(graph.positive_weight, -math.inf) < positive <= graph.positive_weight
    assert graph.negative_weight <= negative < math.nextafter(graph.negative_weight, math.inf)


@given(st.sampled_from([1e-30, -1e-30, 5e-324, -5e-324]))
def test_the_least_weight_decides_a_sum_half_way_between_floats(least):
    assert star([2.0**53, 1, least]).cut_value([1, 0, 0, 0]) == 2**53 + 2 * (least > 0)


def test_millions_of_full_length_weights_add_up_exactly():
    random, half = np.random.default_rng(0), 1_200_000
    large = random.uniform(0.99, 1, half)
    graph = star(np.concatenate([large, random.uniform(1e-4, 2e-4, 99), -large]))
    left = float(sum(map(Fraction, graph.weights[half:-half])))
    assert graph.cut_value(np.arange(graph.n) == 0) == graph.total_weight == left


def test_a_pickled_graph_sums_as_before():
    graph = star([1e18, 0.1, -1e18])
    assert graph.cut_value([1, 0, 0, 0]) == 0.1
    assert pickle.loads(pickle.dumps(graph)).cut_value([1, 0, 0, 0]) == 0.1


def test_tiny_weights_are_kept_as_they_are():
    weights = [1, 1e-101, -2.5e-310, 5e-324]
    assert star(weights).weights.tolist() == weights


@pytest.mark.parametrize("weight", [math.nan, math.inf, -1e101])
def test_other_weights_are_refused(weight):
    with pytest.raises(InputError, match="must be finite, and at most 1e\\+100"):
        Graph.from_edges(2, [(0, 1)], [weight])
