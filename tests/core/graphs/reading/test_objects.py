import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import (
    FRAME,
    FROM_ZERO,
    KITE,
    NUMBERS,
    TOWNS,
    as_networkx,
    content,
    kite,
    matrix,
)


@pytest.mark.parametrize(
    ("source", "labels"),
    [
        (as_networkx(TOWNS), TOWNS),
        (as_networkx(TOWNS).to_directed(), TOWNS),
        (as_networkx(range(4), nx.MultiGraph), FROM_ZERO),
        (matrix(), NUMBERS),
        (matrix().tolist(), NUMBERS),
        (sp.csr_matrix(np.tril(matrix())), NUMBERS),
        (FRAME.iloc[::-1], TOWNS),
        (FRAME.reset_index(drop=True), TOWNS),
        (FRAME.reset_index(), TOWNS),
        (FRAME.replace(0, np.nan), TOWNS),
        (nx.to_pandas_edgelist(as_networkx(TOWNS)), TOWNS),
        (nx.to_pandas_edgelist(as_networkx(range(4))).astype(float).iloc[::-1], FROM_ZERO),
        (pd.DataFrame(KITE), FROM_ZERO),
        (KITE, FROM_ZERO),
        ({(u, v): w for u, v, w in KITE}, FROM_ZERO),
    ],
)
def test_python_objects(source, labels):
    assert content(load_graph(source)) == kite(labels)


@pytest.mark.parametrize(
    "source", [np.ones((2, 3)), np.full((2, 2), np.nan), 1j * matrix(), 7, [[1], []]]
)
def test_unfit_objects_are_refused(source):
    with pytest.raises(InputError):
        load_graph(source)


def test_three_edges_in_three_columns_are_no_matrix():
    triples = [(1, 2, 4), (2, 3, 1), (1, 3, 7)]
    for source in (triples, pd.DataFrame(triples, columns=["from", "to", "weight"])):
        assert load_graph(source).weights.tolist() == [4, 1, 7]
    for source in (pd.DataFrame(triples), pd.DataFrame(triples, columns=["a", "b", "km"])):
        with pytest.raises(AmbiguousInput):
            load_graph(source)


def test_a_crosstab_loses_its_margins():
    edges = nx.to_pandas_edgelist(as_networkx(TOWNS))
    table = pd.crosstab(edges.source, edges.target, edges.weight, aggfunc="sum", margins=True)
    assert content(load_graph(table, format="pivot")) == kite(TOWNS)
    with pytest.raises(AmbiguousInput, match='format="pivot"'):
        load_graph(table)


def test_a_frame_of_edges_names_the_row_at_fault_and_keeps_lone_vertices():
    frame = pd.DataFrame({"source": ["a", "c"], "target": ["b", None], "weight": [2, None]})
    assert load_graph(frame).labels == ("a", "b", "c")
    with pytest.raises(InputError, match="Row 2: the weight is missing"):
        load_graph(frame.fillna({"target": "a"}))
