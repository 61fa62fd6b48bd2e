import itertools
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from maxcut_core import Graph, best_cut, load_graph
from maxcut_core.exact import blossom, joins, matching
from maxcut_core.exact.children import end_idle_children
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.faces import planar_faces, square_faces
from maxcut_core.exact.matching import Matching
from maxcut_core.exact.record import Record
from maxcut_core.graphs.parts import part
from tests.support.awkward import awkward_graphs, planar_shape, true_cut, true_optimum, weighted
from tests.support.tubes import tube, tube_optimum

pytest.importorskip("pymatching")


@pytest.fixture
def join():
    with joins.joins(0, lambda: 60) as join:
        yield join


class Offers(Record):
    """Keeps the bounds as they were offered, before any rounding."""

    def offer_bound(self, value, proof):
        self.least = min(getattr(self, "least", np.inf), value)
        return super().offer_bound(value, proof)


@pytest.mark.parametrize("count", [160, pytest.param(1000, marks=pytest.mark.slow)])
def test_planar_bounds_hold_and_are_met(count, join):
    for graph in awkward_graphs(count, count, lambda random: planar_shape(random, 9)):
        if graph.weights.all():
            record, optimum = Offers(graph), true_optimum(graph)[0]
            Matching(record, planar_faces(graph), join).bound()
            assert record.least >= float(optimum)
            if 0.05 < np.abs(graph.weights).min() <= np.abs(graph.weights).max() < 100:
                assert record.proved
                assert float(true_cut(graph, record.side)) == pytest.approx(optimum, rel=1e-6)


def test_large_whole_weights_are_proved_exactly(join):
    for graph in awkward_graphs(60, 1, lambda random: planar_shape(random, 9), ["large"]):
        Matching(record := Record(graph), planar_faces(graph), join).bound()
        assert record.proved
        assert record.cut == record.bound == true_optimum(graph)[0]


def test_bounds_hold_where_rounding_hides_which_join_is_lightest(join):
    random = np.random.default_rng(0)
    for shape in awkward_graphs(100, 2, lambda random: planar_shape(random, 9), ["signs"]):
        sizes = 2.0**40 * random.choice([1, 1, 2, 9], shape.m) + random.integers(-9, 9, shape.m)
        graph = part(shape.n, shape.u, shape.v, shape.weights * sizes)
        Matching(record := Offers(graph), planar_faces(graph), join).bound()
        assert record.least >= true_optimum(graph)[0]


@pytest.mark.parametrize("share", [0.3, 1])
@pytest.mark.parametrize("tiny", [5e-324, 1e-315, 1e-305])
def test_tiny_weights_get_a_true_and_tight_bound(tiny, share, join):
    random = np.random.default_rng(0)
    for shape in awkward_graphs(10, 3, lambda random: planar_shape(random, 7), ["signs"]):
        sizes = random.integers(1, 9, shape.m) * np.where(random.random(shape.m) < share, tiny, 1)
        graph = part(shape.n, shape.u, shape.v, shape.weights * sizes)
        Matching(record := Offers(graph), planar_faces(graph), join).bound()
        sides = itertools.product([False, True], repeat=graph.n)
        optimum = max(true_cut(graph, np.array(side)) for side in sides)
        assert optimum <= record.least
        assert record.bound <= optimum * Fraction(1 + 1e-6)


TUBE_WEIGHTS = {
    "alike": lambda random, m: random.integers(12, 16, m),
    "signed": lambda random, m: random.integers(1, 1001, m) * random.choice([-1, 1], m),
    "large": lambda random, m: random.integers(10**8, 10**9, m),
    "real": lambda random, m: 1 + random.random(m),
}


