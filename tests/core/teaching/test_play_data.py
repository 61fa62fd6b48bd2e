import json

import networkx as nx
import pytest

from maxcut_core import Graph, load_graph
from maxcut_core.teaching.play import play_data


def as_networkx(drawing):
    return nx.Graph([(u, v) for u, v, _ in drawing["edges"]])


def test_the_examples_are_the_graphs_that_they_name():
    examples = {each["id"]: each["drawing"] for each in play_data()["examples"]}
    known = {"triangle": nx.cycle_graph(3), "5-cycle": nx.cycle_graph(5)}
    known |= {"K4": nx.complete_graph(4), "petersen": nx.petersen_graph()}
    for name, graph in known.items():
        assert nx.is_isomorphic(as_networkx(examples[name]), graph)
    assert all(len(drawing["places"]) == drawing["n"] for drawing in examples.values())


@pytest.mark.parametrize(
    "source",
    ["karate", "torus:rows=6,columns=10", [("a", "b", -0.125), ("b", "c", 1000)], [[0]]],
)
def test_a_small_graph_is_offered_as_it_is(source):
    graph = load_graph(source)
    drawing = json.loads(json.dumps(play_data(graph), allow_nan=False))["offered"]["drawing"]
    edges = drawing["edges"]
    again = Graph.from_edges(drawing["n"], [edge[:2] for edge in edges], [w for *_, w in edges])
    assert (again.fingerprint, tuple(drawing["labels"])) == (graph.fingerprint, graph.labels)


@pytest.mark.parametrize(
    ("graph", "reason"),
    [
        (Graph.from_edges(61, []), "over 60 vertices"),
        (Graph.from_edges(2, [(0, 1)], [1 / 3]), "3 decimals"),
        (Graph.from_edges(2, [(0, 1)], [-1001]), "over 1,000"),
        (Graph.from_edges(1, [], labels=("x" * 41,)), "40 characters"),
    ],
)
def test_another_is_not_rounded_to_fit_but_says_why(graph, reason):
    offered = play_data(graph)["offered"]
    assert offered["drawing"] is None
    assert reason in offered["title"]
