import io
import unicodedata

import numpy as np
import pytest
import scipy.io
from hypothesis import given, settings
from hypothesis import strategies as st

from maxcut_core import Graph, load_graph, write_graph
from maxcut_core.graphs.writing import WRITERS
from tests.support.reading import (
    content,
    matrix,
    read,
    workbook,
)

_AWKWARD = ["=1+1", "'=x", "<b>x</b>", "[a](b)", "#tag", "NA", "007", "7", "a,b", 'q"', "u", "v"]
_AWKWARD += ["source", "target", "weight", "1.5", "-", "{x}", "a\nb", "% x", "&amp;", "p edge 1 1"]
_AWKWARD += ["# 1", " a", "a ", "a", "a  b", "(0, 1)", "Total", "vertex", "side", "---", "1: 2"]
_labels = st.sampled_from(_AWKWARD) | st.text(
    st.characters(categories=["L", "N", "P", "S"]) | st.just(" "), min_size=1, max_size=5
).filter(lambda text: unicodedata.is_normalized("NFC", text) and "\ufffe" not in text)


@st.composite
def labelled_graphs(draw):
    labels = draw(st.lists(_labels, min_size=2, max_size=6, unique=True))
    pairs = [(u, v) for v in range(len(labels)) for u in range(v)]
    edges = draw(st.lists(st.sampled_from(pairs), unique=True))
    sizes = st.floats(1e-20, 1e20) | st.sampled_from([1.0, 2.0, 1.234])
    weights = [draw(sizes) * draw(st.sampled_from([1, -1])) for _ in edges]
    return Graph.from_edges(len(labels), edges, weights, labels=tuple(labels))


@pytest.mark.parametrize("kind", WRITERS)
@settings(max_examples=50)
@given(labelled_graphs())
@pytest.mark.slow
def test_every_writer_round_trips(kind, graph):
    back = read(write_graph(graph, kind))
    if WRITERS[kind].keeps_labels:
        assert content(back) == content(graph)
    else:
        assert (back.adjacency != graph.adjacency).nnz == 0


def test_scipy_reads_our_matrix_market():
    ours = write_graph(load_graph(matrix()), "mtx")
    np.testing.assert_array_equal(scipy.io.mmread(io.BytesIO(ours)).toarray(), matrix())


def test_a_workbook_keeps_hashes_and_spaces_but_a_typed_one_is_tidied():
    graph = Graph.from_edges(5, [(0, 1), (1, 2), (2, 3)], labels=("# 1", "a", "a ", " a", "# 2"))
    assert read(write_graph(graph, "xlsx")).labels == graph.labels
    typed = workbook(One=[["from", "to"], ["# a remark"], ["# 1", "a "], ["a", "b"]])
    assert read(typed).labels == ("# 1", "a", "b")
