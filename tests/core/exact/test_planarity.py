import networkx as nx
import numpy as np
import pytest
from scipy.spatial import Delaunay

from maxcut_core.exact.planarity import rotations


def nearly_planar(random):
    """A thinned triangulation with up to two more edges, numbered at random."""
    n = int(random.integers(4, 40))
    triangles = Delaunay(random.random((n, 2))).simplices
    graph = nx.Graph(triangles[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2).tolist())
    graph.remove_edges_from([edge for edge in graph.edges if random.random() < n % 5 / 8])
    graph.add_edges_from(random.choice(n, 2, replace=False) for _ in range(random.integers(3)))
    graph = graph.subgraph(max(nx.connected_components(graph), key=len))
    return nx.relabel_nodes(
        graph, dict(zip(graph, random.permutation(len(graph)).tolist(), strict=True))
    )


@pytest.mark.parametrize("count", [60, pytest.param(500, marks=pytest.mark.slow)])
def test_agrees_with_networkx_and_draws_without_a_crossing(count):
    random, planar = np.random.default_rng(count), 0
    small = [graph for graph in nx.graph_atlas_g()[2::7] if nx.is_connected(graph)]
    for graph in [*small, *(nearly_planar(random) for _ in range(count))]:
        around = rotations(len(graph), random.permutation(list(graph.edges)).tolist())
        assert (around is not None) == nx.is_planar(graph)
        if around:
            (embedding := nx.PlanarEmbedding()).set_data(dict(enumerate(around)))
            embedding.check_structure()  # by Euler's formula
            assert list(map(sorted, around)) == [sorted(graph[v]) for v in range(len(graph))]
            planar += 1
    assert count / 3 < planar < count + len(small) - count / 10


def test_a_long_cycle_needs_no_recursion_and_can_be_stopped():
    def stop():
        raise TimeoutError

    edges = list(nx.cycle_graph(5000).edges)
    assert sorted(rotations(5000, edges)[7]) == [6, 8]
    with pytest.raises(TimeoutError):
        rotations(5000, edges, stop)
