from functools import partial

import networkx as nx
import numpy as np
import pytest
import scipy.sparse as sp

from maxcut_core import InputError, load_graph
from tests.support.reading import KITE, content
from tests.support.values import (
    EDGE_INDEX,
    LAPLACIAN,
    PAIRS,
    assert_is_kite,
    assert_is_named,
    assert_reads_laplacian,
    offered,
)


@pytest.mark.parametrize("index", [EDGE_INDEX, EDGE_INDEX.astype(float), np.array(PAIRS).T])
def test_edge_index(index):
    graph = load_graph(index)
    assert content(graph)[1] == {frozenset(map(str, pair)): 1 for pair in PAIRS}
    assert not graph.warnings


@pytest.mark.parametrize("array", [np.array(KITE), np.array(KITE).T])
def test_rows_or_columns_of_edges_are_asked_about(array):
    assert offered(partial(load_graph, array)) == [{"format": "edges"}]
    assert_is_kite(load_graph(array, format="edges"))


def test_two_rows_of_other_numbers_are_no_edge_index():
    for array in ([[0, 1, 1, 0, 1], [1, 0, 0, 1, 0]], np.linspace(0, 1, 12).reshape(2, 6)):
        with pytest.raises(InputError):
            load_graph(np.array(array))


def test_the_neighbours_of_a_regular_graph():
    petersen = nx.petersen_graph()
    graph = load_graph(np.array([list(petersen[u]) for u in petersen]))
    assert content(graph)[1] == {frozenset(map(str, edge)): 1 for edge in petersen.edges}


def test_a_records_other_fields_are_named():
    fields = [("source", int), ("target", int), ("weight", float), ("gain", float)]
    records = np.array([(*edge, 2) for edge in KITE], dtype=fields)
    assert_is_kite(load_graph(records[["source", "target", "weight"]]))
    assert_is_named("gain", partial(load_graph, records))


@pytest.mark.parametrize("kind", [np.array, sp.csr_array])
def test_a_laplacian(kind):
    assert_reads_laplacian(partial(load_graph, kind(LAPLACIAN)), "array")
