import copy
import itertools
import pickle
import sys
import threading
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from maxcut_core import Graph, InputError, best_cut, load_graph
from maxcut_core.best import combined, piece, solver, workload
from maxcut_core.exact import reduction
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.provers.branching import BranchingProver
from maxcut_core.exact.provers.enumeration import EnumerationProver
from maxcut_core.runtime.clock import Clock
from tests.support.awkward import (
    awkward_graphs,
    planar_shape,
    ranked_sides,
    true_cut,
    true_optimum,
    weighted,
)
from tests.support.graphs import random_graph, relaxed

AMPLE = 600  # seconds; these searches end on a proof or when they are stopped


def assert_honest(best, optimum):
    tenths = (best.graph.weights.round(1) == best.graph.weights) & (best.graph.weights % 1 != 0)
    slack = 1e-15 * abs(float(optimum)) if tenths.any() else 0  # they count as written
    assert best.cut == float(true_cut(best.graph, best.side))
    assert best.cut <= best.upper_bound >= optimum - slack
    if best.optimal:
        assert optimum - true_cut(best.graph, best.side) <= best.tolerance * best.cut + slack


def stopped_when(condition, graph, **settings):
    stop = threading.Event()
    settings["on_update"] = lambda best: condition(best) and stop.set()
    return best_cut(graph, AMPLE, stop=stop, **settings)


@pytest.mark.parametrize("count", [120, pytest.param(800, marks=pytest.mark.slow)])
def test_small_graphs_are_proved(count):
    for graph in awkward_graphs(count, seed=count):
        updates, optimum = [], true_optimum(graph)[0]
        best = best_cut(graph, AMPLE, threads=1, on_update=updates.append)
        assert best.optimal
        assert best.tolerance == 0 or not graph.has_integer_weights
        for each in [*updates, best]:
            assert_honest(each, optimum)


@pytest.mark.slow
def test_without_heuristics_the_provers_find_the_last_step(monkeypatch):
    """Nothing is enumerated or annealed, and the start is the second best cut."""
    monkeypatch.setattr(reduction, "_SMALL_BLOCK", 0)
    monkeypatch.setattr(EnumerationProver, "suits", lambda _: False)
    monkeypatch.setattr(piece.Piece, "_search", lambda *_: None)
    monkeypatch.setattr(solver, "first_cut", lambda graph, _: np.zeros(graph.n, dtype=bool))
    kinds = ("unit", "signs", "tied", "tenths", "real")
    for graph in awkward_graphs(40, 5, lambda r: nx.gnp_random_graph(12, 0.6, r), kinds):
        sides, values = ranked_sides(graph)
        best = best_cut(graph, AMPLE, start=sides[np.argmax(values < values[0] - 1e-9)])
        assert best.optimal
        assert_honest(best, true_optimum(graph)[0])


@pytest.mark.slow
def test_a_search_that_is_cut_short_stays_honest(monkeypatch):
    """The clock runs out after a number of looks at it, whatever the machine's speed."""
    for looks, kind in zip(range(1, 90, 3), itertools.cycle(["signs", "normal", "unit"])):
        graph, calls = random_graph(27, 0.4, looks, kind), itertools.count()
        monkeypatch.setattr(Clock, "left", lambda _, c=calls, k=looks: float(next(c) < k))
        assert_honest(best_cut(graph), true_cut(graph, exact_cut(graph)[1]))


def test_known_optima():
    for graph, optimum in (("karate", 61), (nx.les_miserables_graph(), 535), ("G50", 5880)):
        best = best_cut(graph, AMPLE)
        assert (best.cut, best.upper_bound, best.optimal) == (optimum, optimum, True)
        assert best.explanation.startswith("Proved by")


def test_a_shuffled_torus_is_found_by_its_structure(monkeypatch):
    pytest.importorskip("pymatching")
    monkeypatch.setattr(BranchingProver, "suits", lambda _: False)  # which might get there first
    torus = load_graph("G11")
    places = np.random.default_rng(0).permutation(torus.n)
    best = best_cut(Graph.from_edges(800, places[np.c_[torus.u, torus.v]], torus.weights), AMPLE)
    assert (best.cut, best.optimal, best.proof) == (564, True, "matching")


def test_planar_graphs_agree_with_and_without_matching(monkeypatch):
    random = np.random.default_rng(0)
    graph = weighted(planar_shape(random, 400), "signs", random)
    matched = best_cut(graph, AMPLE)
    monkeypatch.setitem(sys.modules, "pymatching", None)
    other = best_cut(graph, AMPLE)
    assert matched.optimal and other.optimal
    assert matched.cut == other.cut
    assert other.proof != "matching"


