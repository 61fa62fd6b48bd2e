import networkx as nx
import pytest

from tests.support.reading import content, read, written
from tests.support.tables import asked, quietly


def expected(graph, base=0):
    edges = {frozenset({str(u + base), str(v + base)}): 1 for u, v in graph.edges}
    return {str(u + base) for u in graph}, edges


def rows(graph, base=0, separator=" ", numbered=False):
    listed = ([u] * numbered + list(graph[u]) for u in sorted(graph))
    return "".join(separator.join(str(v + base) for v in row) + "\n" for row in listed)


@pytest.mark.parametrize(("degree", "n"), [(3, 6), (3, 20), (4, 9), (3, 1500)])
@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("numbered", [False, True])
def test_a_regular_graphs_neighbours_are_no_weighted_edges(degree, n, base, numbered):
    graph = nx.random_regular_graph(degree, n, seed=1)
    assert quietly(rows(graph, base, ",", numbered)) == expected(graph, base)


@pytest.mark.parametrize(
    ("heading", "numbered"),
    [("10", False), ("10 3", False), ("10 15", False), ("0 1 2", False), ("node a b c", True)],
)
def test_a_heading_above_the_neighbours(heading, numbered):
    graph = nx.petersen_graph()
    assert quietly(f"{heading}\n" + rows(graph, numbered=numbered)) == expected(graph)


def test_vertices_called_v1_and_v2_are_no_header():
    graph = nx.relabel_nodes(nx.petersen_graph(), "v{}".format)
    text = "\n".join(",".join([u, *graph[u]]) for u in graph)
    assert quietly(text) == (set(graph), dict.fromkeys(map(frozenset, graph.edges), 1))


def test_neighbours_alone_in_uneven_rows():
    assert quietly(rows(graph := nx.wheel_graph(7))) == expected(graph)


@pytest.mark.parametrize("graph", [nx.cycle_graph(6), nx.complete_graph(4)])
def test_rows_that_could_well_be_edges_are_asked_about(graph):
    assert content(read(rows(graph), **asked(rows(graph))[1][0])) == expected(graph)


def test_one_row_that_is_not_mirrored_leaves_an_edge_list():
    text = rows(nx.petersen_graph()).replace("4 6 7", "4 6 8")
    assert "an edge list" in read(text).origin


def test_as_networkx_and_people_write_it():
    graph = nx.wheel_graph(7)
    assert quietly(written(nx.write_adjlist, graph, ...)) == expected(graph)
    assert quietly("".join(f"{u}: {list(graph[u])}\n" for u in graph)) == expected(graph)
