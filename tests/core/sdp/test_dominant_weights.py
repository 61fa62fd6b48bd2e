import json
import math

import numpy as np
import pytest
from hypothesis import given

from maxcut_core import Graph, load_graph, measures, relax, solve
from maxcut_core.graphs import catalog
from maxcut_core.graphs.writing import write_graph
from maxcut_core.sdp.scs import textbook_problem
from maxcut_core.sdp.ties import contract
from tests.support.graphs import random_graph, relaxed
from tests.support.weights import every_side, exact_optimum, exact_value, wild_graphs, with_edges


def path(weights):
    return Graph.from_edges(len(weights) + 1, [(i, i + 1) for i in range(len(weights))], weights)


def by_scs(graph):
    products = textbook_problem(graph)[0].solve(solver="SCS", eps=1e-9) * abs(graph.weights).max()
    return graph.total_weight / 2 - products / 4


@pytest.mark.parametrize("weight", [-1e4, -1e8, 1e8, -1e18, -1e100])
def test_a_pendant_edge_changes_neither_bound_nor_rank(weight):
    relaxation = relax(with_edges("G43", (0, 1000, weight)))
    optimum = catalog.find("G43").sdp_value + max(weight, 0)
    assert optimum - 0.1 < relaxation.value < optimum < relaxation.upper_bound < optimum + 1
    assert (relaxation.rank, relaxation.certified) == (relaxed("G43").rank, True)
    assert [warning[:13] for warning in relaxation.warnings] == ["α says little"]
    expected = measures.expected_rr_cut(relaxation) - max(weight, 0)
    assert expected == pytest.approx(measures.expected_rr_cut(relaxed("G43")))


@pytest.mark.parametrize("size", [1e3, 1e8, 1e12])
def test_many_ties_of_both_signs_leave_a_tight_bound(size):
    ties = [(i, i + 500, size * (-1) ** i) for i in range(40)]
    solution = solve(with_edges("G43", *ties), runs=5)
    relaxation = solution.relaxation
    assert 6900 < relaxation.value - 20 * size < relaxation.upper_bound - 20 * size < 7033
    assert relaxation.upper_bound - relaxation.value < 1
    assert solution.cut - 20 * size > 6400


@pytest.mark.parametrize("seed", range(3))
def test_merging_loses_no_more_than_its_excess(seed):
    ties = (0, 1, -300), (1, 2, 500), (0, 2, 400), (2, 3, 300), (5, 6, -300)
    graph = with_edges(random_graph(12, 0.5, seed), *ties)
    merged = contract(graph, math.inf)
    assert merged.graph.n == 8
    assert -1e-6 < by_scs(graph) - by_scs(merged.graph) - sum(merged.offsets) < merged.excess < 1


@pytest.mark.parametrize(
    "edges", [[(0, 1, 1e12), (1, 2, 1e12), (0, 2, 1e12)], [(0, 10, 1e18)]], ids=["odd", "huge"]
)
def test_a_bound_that_cannot_be_tight_says_so(edges):
    assert "too far apart" in relax(with_edges("petersen", *edges)).warnings[0]


@given(wild_graphs)
def test_no_bound_is_low_and_no_proof_false(graph):
    relaxation, sides, optimum = relax(graph), every_side(graph), exact_optimum(graph)
    cuts = graph.cut_values(sides)
    assert cuts.max() <= measures.proved_ceiling(relaxation) <= relaxation.upper_bound
    assert relaxation.gap <= 1e-4 or "too far apart" in relaxation.warnings[0]
    for cut, side in zip(cuts, sides, strict=True):
        if any(measures.proves_optimal(relaxation, cut, given) for given in (side, None)):
            assert exact_value(graph, side) == optimum


def test_a_weight_lost_in_rounding_gives_no_proof():
    graph, side = path([0.1, 0.7, 1e-30]), np.array([False, True, False, False])
    relaxation, cut = relax(graph), graph.cut_value(side)
    assert cut == graph.cut_value([False, True, False, True]) < relaxation.upper_bound
    assert not measures.proves_optimal(relaxation, cut)
    assert not measures.proves_optimal(relaxation, cut, side)


def test_whole_weights_are_still_proved_beside_a_tie():
    solution = solve(with_edges("petersen", (0, 10, -1e18)), polish="walk")
    assert (solution.cut, solution.optimal) == (12, True)


def test_dominant_weights_that_cancel_leave_the_others():
    assert path([1e18, 1, 2, 3, -1e18]).cut_value([0, 1, 0, 1, 0, 1]) == 6


def test_paths_in_tenths_are_optimal_and_within_their_bound():
    random = np.random.default_rng(0)
    for _ in range(60):
        solution = solve(path(random.integers(1, 100, 30) / 10), "RR", runs=1)
        assert solution.cut <= solution.upper_bound
        assert solution.optimal


def test_ordinary_graphs_have_no_dominant_edge():
    plain = load_graph("G14")
    edges, random = np.c_[plain.u, plain.v], np.random.default_rng(0)
    for weights in (
        random.standard_normal(plain.m),
        random.lognormal(0, 2, plain.m),
        random.choice([1, 1e-3], plain.m, p=[0.3, 0.7]),
        np.r_[1e-12, plain.weights[1:]],
        np.r_[1000, plain.weights[1:]],
    ):
        assert not Graph.from_edges(plain.n, edges, weights).dominant.size


def test_negative_weights_that_swamp_alpha_are_named():
    assert "(−40)" in relax(path([-4] * 10 + [1])).warnings[0]
    assert relaxed("G11").warnings == []


def test_the_command_passes_the_warning_on(maxcut, tmp_path):
    file = tmp_path / "tied.txt"
    file.write_bytes(write_graph(with_edges("petersen", (0, 10, -1e8))))
    assert "one weight (−100,000,000) dwarfs the rest" in maxcut("solve", file)[2]
    assert "α says little" in json.loads(maxcut("solve", file, "--json")[1])["warnings"][0]
