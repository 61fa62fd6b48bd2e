from functools import partial

import numpy as np
import pytest

from maxcut_core import InputError, load_graph
from tests.support.reading import KITE, NUMBERS, matrix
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

PYG = {"edge_index": EDGE_INDEX, "edge_weight": np.array(2 * WEIGHTS)}


@pytest.mark.parametrize(
    "given",
    [KITE, (PAIRS, WEIGHTS), {frozenset((u, v)): w for u, v, w in KITE}, PYG | CANNOT_MATTER],
)
def test_layouts_keep_their_nodes(given):
    assert_is_kite(graph := load_graph(given))
    assert list(graph.nodes) == [0, 1, 2, 3]


@pytest.mark.parametrize("name", COULD_MATTER)
def test_nothing_is_left_unused_in_silence(name):
    given = {"edges": KITE, name: np.array(COULD_MATTER[name])}
    assert_is_named(name, partial(load_graph, given))


def test_pygs_count_of_nodes_keeps_those_without_an_edge():
    assert load_graph(PYG | {"num_nodes": 6}).n == 6


@pytest.mark.parametrize("node", [int, np.int64, "v{}".format, lambda i: (i, -i)])
@pytest.mark.parametrize("third", [float, lambda weight: {"weight": weight}])
def test_a_long_list_is_read_as_it_is_written(node, third):
    rows = [(node(i), node(i + 1), third(i % 7 - 2.5)) for i in range(500, 0, -1)]
    graph = load_graph(rows)
    edges = zip(graph.u, graph.v, graph.weights, strict=True)
    found = [({graph.nodes[u], graph.nodes[v]}, third(weight)) for u, v, weight in edges]
    assert found == [({u, v}, weight) for u, v, weight in rows]


@pytest.mark.parametrize("row", [(1, 9, float("nan")), (1, 9, "far"), (None, 9, 1), (1, 9)])
def test_a_late_fault_names_its_row(row):
    with pytest.raises(InputError, match="Row 401"):
        load_graph([*((i, i + 1, 2) for i in range(400)), row])


def test_its_own_name_takes_it_as_it_stands():
    assert_reads_laplacian(partial(load_graph, LAPLACIAN.tolist()), "lists")
    assert offered(partial(load_graph, [(0, 1, 0), (1, 2, 0)]))[1] == {"format": "lists"}
    assert_is_kite(load_graph(list(matrix()), format="lists"), NUMBERS)
