import networkx as nx
import numpy as np
import pytest

from maxcut_core import Graph, measures, relax
from maxcut_core.analysis.comparison import compare
from maxcut_core.plots.compare import scale_figure
from maxcut_core.sdp.scs import textbook_problem
from tests.support.cancelling import gaussian_kernel, scaled
from tests.support.graphs import random_graph, relaxed
from tests.support.weights import with_edges

K4 = nx.complete_graph(4)
MANY = {
    "K4": K4,
    "K8": nx.complete_graph(8),
    "K120": nx.complete_graph(120),
    "four parts": nx.complete_multipartite_graph(3, 3, 3, 3),
    "rook's": nx.line_graph(nx.complete_bipartite_graph(5, 5)),
    "500 K4 on one vertex": nx.windmill_graph(500, 4),
    "barbell": nx.barbell_graph(5, 3),
    "K4 beside Petersen": nx.disjoint_union(K4, nx.petersen_graph()),
    "weights a_i a_j": np.outer([3, 4, 5, 6, 7], [3, 4, 5, 6, 7]) * (1 - np.eye(5)),
    "tiny K5": scaled("K5", -900),
    "K5 with a tie": with_edges("K5", (0, 5, -1e12)),
}
ONE = {
    **{name: name for name in ("triangle", "5-cycle", "petersen", "lecture", "K3,3", "G14", "G48")},
    "no edge": Graph.from_edges(3, []),
    "two triangles": nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(3)),
    "triangles on one vertex": nx.windmill_graph(4, 3),
    "octahedron": nx.octahedral_graph(),
    "diamond": nx.diamond_graph(),
    "flat-topped triangle": Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [2, 2, 1]),
    "complete, uneven": random_graph(8, 1, seed=0),
    "kernel": gaussian_kernel(40, 2, 0.1),
}


@pytest.mark.parametrize("name", MANY)
def test_many_optima_are_found(name):
    assert relax(MANY[name]).has_many_optima


@pytest.mark.parametrize("name", ONE)
def test_there_is_no_false_alarm(name):
    assert not relax(ONE[name]).has_many_optima


@pytest.mark.slow
def test_it_is_said_where_scs_expects_another_cut_and_only_where_an_edge_can_turn():
    found = 0
    for shape in nx.graph_atlas_g()[3:209]:  # all graphs of up to six vertices
        ours, theirs = (relax(shape, solver=solver, tol=1e-6) for solver in ("lowrank", "scs"))
        assert ours.has_many_optima == theirs.has_many_optima
        if abs(measures.expected_rr_cut(ours) - measures.expected_rr_cut(theirs)) > 0.03:
            assert ours.has_many_optima
        if ours.has_many_optima:
            found += 1
            assert can_turn_an_edge(ours.graph)
    assert found > 10


def can_turn_an_edge(graph):
    """Whether some V R Vᵀ is zero on the diagonal but not on the edges, for SCS's V."""
    problem, products = textbook_problem(graph)
    problem.solve(solver="SCS", eps=1e-9)
    lengths, axes = np.linalg.eigh(products.value)
    vectors = axes[:, lengths > 1e-3] * np.sqrt(lengths[lengths > 1e-3])
    a, b = np.triu_indices(vectors.shape[1])

    def effects(u, v):
        return vectors[u][:, a] * vectors[v][:, b] + vectors[u][:, b] * vectors[v][:, a]

    _, sizes, directions = np.linalg.svd(effects(*np.diag_indices(len(vectors))))
    free = directions[np.count_nonzero(sizes > 1e-3) :]
    return np.abs(effects(*graph.active_adjacency.nonzero()) @ free.T).max(initial=0) > 1e-2


@pytest.mark.parametrize(("name", "said"), [("K5", True), ("petersen", False)])
def test_the_figure_says_so(name, said):
    figure = scale_figure(compare(relaxed(name), ["RR"], runs=2))
    assert any("(this solver)" in note.text for note in figure.layout.annotations) == said
