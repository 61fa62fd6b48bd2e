from functools import partial

import networkx as nx
import pytest

from maxcut_core import InputError, load_graph
from tests.support.reading import as_networkx
from tests.support.values import (
    CANNOT_MATTER,
    COULD_MATTER,
    assert_is_kite,
    assert_is_named,
    offered,
)


@pytest.fixture
def graph():
    return as_networkx(range(4))


@pytest.mark.parametrize("name", COULD_MATTER)
def test_a_graphs_own_attributes_are_named(graph, name):
    graph.graph[name] = COULD_MATTER[name]
    assert_is_named(name, partial(load_graph, graph))


def test_a_number_on_one_node_or_edge_is_named(graph):
    graph.nodes[3]["field"] = -1
    graph.edges[2, 3]["gain"] = 2
    assert_is_named("field", partial(load_graph, graph))
    assert_is_named("gain", partial(load_graph, graph))
    assert load_graph(graph, weight="gain").total_weight == 2 + 4 * 1
    with pytest.raises(InputError, match="They have: weight, gain"):
        load_graph(graph, weight="km")


def test_drawing_passes_quietly(graph):
    graph.graph |= CANNOT_MATTER
    nx.set_node_attributes(graph, nx.circular_layout(graph), "pos")
    nx.set_node_attributes(graph, 30, "size")
    nx.set_edge_attributes(graph, "red", "color")
    assert_is_kite(load_graph(graph))


def test_networkxs_own_graphs_pass_quietly():
    blocks = nx.stochastic_block_model([3, 3], [[1, 0.5], [0.5, 1]], seed=1)
    for graph in (nx.karate_club_graph(), nx.davis_southern_women_graph(), blocks):
        assert not load_graph(graph).warnings


def test_weights_of_0_are_asked_about(graph):
    nx.set_edge_attributes(graph, 0, "weight")
    assert offered(partial(load_graph, graph)) == [{"format": "networkx"}]
