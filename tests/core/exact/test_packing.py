import networkx as nx
import pytest

from maxcut_core import load_graph
from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.record import Record
from tests.support.awkward import awkward_graphs, true_optimum


@pytest.mark.parametrize("count", [400, pytest.param(2400, marks=pytest.mark.slow)])
def test_no_cut_exceeds_the_bound(count):
    for graph in awkward_graphs(count, seed=count + 1):
        pack_cycles(record := Record(graph), lambda: False)
        assert record.bound >= float(true_optimum(graph)[0]) - (1e-13 if record.step else 0)


def test_disjoint_odd_cycles_each_cost_an_edge():
    pack_cycles(record := Record(load_graph(nx.grid_2d_graph(9, 12, True))), lambda: False)
    assert (record.bound, record.proof) == (2 * 9 * 12 - 12, "cycle packing")