@pytest.mark.parametrize("kind", TUBE_WEIGHTS)
@pytest.mark.parametrize("around", [3, 4, 5])
def test_long_tubes_are_proved_by_matching_alone(around, kind, join):
    graph = tube(around, 250, lambda m: TUBE_WEIGHTS[kind](np.random.default_rng(around), m))
    Matching(record := Record(graph), planar_faces(graph), join).bound()
    assert record.proved
    tolerance = 1e-6 * record.cut if kind == "real" else 0
    assert abs(record.cut - tube_optimum(graph, around)) <= tolerance


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["alike", "signed"])
def test_best_cut_proves_a_tube_of_7500_vertices(kind):
    graph = tube(5, 1500, lambda m: TUBE_WEIGHTS[kind](np.random.default_rng(0), m))
    best = best_cut(graph, 120)
    assert (best.optimal, best.cut) == (True, tube_optimum(graph, 5))


def test_light_edges_get_their_own_digits(join):
    graph = weighted(planar_shape(np.random.default_rng(1), 20), "unit", np.random.default_rng(1))
    weights = np.where(np.arange(graph.m) == 5, 10**8, 1 + np.arange(graph.m) % 7)
    graph = Graph.from_edges(graph.n, np.c_[graph.u, graph.v], weights)
    Matching(record := Record(graph), planar_faces(graph), join).bound()
    assert record.proved
    assert record.cut == exact_cut(graph)[0]


def test_torus_bounds_hold_and_loops_lead_to_the_optimum(join):
    random, kinds = np.random.default_rng(0), ("unit", "signs", "real", "large", "huge")
    for graph in awkward_graphs(25, 0, lambda _: nx.grid_2d_graph(3, 5, True), kinds):
        record, optimum = Offers(graph), true_optimum(graph)[0]
        Matching(record, square_faces(graph), join).bound()
        assert record.least >= float(optimum)
    shuffled = weighted(nx.grid_2d_graph(24, 24, True), "signs", random)
    torus = Matching(record := Record(shuffled), square_faces(shuffled), join)
    torus.bound()
    for _ in range(12):
        torus.improve()
    assert record.bound - record.cut <= 4


def test_a_large_torus_is_improved_a_window_at_a_time(monkeypatch, join):
    monkeypatch.setattr(matching, "_WINDOW_VERTICES", 200)
    graph = load_graph("G11")
    torus = Matching(record := Record(graph), square_faces(graph), join)
    torus.improve()
    assert 0 < record.cut < graph.best_known / 2
    for _ in range(40):
        torus.improve()
    assert record.cut >= graph.best_known - 8


def test_no_matching_begins_once_time_is_up():
    graph, left = load_graph("G11"), [600]
    with pytest.raises(TimeoutError), joins.joins(graph.m, lambda: left[0]) as join:
        torus = Matching(record := Record(graph), square_faces(graph), join)
        torus.bound()
        left[0] = 0
        torus.bound()
    assert record.bound == 564


@pytest.mark.parametrize("starts", [True, False])
def test_a_death_is_no_timeout_and_is_logged(starts, monkeypatch, tmp_path, caplog):
    end_idle_children()
    (script := tmp_path / "dying.py").write_text("raise MemoryError('no room')")
    monkeypatch.setattr(blossom, "__file__", str(script))
    if not starts:
        monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    joins.warm_up()
    graph = load_graph("G11")
    with pytest.raises(joins.MatchingDied), joins.joins(graph.m, lambda: 60) as join:
        Matching(Record(graph), square_faces(graph), join).bound()
    (line,) = caplog.messages
    assert ("status 1" in line and "no room" in line) if starts else "could not start" in line


def test_other_graphs_have_no_faces():
    for name in ("petersen", "K5", "G11"):
        assert planar_faces(load_graph(name)) is None
    for shape in (nx.random_regular_graph(4, 50, 1), nx.complete_graph(5), nx.grid_2d_graph(5, 5)):
        assert square_faces(load_graph(shape)) is None
    grid = nx.grid_2d_graph(30, 30)
    grid.add_edges_from(itertools.combinations([(29, column) for column in range(25, 30)], 2))
    assert planar_faces(load_graph(grid)) is None
