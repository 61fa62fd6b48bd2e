import itertools

import networkx as nx
import numpy as np
import pytest

from maxcut_core import Graph, load_graph
from maxcut_core.exact.blocks import split
from maxcut_core.exact.reduction import reduce_graph
from tests.support.awkward import awkward_graphs, true_cut, true_optimum


def assert_keeps_the_optimum(graph, reduction):
    optimum = true_optimum(graph)[0]
    solved = [true_optimum(piece) for piece in reduction.pieces]
    promised = reduction.unit * (reduction.offset + sum(value for value, _ in solved))
    reached = true_cut(graph, reduction.lift([side for _, side in solved]))
    if (
        reduction.unit.denominator % 5 == 0
    ):  # tenths count as written, not as their binary fractions
        assert float(promised) == pytest.approx(float(optimum), abs=1e-13)
        assert float(reached) == pytest.approx(float(optimum), abs=1e-13)
    elif reduction.exact:
        assert promised == optimum == reached
    else:
        assert optimum <= promised <= reached + 1e-14 * np.abs(graph.weights).sum()


@pytest.mark.parametrize("count", [400, pytest.param(2400, marks=pytest.mark.slow)])
def test_the_optimum_survives_reduction(count):
    for graph in awkward_graphs(count, seed=count):
        assert_keeps_the_optimum(graph, reduce_graph(graph))


def test_a_reduction_that_is_cut_short_is_still_right():
    for place, graph in enumerate(awkward_graphs(160, seed=1)):
        answers = itertools.chain([False] * (place % 3), itertools.repeat(True))
        assert_keeps_the_optimum(graph, reduce_graph(graph, answers.__next__))


def test_a_cut_loses_nothing_on_the_way_there_and_back():
    random = np.random.default_rng(0)
    for graph in awkward_graphs(100, kinds=("signs", "tied", "large")):
        reduction, side = reduce_graph(graph), random.random(graph.n) < 0.5
        back = reduction.lift(reduction.project(side))
        assert true_cut(graph, back) >= true_cut(graph, side)


def test_blocks_are_those_of_networkx():
    for seed in range(40):
        shape = nx.gnm_random_graph(60, 70, seed)
        shape = nx.convert_node_labels_to_integers(nx.Graph(shape.edges))
        blocks = split(Graph.from_edges(len(shape), list(shape.edges)))
        ours = [sorted(blocks.original[blocks.block == block]) for block in set(blocks.block)]
        assert sorted(ours) == sorted(map(sorted, nx.biconnected_components(shape)))
        side = np.random.default_rng(seed).random(blocks.graph.n) < 0.5
        assert nx.cut_size(shape, np.flatnonzero(blocks.lift(side))) == blocks.graph.cut_value(side)


def test_a_cycle_of_uncuttable_edges_is_contracted():
    pairs = list(itertools.combinations(range(9), 2))
    graph = Graph.from_edges(9, pairs, [-1e18 if v < 4 else 1 for _, v in pairs])
    assert all(np.abs(piece.weights).max() < 100 for piece in reduce_graph(graph).pieces)


def test_sparse_graphs_shrink_but_a_torus_keeps_its_squares():
    assert sum(piece.n for piece in reduce_graph(load_graph("G70")).pieces) < 2500
    (torus,) = awkward_graphs(1, shape=lambda _: nx.grid_2d_graph(6, 7, True), kinds=["real"])
    assert [piece.m for piece in reduce_graph(torus).pieces] == [84]
