import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import given
from scipy.optimize import Bounds, LinearConstraint, milp

from maxcut_core import Graph, InputError, load_graph, relax
from maxcut_core.analysis.comparison import compare
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.graphs import catalog
from tests.support.awkward import awkward_graphs, true_cut, true_optimum
from tests.support.graphs import brute_force, naive_cut, random_graph, relaxed, small_graphs
from tests.support.weights import exact_optimum, exact_value, wild_graphs, with_edges


@given(small_graphs)
def test_agrees_with_brute_force(graph):
    value, side = exact_cut(graph)
    assert value == pytest.approx(brute_force(graph), rel=1e-12)
    assert value == pytest.approx(naive_cut(graph, side), rel=1e-12)


@pytest.mark.parametrize("weights", ["normal", "signs", "unit", "spread"])
def test_agrees_with_brute_force_beyond_its_table(weights):
    graph = random_graph(16, 0.5, 3, weights)
    assert exact_cut(graph)[0] == pytest.approx(brute_force(graph), rel=1e-12)


@given(wild_graphs)
def test_is_exact_whatever_the_scales(graph):
    assert exact_value(graph, exact_cut(graph)[1]) == exact_optimum(graph)


@pytest.mark.parametrize("seed", range(4))
def test_is_exact_beyond_its_table_where_huge_weights_nearly_cancel(seed):
    graph, random = random_graph(13, 0.3, seed, "signs"), np.random.default_rng(seed)
    sizes = random.choice([1e-60, 0.1, 0.3, 1e18, 1e18 + 128, 1e70], graph.m)
    graph = Graph.from_edges(13, np.c_[graph.u, graph.v], graph.weights * sizes)
    assert exact_value(graph, exact_cut(graph)[1]) == exact_optimum(graph)


@pytest.mark.parametrize("weight", [-1e18, -1e100])
def test_a_pendant_edge_hides_nothing(weight):
    assert exact_cut(with_edges("petersen", (0, 10, weight)))[0] == 12


def test_agrees_with_integer_programming_on_30_vertices():
    graph = random_graph(30, 0.15, 5, "unit")
    ends = sp.csr_array(
        (np.ones(2 * graph.m), (np.tile(range(graph.m), 2), np.r_[graph.u, graph.v]))
    )
    cut = sp.eye_array(graph.m)
    found = milp(
        np.r_[np.zeros(ends.shape[1]), -graph.weights],
        integrality=1,
        bounds=Bounds(0, 1),
        constraints=[
            LinearConstraint(sp.hstack([-ends, cut]), ub=0),
            LinearConstraint(sp.hstack([ends, cut]), ub=2),
        ],
    )
    assert exact_cut(graph)[0] == round(-found.fun)


@pytest.mark.slow
@pytest.mark.parametrize("entry", [e for e in catalog.entries().values() if e.family == "small"])
def test_the_catalogs_optima_are_true(entry):
    assert exact_cut(catalog.build(entry))[0] == entry.best_known


def test_components_are_solved_apart_and_large_ones_refused():
    triangles = [(3 * i + a, 3 * i + b) for i in range(40) for a, b in ((0, 1), (1, 2), (0, 2))]
    assert exact_cut(Graph.from_edges(125, triangles))[0] == 80
    with pytest.raises(InputError, match="up to 36"):
        exact_cut(load_graph("G11"))


def test_a_comparison_knows_the_optimum_when_it_can():
    small = random_graph(14, 0.6, 2)
    assert compare(relax(small), [], runs=1).optimum == pytest.approx(brute_force(small))
    assert compare(relaxed("G48"), [], runs=1).optimum == 6000
    assert compare(relaxed("G14"), [], runs=1).optimum is None


@pytest.mark.parametrize("kind", ["tied", "real", "huge", "wild"])
def test_a_batch_of_components_is_solved_like_each_alone(kind):
    parts = list(awkward_graphs(60, 1, kinds=[kind]))
    starts = np.cumsum([0, *(each.n for each in parts)])
    places = np.random.default_rng(0).permutation(starts[-1])
    edges = [
        places[start + np.c_[each.u, each.v]]
        for each, start in zip(parts, starts[:-1], strict=True)
    ]
    weights = np.concatenate([each.weights for each in parts])
    graph = Graph.from_edges(starts[-1], np.concatenate(edges), weights)
    optimum = sum(true_optimum(each)[0] for each in parts)
    assert true_cut(graph, exact_cut(graph)[1]) == optimum
