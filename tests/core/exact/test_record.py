import math

import numpy as np
import pytest

from maxcut_core.exact.record import TOLERANCE, Record
from maxcut_core.graphs import Graph
from tests.support.proofs import WEIGHTS, all_cuts, noise, small_graph


def path(weights):
    return Graph.from_edges(len(weights) + 1, [(i, i + 1) for i in range(len(weights))], weights)


def clique(n, weight=1.0):
    pairs = np.transpose(np.triu_indices(n, 1))
    return Graph.from_edges(n, pairs, np.full(len(pairs), weight))


@pytest.mark.parametrize(
    ("graph", "step"),
    [
        (path([6, -9, 0]), 3),
        (path([0.1, 0.7, 1234.5]), 0.1),
        (path([0.5, 0.75]), 0.25),
        (path([1 / 3, 2 / 3, 5 / 3]), 1 / 3),
        (path([1e15, 1]), 1),
        (path([2e-90, 3e-90, 7e-90]), 1e-90),
        (clique(4), 1),
        (clique(5), 2),
        (clique(5, 0.1), 0.2),
        (path([math.pi, math.e, 0.1]), None),
        (path([1, 1e-20]), None),
        (path([1e17, 1]), None),
    ],
)
def test_the_step(graph, step):
    assert Record(graph).step == (step and pytest.approx(step, rel=1e-12, abs=0))


@pytest.mark.parametrize("kind", WEIGHTS)
def test_no_better_cut_is_ruled_out_or_rounded_away(kind):
    for seed in range(40):
        graph = small_graph(seed, kind, (2, 5))
        sides, values = all_cuts(graph)
        record = Record(graph)
        record.offer_bound(values.max(), "enumeration")
        for index in values.argsort():
            record.offer_cut(sides[index])
            allowed = 0 if record.step else TOLERANCE * max(record.cut, abs(graph.weights).min())
            better = values[values > record.cut + allowed + noise(graph)]
            assert not any(map(record.rules_out, better)), graph.name
            assert not (len(better) and record.proved), graph.name
            assert record.bound >= values.max() - noise(graph), graph.name
        assert record.proved, graph.name


def test_a_bound_rounds_down_to_the_step_and_keeps_the_first_reason():
    record = Record(clique(5))
    record.offer_cut([True, False, False, False, False])
    assert record.offer_bound(7.9, "first")
    assert not any(record.offer_bound(value, "later") for value in (6.0, 9.0, math.nan, math.inf))
    assert (record.cut, record.bound, record.proof, record.proved) == (4, 6, "first", False)
    assert record.offer_cut([True, True, False, False, False])
    assert (record.cut, record.bound, record.proof, record.proved) == (6, 6, "first", True)


def test_one_huge_weight_does_not_widen_the_tolerance():
    record = Record(path([1e9 * math.pi, math.e, math.sqrt(2)]))
    record.offer_cut([True, False, True, True])
    assert record.step is None
    assert not record.rules_out(record.cut + 1e-3)
    assert record.rules_out(record.cut + 1e-6)


def test_the_record_keeps_its_own_copy_of_the_better_cut():
    record, side = Record(path([1, 2])), np.array([False, False, True])
    assert record.offer_cut(side)
    side[:] = True, False, False
    assert not record.offer_cut(side)
    assert record.side.tolist() == [False, False, True]
