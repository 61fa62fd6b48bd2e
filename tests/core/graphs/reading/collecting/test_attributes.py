import itertools
import json

import networkx as nx
import pytest

from tests.support.reading import read, written

WRITERS = {
    "GraphML": lambda graph: written(nx.write_graphml, graph, ...),
    "GEXF": lambda graph: written(nx.write_gexf, graph, ...),
    "GML": lambda graph: written(nx.write_gml, graph, ...),
    "edge list": lambda graph: written(nx.write_edgelist, graph, ...),
    "JSON": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")),
}


@pytest.fixture(params=WRITERS)
def path(request):
    """Reads a path whose edges have these attributes."""

    def saved_and_read(attributes, **options):
        graph = nx.Graph([("abcd"[i], "abcd"[i + 1], each) for i, each in enumerate(attributes)])
        return read(WRITERS[request.param](graph), **options)

    return saved_and_read


def test_one_attribute_serves_the_whole_file_in_any_order(path):
    for edges in itertools.permutations([{"weight": 2}, {"cost": 500}, {"weight": 3, "cost": 40}]):
        graph = path(edges)
        assert graph.weights.tolist() == [each.get("weight", 1) for each in edges]
        assert "count 1: 1. They have: cost" in graph.warnings[0]


def test_passing_over_the_only_number_is_said(path):
    (warning,) = path([{"km": 2}, {"km": 3}]).warnings
    assert warning.startswith("All weights are 1: the attribute “km”")
    chosen = path([{"km": 2}, {"km": 3}], **warning.suggestions[0].options)
    assert (chosen.weights.tolist(), chosen.warnings) == ([2, 3], ())


def test_a_number_is_noticed_on_any_edge(path):
    graph = path([{"weight": 2, "km": "unknown"}, {"weight": 3, "km": "7"}])
    assert "“km”" in graph.warnings[0]


def test_colours_pass_quietly(path):
    assert path([{"color": 2}, {"color": 3}]).warnings == ()
