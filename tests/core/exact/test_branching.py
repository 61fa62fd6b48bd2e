"""Both provers against enumeration. With rounding off, only valid bounds lead to the optimum."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest

from maxcut_core import load_graph
from maxcut_core.exact import tree as tree_module
from maxcut_core.exact.branching import Branching, can_branch
from maxcut_core.exact.cycles import node as cycle_node
from maxcut_core.exact.cycles import program
from maxcut_core.exact.cycles.node import cycle_root
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.record import TOLERANCE, Record
from maxcut_core.exact.tree import Tree
from maxcut_core.exact.triangles import node as triangle_node
from maxcut_core.exact.triangles.node import triangle_root
from maxcut_core.exact.triangles.plans import Effort, Plan
from maxcut_core.exact.triangles.relaxation import RANK_STEP, TriangleRelaxation
from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part
from tests.support.proofs import WEIGHTS, all_cuts, noise, small_graph

both = pytest.mark.parametrize("root", [cycle_root, triangle_root])


def never():
    return False


def runner_up(graph):
    """A record that holds the best cut that is not optimal, and the optimum."""
    sides, values = all_cuts(graph)
    record = Record(graph)
    record.offer_cut(sides[np.where(values < values.max(), values, -np.inf).argmax()])
    return record, values.max()


def prove(root, record, optimum, seed=0):
    """Run to the end, interrupted at random, and check the bound after every visit."""
    graph, rng = record.graph, np.random.default_rng(seed)
    tree = Tree(record, root(record, seed, rounding=False), "test")
    while not record.proved:
        assert tree.advance(lambda: rng.random() < 0.1), graph.name
        assert record.bound >= optimum - noise(graph), f"false bound on {graph.name}"
    allowed = 0 if record.step else TOLERANCE * optimum
    assert graph.cut_value(record.side) >= optimum - allowed - noise(graph), graph.name


@both
@pytest.mark.parametrize(
    "seeds", [range(6), pytest.param(range(6, 80), marks=pytest.mark.slow)], ids=["few", "many"]
)
def test_the_optimum_is_reached_from_one_step_below(root, seeds):
    for seed, kind in itertools.product(seeds, WEIGHTS):
        prove(root, *runner_up(small_graph(seed, kind, (3, 7))), seed)


@both
@pytest.mark.parametrize("kind", ["unit", "signs", "tenths", "real"])
@pytest.mark.slow
def test_larger_graphs_from_the_empty_cut(root, kind):
    graph = small_graph(1, kind, (13, 13) if root is cycle_root else (24, 24))
    prove(root, Record(graph), exact_cut(graph)[0])


def plan_as_for_large_graphs(monkeypatch, rank):
    effort = Effort(4, 15, 100, rounds_without_pentagons=0)
    plan = Plan(effort, effort, 0.1, rank, is_strong=True)
    monkeypatch.setattr(triangle_node, "plan_for", lambda n: plan)


@pytest.mark.parametrize("rank", [RANK_STEP * packs for packs in (1, 2, 3, 4, 5)])
@pytest.mark.parametrize(
    "count", [2, pytest.param(12, marks=pytest.mark.slow)], ids=["few", "many"]
)
def test_every_rank_reaches_the_optimum_with_pentagons(rank, count, monkeypatch):
    plan_as_for_large_graphs(monkeypatch, rank)
    for seed, kind in itertools.product(range(rank, rank + count), WEIGHTS):
        prove(triangle_root, *runner_up(small_graph(seed, kind, (5, 9))), seed)


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("heavy", [0, 0.2])
@pytest.mark.parametrize("unit", [5e-324, 3e-320, 1e-308, 1e-170, 1e-45])
@pytest.mark.filterwarnings("error")
def test_tiny_weights_get_true_bounds(unit, heavy, large, monkeypatch):
    if large:
        plan_as_for_large_graphs(monkeypatch, 2 * RANK_STEP)
    for seed in range(4):
        shape, rng = small_graph(seed, "whole", (5, 7)), np.random.default_rng(seed)
        weights = shape.weights * np.where(rng.random(shape.m) < heavy, 1, unit)
        graph, sides = part(shape.n, shape.u, shape.v, weights), all_cuts(shape)[0]
        cuts = (sides[:, graph.u] != sides[:, graph.v]) @ np.array([*map(Fraction, weights)])
        record = Record(graph)
        tree = Tree(record, triangle_root(record, seed, rounding=seed % 2), "test")
        while not record.proved:
            assert tree.advance(never)
            assert record.ceiling >= cuts.max()
        assert record.cut == pytest.approx(float(cuts.max()), rel=TOLERANCE, abs=0)


@both
def test_the_optimum_is_proved_without_reaching_every_leaf(root):
    graph = load_graph("karate")
    record = Record(graph)
    tree = Tree(record, root(record), "test")
    while not record.proved and tree.branchings < 10:
        tree.advance(never)
    assert (record.cut, record.bound, record.proof) == (61, 61, "test")


def test_a_cycle_bound_one_step_too_low_is_caught(monkeypatch):
    def too_low(*arguments):
        value, reduced = program.dual_bound(*arguments)
        return value - 1, reduced

    monkeypatch.setattr(cycle_node, "dual_bound", too_low)
    with pytest.raises(AssertionError, match="false bound"):
        for seed in range(10):
            prove(cycle_root, *runner_up(small_graph(seed, "signs")))


def test_a_triangle_bound_one_step_too_low_is_caught(monkeypatch):
    honest = TriangleRelaxation.proves  # with weights ±1, a step of the cut is 1 in its energy
    monkeypatch.setattr(TriangleRelaxation, "proves", lambda self, energy: honest(self, energy - 1))
    with pytest.raises(AssertionError, match="false bound"):
        for seed in range(10):
            prove(triangle_root, *runner_up(small_graph(seed, "signs")))


def test_cycle_bounds_hold_when_the_solver_is_cut_short(monkeypatch):
    monkeypatch.setattr(program, "_FEWEST_ITERATIONS", 1)
    monkeypatch.setattr(program, "_SECONDS_PER_RUN", 1e-9)
    for seed in range(6):
        prove(cycle_root, *runner_up(small_graph(seed, "whole", (7, 8))))


class Watched:
    """A node that notes its path from the root whenever it is visited."""

    def __init__(self, node, visited, path=()):
        self.node, self.visited, self.path = node, visited, path
        self.bound, self.nbytes = node.bound, node.nbytes

    def visit(self, should_stop):
        self.visited.append(self.path)
        rest = self.node.visit(should_stop)
        return [Watched(node, self.visited, (*self.path, k)) for k, node in enumerate(rest)]


@both
def test_a_full_tree_goes_depth_first(root, monkeypatch):
    def returns_to_a_subtree_that_it_left(seed):
        visited = []
        record, optimum = runner_up(small_graph(seed, "whole", (8, 9)))
        prove(lambda *given, **named: Watched(root(*given, **named), visited), record, optimum)
        return any(
            after[:-1] != path[: len(after) - 1] for path, after in itertools.pairwise(visited)
        )

    assert any(map(returns_to_a_subtree_that_it_left, range(10)))
    monkeypatch.setattr(tree_module, "MOST_BYTES", 0)
    assert not any(map(returns_to_a_subtree_that_it_left, range(10)))


@both
@pytest.mark.parametrize("weights", [[], [0, 0, 0], [-1, -2, 0], [-1, -1, 1]])
def test_graphs_with_nothing_to_gain(root, weights):
    record = Record(Graph.from_edges(4, [(0, 1), (1, 2), (0, 2)][: len(weights)], weights))
    prove(root, record, 0)
    assert record.cut == record.bound == 0


def test_threads_share_one_search():
    rng = np.random.default_rng(0)
    pairs = np.transpose(np.triu_indices(27, 1))
    graph = Graph.from_edges(27, pairs, 20 + rng.integers(0, 3, len(pairs)))
    optimum, branching = exact_cut(graph)[0], Branching(Record(graph))

    def work(seed):
        stops = np.random.default_rng(seed)
        while not branching.record.proved:
            branching.work(lambda: stops.random() < 0.2)
            assert branching.record.bound >= optimum

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(work, range(3)))
    assert branching.record.cut == optimum


@pytest.mark.parametrize(
    ("name", "optimum"),
    [("regular:n=200,degree=3,seed=1", 272), ("scalefree:n=200,links=2,seed=1", 329)],
)
def test_sparse_graphs_beyond_enumeration(name, optimum):
    record = Record(load_graph(name))
    assert Branching(record).work(never)
    assert record.cut == record.bound == optimum


def test_large_dense_graphs_are_left_alone():
    graph = load_graph("G1")
    branching = Branching(Record(graph))
    assert not can_branch(graph)
    assert not branching.promising
    assert not branching.work(never)


def test_a_proof_out_of_reach_stops_looking_promising():
    branching = Branching(Record(load_graph("regular:n=400,degree=40,seed=0")))
    first_bound, calls = branching.record.bound, itertools.count()
    assert branching.promising
    branching.work(lambda: not branching.promising or next(calls) > 3000)
    assert not branching.promising
    assert branching.record.cut < branching.record.bound < first_bound
