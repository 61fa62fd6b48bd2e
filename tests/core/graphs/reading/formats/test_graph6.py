import networkx as nx
import pytest

from maxcut_core.errors import InputError
from tests.support.reading import read


@pytest.mark.parametrize("header", [True, False])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
@pytest.mark.parametrize("n", [5, 62, 63])
def test_what_networkx_writes(n, write, header):
    given = nx.gnp_random_graph(n, 0.4, seed=n)
    graph = read(write(given, header=header))
    assert (graph.adjacency.toarray() == nx.to_numpy_array(given)).all()


def test_a_second_graph_is_refused():
    with pytest.raises(InputError, match="several graphs"):
        read("Bw\nBg\n")
