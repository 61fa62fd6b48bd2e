import math

import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import given

from maxcut_core import Graph, InputError, load_graph, relax
from maxcut_core.graphs import catalog
from maxcut_core.runtime.progress import silent
from maxcut_core.sdp import factorisation, lowrank
from maxcut_core.sdp.certificate import Certifier
from maxcut_core.sdp.scs import textbook_problem
from tests.support.graphs import random_graph, relaxed, small_graphs
from tests.support.weights import every_side

QUICK = ("G1", "G6", "G11", "G14", "G18", "G43", "G48")


@pytest.mark.parametrize(
    "name", [n if n in QUICK else pytest.param(n, marks=pytest.mark.slow) for n in catalog.gset()]
)
def test_the_catalogs_optimum_lies_between_value_and_bound(name):
    relaxation, optimum = relaxed(name), catalog.find(name).sdp_value
    slack = 5e-5 + 1e-7 * optimum
    assert relaxation.value - slack <= optimum <= relaxation.upper_bound + slack
    assert relaxation.certified
    assert relaxation.gap <= 1e-4


@pytest.mark.parametrize("solver", ["lowrank", "scs"])
@pytest.mark.parametrize(
    ("name", "optimum"),
    [
        ("triangle", 9 / 4),
        ("5-cycle", 5 / 2 * (1 + math.cos(math.pi / 5))),
        ("K5", 25 / 4),
        ("K3,3", 9),
        ("petersen", 12.5),
    ],
)
def test_closed_forms(name, optimum, solver):
    relaxation = relax(name, solver=solver)
    assert relaxation.value == pytest.approx(optimum, rel=1e-5)
    assert optimum <= relaxation.upper_bound <= optimum * (1 + 1e-4)


@given(small_graphs)
def test_no_cut_exceeds_the_bound(graph):
    relaxation = relax(graph)
    assert graph.cut_values(every_side(graph)).max() <= relaxation.upper_bound
    assert relaxation.certified
    assert relaxation.gap <= 1e-4 or "too far apart" in relaxation.warnings[0]
    np.testing.assert_allclose(np.linalg.norm(relaxation.vectors, axis=1), 1, atol=1e-6)


@pytest.mark.parametrize("weights", ["unit", "signs", "normal"])
def test_both_solvers_agree_with_a_tight_scs_solve(weights):
    graph = random_graph(40, 0.2, seed=1, weights=weights)
    problem, _ = textbook_problem(graph)
    products = problem.solve(solver="SCS", eps=1e-9) * abs(graph.weights).max()
    optimum = graph.total_weight / 2 - products / 4
    for solver in ("lowrank", "scs"):
        relaxation = relax(graph, solver=solver)
        assert relaxation.value - 1e-6 <= optimum <= relaxation.upper_bound + 1e-6
        assert relaxation.gap <= 1e-4


def test_scs_refuses_a_large_graph_with_a_reason():
    with pytest.raises(InputError, match=r"up to 200 vertices.*n × n"):
        relax("G43", solver="scs")


@pytest.mark.parametrize("factor", [1e-9, 1e9])
def test_the_scale_of_the_weights_does_not_matter(factor):
    graph = load_graph("G11")
    scaled = relax(Graph.from_edges(graph.n, np.c_[graph.u, graph.v], graph.weights * factor))
    assert scaled.value / factor <= catalog.find("G11").sdp_value <= scaled.upper_bound / factor
    assert scaled.gap <= 1e-4


def test_weights_spread_over_eighteen_orders_converge():
    relaxation = relax(random_graph(700, 0.01, seed=0, weights="spread"))
    assert relaxation.certified
    assert relaxation.gap <= 1e-4


def test_a_bipartite_graph_has_rank_one_and_an_exact_bound():
    relaxation = relaxed("G48")
    assert (relaxation.rank, relaxation.value, relaxation.upper_bound) == (1, 6000, 6000)


@pytest.mark.slow
def test_the_rank_grows_when_32_dimensions_are_too_few():
    # A + diag(z) projects onto the complement of 38 chosen dimensions, so they hold the optimum.
    vectors = np.random.default_rng(0).standard_normal((900, 38))
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
    slack = np.eye(900) - vectors @ np.linalg.pinv(vectors)
    u, v = np.triu_indices(900, 1)
    graph = Graph.from_edges(900, np.c_[u, v], slack[u, v])
    relaxation = relax(graph, tol=1e-5)
    assert relaxation.rank > 32
    assert relaxation.value <= graph.total_weight / 2 + slack.trace() / 4 <= relaxation.upper_bound
    assert relaxation.gap <= 1e-5


def test_poor_vectors_get_no_tight_bound_but_a_true_loose_one():
    graph = load_graph("G14")
    signs = np.random.default_rng(0).choice([-1.0, 1.0], (graph.n, 1))
    certifier = Certifier(graph, silent)
    candidate = certifier.assess(signs)
    assert certifier.bound_within(candidate, 1e-4) is None
    assert certifier.best_bound(candidate).value >= catalog.find("G14").sdp_value


@pytest.mark.parametrize(("name", "rows_at_once"), [("G11", 999), ("G14", 999), ("G1", 100)])
def test_elimination_agrees_with_the_least_eigenvalue(name, rows_at_once, monkeypatch):
    monkeypatch.setattr(factorisation, "_MOST_ROWS_AT_ONCE", rows_at_once)
    monkeypatch.setattr(factorisation, "_PANEL_COLUMNS", 96)
    adjacency = load_graph(name).adjacency
    least = np.linalg.eigvalsh(adjacency.toarray())[0]
    for offset, expected in ((1e-8, True), (-1e-8, False)):
        shifted = (adjacency + (offset - least) * sp.eye_array(adjacency.shape[0])).tocsr()
        assert factorisation.is_positive_definite(shifted) is expected


def test_a_bound_too_costly_to_prove_is_called_an_estimate(monkeypatch):
    monkeypatch.setattr(factorisation, "LARGEST_DENSE_BLOCK", 10)
    monkeypatch.setattr(factorisation, "MOST_SPARSE_ENTRIES", 1000)
    relaxation = relax("G43")
    assert not relaxation.certified
    assert "estimate" in relaxation.warnings[0]


def test_an_unmet_tolerance_is_reported_and_the_bound_still_holds(monkeypatch):
    monkeypatch.setattr(lowrank, "MOST_SWEEPS", 60)
    relaxation = relax("G11", tol=1e-8)
    assert relaxation.stopped == "iteration limit"
    assert "above the tolerance" in relaxation.warnings[0]
    assert relaxation.upper_bound >= catalog.find("G11").sdp_value
