import json
from functools import partial

import networkx as nx
import pytest

from maxcut_core import InputError
from tests.support.reading import (
    FROM_ZERO,
    KITE,
    LETTERS,
    as_networkx,
    content,
    kite,
    matrix,
    read,
)
from tests.support.values import (
    CANNOT_MATTER,
    COULD_MATTER,
    EDGE_INDEX,
    LAPLACIAN,
    PAIRS,
    WEIGHTS,
    assert_is_kite,
    assert_is_named,
    assert_reads_laplacian,
    offered,
)

GRAPH = as_networkx(range(4))
SOURCES, TARGETS = zip(*PAIRS, strict=True)
LAYOUTS = {
    "triples": {"edges": KITE},
    "weights beside": {"edges": PAIRS, "edgeWeights": WEIGHTS},
    "weights by pair beside": {"links": PAIRS, "weights": {f"{v},{u}": w for u, v, w in KITE}},
    "records and weights": {"edges": [{"from": u, "to": v} for u, v in PAIRS], "w": WEIGHTS},
    "V, E and W": {"V": [0, 1, 2, 3], "E": PAIRS, "W": WEIGHTS},
    "both ends under one key": {"edge list": [{"nodes": [u, v], "weight": w} for u, v, w in KITE]},
    "edge_index": {"edge_index": EDGE_INDEX.tolist(), "edge_attr": [[w] for w in 2 * WEIGHTS]},
    "columns": {"src": SOURCES, "dst": TARGETS, "edge_weights": WEIGHTS},
    "pairs as keys": {f"({u}, {v})": w for u, v, w in KITE},
    "pairs under edges": {"edges": {f"{u}-{v}": w for u, v, w in KITE}},
    "node-link": nx.node_link_data(GRAPH, edges="links"),
    "adjacency": nx.adjacency_data(GRAPH),
    "Cytoscape": nx.cytoscape_data(GRAPH),
    "wrapped": {"graph": {"edges": KITE}},
}


def load(value, **options):
    return read(json.dumps(value), **options)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_pass_over_what_cannot_matter(layout):
    assert_is_kite(load(LAYOUTS[layout]))
    assert_is_kite(load(LAYOUTS[layout] | CANNOT_MATTER))
    assert_is_kite(load(LAYOUTS[layout], format="json"))


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", COULD_MATTER)
def test_nothing_is_left_unused_in_silence(layout, name):
    assert_is_named(name, partial(load, LAYOUTS[layout] | {name: COULD_MATTER[name]}))


@pytest.mark.parametrize(
    "write", [partial(nx.node_link_data, edges="links"), nx.adjacency_data, nx.cytoscape_data]
)
def test_attributes_of_the_graph_its_nodes_and_its_edges_are_named(write):
    graph = nx.Graph(GRAPH, offset=3)
    graph.nodes[2]["field"] = 1.5
    graph.edges[2, 3].update(gain=2, extra={"penalty": 4})
    for name in ("offset", "field", "gain", "penalty"):
        assert_is_named(name, partial(load, write(graph)))


def test_a_constraint_is_refused():
    with pytest.raises(InputError, match="“constraints” is a constraint"):
        load({"edges": KITE, "constraints": [{"size": 2}]})


@pytest.mark.parametrize("edges", [PAIRS, [[u, v, 7] for u, v in PAIRS]])
def test_weights_under_any_name_can_be_asked_for(edges):
    value = {"edges": edges, "km": WEIGHTS}
    (suggestion,) = load(value).warnings[0].suggestions
    assert_is_kite(load(value, **suggestion.options))


def test_too_few_weights_are_refused():
    with pytest.raises(InputError, match="one weight for each pair"):
        load({"edges": PAIRS, "edge_weights": WEIGHTS[1:]})


@pytest.mark.parametrize(
    "key", ["{},{}", "{}-{}", "{}_{}", "{} {}", "[{}, {}]", "{}->{}", "{} -- {}", "('{}', '{}')"]
)
@pytest.mark.parametrize("labels", [FROM_ZERO, LETTERS])
def test_pairs_as_keys(key, labels):
    assert_is_kite(load({key.format(labels[u], labels[v]): w for u, v, w in KITE}), labels)