def test_many_blocks_and_no_edges():
    chain = [(4 * k + u, 4 * k + v) for k in range(600) for u, v in nx.complete_graph(5).edges]
    best = best_cut(Graph.from_edges(2500, chain), AMPLE)
    assert (best.cut, best.optimal) == (3600, True)
    for empty in (Graph.from_edges(1, []), Graph.from_edges(3, [(0, 1)], [0])):
        best = best_cut(empty)
        assert (best.cut, best.upper_bound, best.optimal, best.side_labels) == (0, 0, True, [])


@pytest.mark.parametrize("weight", [-1e18, 1e18])
def test_a_huge_weight_hides_nothing(weight):
    plain = random_graph(16, 0.7, 0, "unit")
    graph = Graph.from_edges(16, np.c_[plain.u, plain.v], [weight, *plain.weights[1:]])
    best = best_cut(graph, AMPLE)
    assert (best.optimal, best.tolerance) == (True, 0)
    assert true_cut(graph, best.side) == true_cut(graph, exact_cut(graph)[1])


def test_a_tolerance_is_stated():
    best = best_cut(random_graph(40, 0.8, 0), AMPLE)
    assert (best.optimal, best.tolerance) == (True, 1e-6)
    assert "one part in 1,000,000" in best.explanation


def test_updates_only_improve_and_records_are_no_input():
    graph, updates = replace(load_graph("G14"), best_known=10.0), []
    best = stopped_when(lambda each: updates.append(each) or each.gap < 150, graph)
    assert not best.optimal
    assert best.cut <= 3064 < best.upper_bound
    for earlier, later in itertools.pairwise([*updates, best]):
        assert earlier.cut <= later.cut and earlier.upper_bound >= later.upper_bound


def test_a_graph_too_large_to_reduce_in_time_is_searched_whole(monkeypatch):
    monkeypatch.setattr(workload, "_SLOW_REDUCTION_EDGES", 0)
    monkeypatch.setattr(workload, "_REDUCTION_SECONDS_PER_EDGE", AMPLE)
    monkeypatch.setattr(workload, "reduce_graph", None)
    best = stopped_when(lambda each: each.cut > 3030, "G14")
    assert 3030 < best.cut == best.graph.cut_value(best.side)


def test_cancelling_leaves_no_thread():
    before, calls = set(threading.enumerate()), itertools.count(-3)
    with pytest.raises(ZeroDivisionError):
        best_cut("G14", AMPLE, progress=lambda message: 1 / next(calls))
    assert set(threading.enumerate()) <= before


def test_a_fault_in_a_thread_is_raised(monkeypatch):
    monkeypatch.setattr(piece.Piece, "take_turn", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        best_cut("G14", AMPLE)


def test_going_on_keeps_the_cut_the_bound_and_the_work():
    first = stopped_when(lambda best: best.cut > 3000, "G14", relaxation=relaxed("G14"))
    (work,) = first.unfinished
    assert copy.copy(first).unfinished == pickle.loads(pickle.dumps(first)).unfinished == []
    second, third = (best_cut("G14", 0.05, start=first) for _ in range(2))
    assert second.unfinished == [work] != third.unfinished
    for later in (second, third):
        assert later.cut >= first.cut
        assert later.upper_bound <= first.upper_bound <= 3191
        assert later.seconds > first.seconds


def test_combining_can_complete_a_proof():
    graph = load_graph("petersen")
    rough = stopped_when(lambda best: True, graph)
    best = combined(rough, exact_cut(graph)[1], relaxed("petersen"))
    assert not rough.optimal
    assert (best.cut, best.optimal, best.proof) == (12, True, "relaxation")
    assert combined(rough, replace(relaxed("petersen"), certified=False)) is rough


def test_bad_settings():
    bad = [{"time_limit": limit} for limit in (0, np.nan, np.inf, None)]
    bad += [{"seed": -1}, {"threads": 0}, {"start": [0, 1]}]
    for settings in [*bad, {"start": best_cut("K5")}, {"relaxation": relaxed("K5")}]:
        with pytest.raises(InputError):
            best_cut("petersen", **settings)


def test_a_dense_graph_that_can_be_cut_perfectly_is_so_at_once():
    best = stopped_when(lambda _: True, nx.complete_bipartite_graph(60, 70))
    assert (best.cut, best.optimal, best.proof) == (4200, True, "positive weights")


@pytest.mark.slow
def test_very_many_small_blocks_share_few_pieces():
    edges = np.transpose(np.triu_indices(5, 1)) + 5 * np.arange(50_000)[:, None, None]
    graph = Graph.from_edges(250_000, edges.reshape(-1, 2))
    assert len(reduction.reduce_graph(graph).pieces) < 50
    best = best_cut(graph, AMPLE)
    assert (best.cut, best.upper_bound, best.optimal) == (300_000, 300_000, True)
