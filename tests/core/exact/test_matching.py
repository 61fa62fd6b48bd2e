import itertools

import networkx as nx
import numpy as np
import psutil
import pytest

from maxcut_core import Graph, load_graph
from maxcut_core.exact import joins, matching
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.faces import planar_faces, square_faces
from maxcut_core.exact.matching import Matching
from maxcut_core.exact.record import Record
from tests.support.awkward import awkward_graphs, planar_shape, true_cut, true_optimum, weighted

pytest.importorskip("pymatching")


class Offers(Record):
    """Keeps the bounds as they were offered, before any rounding."""

    def offer_bound(self, value, proof):
        self.least = min(getattr(self, "least", np.inf), value)
        return super().offer_bound(value, proof)


@pytest.mark.parametrize("count", [160, pytest.param(1000, marks=pytest.mark.slow)])
def test_planar_bounds_hold_and_are_met(count):
    for graph in awkward_graphs(count, count, lambda random: planar_shape(random, 9)):
        if graph.weights.all():
            record, optimum = Offers(graph), true_optimum(graph)[0]
            Matching(record, planar_faces(graph)).bound()
            assert record.least >= float(optimum)
            if 0.05 < np.abs(graph.weights).min() <= np.abs(graph.weights).max() < 100:
                lost_digits = graph.m * np.abs(graph.weights).max() / 2**23
                assert record.proved or (not record.step and record.least < optimum + lost_digits)
                assert float(true_cut(graph, record.side)) == pytest.approx(optimum, rel=1e-6)


def test_light_edges_get_their_own_digits():
    graph = weighted(planar_shape(np.random.default_rng(1), 20), "unit", np.random.default_rng(1))
    weights = np.where(np.arange(graph.m) == 5, 10**8, 1 + np.arange(graph.m) % 7)
    graph = Graph.from_edges(graph.n, np.c_[graph.u, graph.v], weights)
    Matching(record := Record(graph), planar_faces(graph)).bound()
    assert record.proved
    assert record.cut == exact_cut(graph)[0]


def test_torus_bounds_hold_and_loops_lead_to_the_optimum():
    random, kinds = np.random.default_rng(0), ("unit", "signs", "real", "large", "huge")
    for graph in awkward_graphs(25, 0, lambda _: nx.grid_2d_graph(3, 5, True), kinds):
        record, optimum = Offers(graph), true_optimum(graph)[0]
        Matching(record, square_faces(graph)).bound()
        assert record.least >= float(optimum)
    shuffled = weighted(nx.grid_2d_graph(24, 24, True), "signs", random)
    torus = Matching(record := Record(shuffled), square_faces(shuffled))
    torus.bound()
    for _ in range(12):
        torus.improve()
    assert record.bound - record.cut <= 4


def test_a_large_torus_is_improved_a_window_at_a_time(monkeypatch):
    monkeypatch.setattr(matching, "_WINDOW_VERTICES", 200)
    graph = load_graph("G11")
    torus = Matching(record := Record(graph), square_faces(graph))
    torus.improve()
    assert 0 < record.cut < graph.best_known / 2
    for _ in range(40):
        torus.improve()
    assert record.cut >= graph.best_known - 8


def test_a_child_process_gives_the_same_bound_and_is_killed_when_time_is_up(monkeypatch):
    monkeypatch.setattr(joins, "MOST_EDGES_IN_PROCESS", 0)
    graph, left, before = load_graph("G11"), [600], psutil.Process().children()
    with pytest.raises(TimeoutError), joins.joins(graph.m, lambda: left[0]) as join:
        torus = Matching(record := Record(graph), square_faces(graph), join)
        torus.bound()
        left[0] = 0
        torus.bound()
    assert record.bound == 564
    assert set(psutil.Process().children()) <= set(before)


def test_other_graphs_have_no_faces():
    for name in ("petersen", "K5", "G11"):
        assert planar_faces(load_graph(name)) is None
    for shape in (nx.random_regular_graph(4, 50, 1), nx.complete_graph(5), nx.grid_2d_graph(5, 5)):
        assert square_faces(load_graph(shape)) is None
    grid = nx.grid_2d_graph(30, 30)
    grid.add_edges_from(itertools.combinations([(29, column) for column in range(25, 30)], 2))
    assert planar_faces(load_graph(grid)) is None
