import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from maxcut_core.search.walk import adaptive_walk, improving_gains
from tests.support.cancelling import cancelling_graphs, complete, star
from tests.support.weights import exact_value


def exact_gains(graph, side):
    flipped = side ^ np.eye(graph.n, dtype=bool)
    return [exact_value(graph, other) - exact_value(graph, side) for other in flipped]


def random_side(graph, seed):
    return np.random.default_rng(seed).random(graph.n) < 0.5


@given(cancelling_graphs, st.integers(0, 99))
def test_gains_are_exact_where_huge_weights_cancel(graph, seed):
    side = random_side(graph, seed)
    gains = [float(max(gain, 0)) for gain in exact_gains(graph, side)]
    assert improving_gains(graph, side).tolist() == gains


@given(cancelling_graphs, st.integers(0, 99))
def test_the_walk_leaves_no_gain_behind(graph, seed):
    side = random_side(graph, seed)
    (walked,) = adaptive_walk(graph, side[None])
    assert max(exact_gains(graph, walked)) <= 0
    assert exact_value(graph, walked) >= exact_value(graph, side)


@given(st.lists(st.integers(-4, 4), min_size=10, max_size=21), st.integers(0, 99))
def test_tenths_gain_where_their_whole_numbers_do(tenths, seed):
    whole, decimal = complete(tenths), complete(np.array(tenths) / 10)
    side = random_side(whole, seed)
    assert 10 * improving_gains(decimal, side) == pytest.approx(
        improving_gains(whole, side), abs=0, rel=1e-12
    )
    assert (adaptive_walk(decimal, side[None]) == adaptive_walk(whole, side[None])).all()


@pytest.mark.parametrize(
    ("weights", "gain"),
    [
        ([0.1, 0.2, -0.3], 0),
        ([1e18, 0.1, 0.2, -0.3, -1e18], 0),
        ([1e90, 0.1, -1e90], 0.1),
        ([0.1, 1e-200, -0.1], 1e-200),
        ([1, 5e-324, -1], 5e-324),
    ],
)
def test_decimals_count_as_written(weights, gain):
    graph = star(weights)
    assert improving_gains(graph, np.zeros(graph.n, dtype=bool))[0] == gain
