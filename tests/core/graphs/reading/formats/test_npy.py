from functools import partial

import networkx as nx
import numpy as np
import pytest

from maxcut_core import InputError
from tests.support.reading import KITE, content, matrix, read, written
from tests.support.values import LAPLACIAN, assert_is_named, assert_reads_laplacian


def load(array, **options):
    return read(written(np.save, ..., array), **options)


@pytest.mark.parametrize("order", "CF")
def test_a_long_edge_index_and_a_wide_matrix(order):
    graph = nx.gnm_random_graph(30, 200, seed=1)
    index = np.array(graph.to_directed().edges).T
    assert content(load(np.array(index, order=order)))[1] == {
        frozenset(map(str, edge)): 1 for edge in graph.edges
    }
    adjacency = nx.to_numpy_array(graph, order=order)
    assert (load(adjacency).adjacency.toarray() == adjacency).all()


def test_a_records_other_fields_are_named():
    fields = [("u", int), ("v", int), ("weight", float), ("gain", float)]
    assert_is_named("gain", partial(load, np.array([(*edge, 2) for edge in KITE], dtype=fields)))


def test_a_laplacian():
    assert_reads_laplacian(partial(load, LAPLACIAN), "npy")


def test_a_model():
    model = load(matrix(), problem="qubo").problem.model
    assert model.objective(np.ones(4)) == matrix().sum()


@pytest.mark.parametrize("problem", [None, "qubo"])
def test_nothing_is_unpickled(problem):
    with pytest.raises(InputError, match="pickled"):
        load(matrix().astype(object), problem=problem)
