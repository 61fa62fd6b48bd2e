"""Python objects keep their own nodes, and what is not a graph or a model is refused."""

import copy
import itertools
import pickle

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading import AmbiguousInput

SOURCES = {
    "networkx": lambda graph: graph,
    "edges": lambda graph: list(graph.edges(data="weight")),
    "attributes": lambda graph: list(graph.edges(data=True)),
    "weights by pair": lambda graph: nx.get_edge_attributes(graph, "weight"),
    "neighbours": nx.to_dict_of_dicts,
    "node-link": lambda graph: nx.node_link_data(graph, edges="links"),
    "frame of edges": nx.to_pandas_edgelist,
    "square frame": nx.to_pandas_adjacency,
}


def weighted_path(nodes):
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        (*ends, 2 + i) for i, ends in enumerate(itertools.pairwise(nodes))
    )
    return graph


def weights_by_nodes(graph):
    edges = zip(graph.u, graph.v, graph.weights, strict=True)
    return {frozenset((graph.nodes[u], graph.nodes[v])): weight for u, v, weight in edges}


def assert_is(loaded, graph):
    assert weights_by_nodes(loaded) == {frozenset(e): w for *e, w in graph.edges(data="weight")}
    assert {type(node) for node in loaded.nodes} == {type(node) for node in graph}


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    "nodes", [[9, 0, 4, 30, 2], [1, 2, 3, 4, 5], list("12345"), list("qwert")], ids=str
)
def test_the_nodes_are_the_callers_own(source, nodes):
    graph = weighted_path(nodes)
    loaded = load_graph(SOURCES[source](graph))
    assert_is(loaded, graph)
    assert_is(pickle.loads(pickle.dumps(loaded)), graph)


@pytest.mark.parametrize("source", ["networkx", "edges", "neighbours", "frame of edges"])
def test_nodes_may_be_tuples(source):
    graph = weighted_path([(0, 1), (2, 0), (1, 1), (5, 5), (0, 0)])
    assert_is(load_graph(SOURCES[source](graph)), graph)


@pytest.mark.parametrize("kind", [np.array, sp.csr_array, np.ndarray.tolist, pd.DataFrame])
def test_a_matrix_has_its_rows_for_nodes(kind):
    graph = weighted_path(range(5))
    assert_is(load_graph(kind(nx.to_numpy_array(graph))), graph)


def test_nodes_that_cannot_be_pickled_do_not_stop_a_graph_from_being():
    class Local:
        pass

    graph = load_graph(nx.path_graph(nodes := [Local(), Local()]))
    assert list(graph.nodes) == list(copy.deepcopy(graph).nodes) == nodes
    assert pickle.loads(pickle.dumps(graph)).nodes == graph.labels


@pytest.mark.parametrize("labels", [[10, 2, 7], ["b", ("x", 1), frozenset("q")], [1, "1", 0]])
@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_dimods_forms_keep_variables_and_energies(labels, vartype):
    a, b, c = labels
    bqm = dimod.BQM({a: 1, b: 0, c: -3}, {(a, b): 5, (c, b): -2}, 7, vartype)
    forms = [
        (bqm, None, bqm),
        (bqm.to_ising(), "ising", bqm.spin),
        (bqm.to_qubo(), "qubo", bqm.binary),
    ]
    for source, problem, same in forms:
        graph = load_graph(source, problem=problem)
        model = graph.problem.model
        for values in itertools.product(model.levels, repeat=3):
            energy = same.energy(dict(zip(graph.nodes[:-1], values, strict=True)))
            assert model.objective(np.array(values)) == energy


def test_a_masked_entry_is_no_edge():
    full = nx.to_numpy_array(weighted_path(range(5)))
    masked = np.ma.masked_equal(full, 3)
    for source in (masked, list(masked)):
        assert sorted((graph := load_graph(source)).weights) == [2, 4, 5]
        assert "Left out 2 masked entries." in graph.warnings
    model = load_graph(masked, problem="qubo").problem.model
    assert model.objective(np.ones(5)) == 2 * (2 + 4 + 5)
    with pytest.raises(InputError, match="edges are masked"):
        load_graph(np.ma.masked_equal([[0, 1, 7], [1, 2, 3]], 7), format="edges")


def test_a_multigraphs_keys_are_not_taken_for_weights():
    multigraph = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 3)])
    for view in (multigraph.edges, multigraph.edges(keys=True), multigraph.edges(data=True)):
        with pytest.raises(InputError, match="Give the graph itself"):
            load_graph(view)
    with pytest.raises(AmbiguousInput) as doubt:
        load_graph(list(multigraph.edges))
    assert [reading.total_weight for reading in doubt.value.readings] == [4, 1]
    with pytest.raises(AmbiguousInput, match="multigraph"):
        load_graph([(0, 1, 0), (1, 2, 0)])
    assert load_graph([(0, 2, 0), (2, 0, 1), (0, 1, 0)], format="matrix").total_weight == 3


@pytest.mark.parametrize(
    ("source", "problem", "cause"),
    [
        (dimod.DQM(), None, "only binary quadratic"),
        (dimod.CQM(), "qubo", "only binary quadratic"),
        (dimod.Integer("i"), None, "only binary quadratic"),
        (({"a": 1}, {}, 0.0), "qubo", 'problem="ising"'),
        (({("a", "a"): 1}, 0.0), None, 'problem="qubo"'),
        (({"a": 1}, {("a", "a"): 1}, 0.0), "ising", "with itself"),
        (({"a": 1}, 0.0), "qubo", "pairs of variables"),
        (({}, {}, 0.0), "ising", "no variable"),
        (({"a": 1}, {}, float("nan")), "ising", "finite"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_other_models_are_refused(source, problem, cause):
    with pytest.raises(InputError, match=cause):
        load_graph(source, problem=problem)
