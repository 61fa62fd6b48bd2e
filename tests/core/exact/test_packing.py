import networkx as nx
import numpy as np
import pytest

from maxcut_core import load_graph
from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.record import Record
from maxcut_core.graphs.parts import part
from tests.support.awkward import awkward_graphs, true_optimum


@pytest.mark.parametrize("count", [400, pytest.param(2400, marks=pytest.mark.slow)])
def test_no_cut_exceeds_the_bound(count):
    for graph in awkward_graphs(count, seed=count + 1):
        pack_cycles(record := Record(graph), lambda: False)
        assert record.bound >= float(true_optimum(graph)[0]) - (1e-13 if record.step else 0)


@pytest.mark.parametrize("tiny", [5e-324, 1e-315, 1e-300])
def test_tiny_weights_are_packed(tiny):
    weights = np.array([3, 4, 6]) * tiny
    graph = part(3, np.array([0, 1, 0]), np.array([1, 2, 2]), weights)
    pack_cycles(record := Record(graph), lambda: False)
    assert record.bound == pytest.approx(10 * tiny, rel=1e-9, abs=0)


def test_disjoint_odd_cycles_each_cost_an_edge():
    pack_cycles(record := Record(load_graph(nx.grid_2d_graph(9, 12, True))), lambda: False)
    assert (record.bound, record.proof) == (2 * 9 * 12 - 12, "cycle packing")