@pytest.mark.parametrize("value", [{"num_nodes": 4, "best_cut": 7}, {"x_0": 1, "x_1": 0}])
def test_names_are_no_pairs(value):
    with pytest.raises(InputError, match="holds no graph"):
        load(value)


@pytest.mark.parametrize("names", ["hj", "uv", "st", "ae", ("data", "w")])
def test_vertices_may_be_called_like_parts(names):
    u, v = names
    assert content(load({u: {v: 2}, v: {u: 2}})) == ({u, v}, {frozenset(names): 2})


@pytest.mark.parametrize(
    ("value", "members"),
    [
        ({"a": {"edges": KITE}, "b": {"edges": PAIRS}}, ["a", "b"]),
        ({"train": KITE, "test": PAIRS, "note": "two"}, ["train", "test"]),
        ({"graphs": [{"edges": KITE}, {"edges": PAIRS}]}, ["graphs.1", "graphs.2"]),
        ([KITE, PAIRS], ["1", "2"]),
    ],
)
def test_several_graphs_are_a_choice(value, members):
    assert offered(partial(load, value)) == [{"member": name} for name in members]
    assert_is_kite(load(value, member=members[0]))
    with pytest.raises(InputError, match="“other”"):
        load(value, member="other")


@pytest.mark.parametrize("degree", [3, 4])
@pytest.mark.parametrize("first", [0, 1])
def test_the_neighbours_of_a_regular_graph(degree, first):
    graph = nx.random_regular_graph(degree, 10, seed=1)
    loaded = load([[v + first for v in graph[u]] for u in range(10)])
    assert content(loaded)[1] == {frozenset(str(v + first) for v in e): 1 for e in graph.edges}


def test_a_cycles_neighbours_could_be_edges():
    cycle = [[(u - 1) % 6, (u + 1) % 6] for u in range(6)]
    assert offered(partial(load, cycle)) == [{"format": "edges"}, {"format": "adjlist"}]


@pytest.mark.parametrize("write", [nx.adjacency_data, nx.to_dict_of_dicts])
def test_a_multigraphs_parallel_edges_count_once_each(write):
    graph = nx.MultiGraph(GRAPH)
    graph.add_weighted_edges_from([(0, 1, 2), (1, 0, 10)])
    assert load(write(graph)).total_weight == graph.size("weight")


@pytest.mark.parametrize("wrap", [list, lambda rows: {"edges": list(rows)}])
@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("more", [[], [(0, 1), (1, 0)]])
def test_a_multigraphs_keys_are_asked_about(wrap, kind, more):
    graph = kind([*map(tuple, PAIRS), *more])
    assert offered(partial(load, wrap(graph.edges)))[0] == {"columns": "1,2"}
    assert load(wrap(graph.edges), columns="1,2").total_weight == graph.size()


def test_a_laplacian():
    assert_reads_laplacian(partial(load, LAPLACIAN.tolist()), "json")


def test_a_models_parts_are_asked_about():
    value = {"J": matrix().tolist(), "h": [1, 2, 3, 4]}
    assert offered(partial(load, value)) == [{"problem": "ising"}, {"problem": "maxcut"}]
    assert "“h”" in load(value, problem="maxcut").warnings[0]


def test_a_repeated_key_is_named_if_its_values_differ():
    edges = json.dumps(KITE)
    graph = read(f'{{"edges": [[7, 8]], "url": "a:b", "edges" : {edges}}}')
    assert content(graph) == kite(FROM_ZERO)
    assert "repeated key “edges”" in graph.warnings[0]
    assert_is_kite(read(f'{{"//": "a", "//": "b", "edges": {edges}, "edges": {edges}}}'))


@pytest.mark.parametrize("mark", ["//", "#"])
def test_lines_of_comment(mark):
    text = json.dumps(LAYOUTS["node-link"] | {"url": "a://b#c"}, indent=1)
    assert_is_kite(read(f"{mark} a kite\n{text}"))
    assert_is_named("offset", partial(read, f"{mark} offset: 3\n{text}"))
