import bz2
import gzip
import lzma
import zipfile

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from tests.support.reading import (
    NUMBERS,
    as_bytes,
    content,
    kite,
    lines,
    matrix,
    read,
    tarred,
    written,
    zipped,
)
from tests.support.saved_graphs import SAVED


@pytest.mark.parametrize("case", SAVED)
def test_one_graph_however_it_is_saved(case):
    labels, data = SAVED[case]
    assert content(read(data)) == kite(labels)
    packed = read(gzip.compress(as_bytes(data)))
    assert content(packed) == kite(labels)
    assert "gzip" in packed.origin
    assert "4 vertices, 5 edges" in packed.origin
    expected = ("not UTF-8", "“pull” was taken", "both directions", "holds the table's totals")
    assert all(any(words in warning for words in expected) for warning in packed.warnings)


UNWEIGHTED = {
    "adjacency list": lambda g: written(nx.write_adjlist, g, ...),
    "adjacency list, commas": lambda g: written(nx.write_adjlist, g, ..., delimiter=","),
    "bare adjacency list": lambda g: "\n".join(nx.generate_adjlist(g)),
    "both ways": lambda g: "\n".join(" ".join(map(str, [u, *g[u]])) for u in g),
    "colons": lambda g: "\n".join(f"{u}: {', '.join(map(str, g[u]))}" for u in g),
    "dict of lists": lambda g: repr(nx.to_dict_of_lists(g)),
    "multi-line": lambda g: written(nx.write_multiline_adjlist, g, ...),
    "graph6": nx.to_graph6_bytes,
    "bare graph6": lambda g: nx.to_graph6_bytes(g, header=False),
    "sparse6": lambda g: nx.to_sparse6_bytes(g, header=False),
    "METIS": lambda g: (
        f"% made up\n{len(g)} {g.size()}\n"
        + "".join(" ".join(str(v + 1) for v in g[u]) + "\n" for u in g)
    ),
    "METIS, weighted vertices": lambda g: (
        f"{len(g)} {g.size()} 10\n"
        + "".join(" ".join(["7", *(str(v + 1) for v in g[u])]) + "\n" for u in g)
    ),
    "n alone": lambda g: f"{len(g)}\n" + "".join(f"{u + 1} {v + 1}\n" for u, v in g.edges),
    "n, m and a flag": lambda g: (
        f"{len(g)} {g.size()} 0\n" + "".join(f"{u + 1} {v + 1}\n" for u, v in g.edges)
    ),
    "SIF": lambda g: (
        "".join(f"{u} pp {v}\n" for u, v in g.edges) + "\n".join(map(str, nx.isolates(g)))
    ),
    "Pajek lists": lambda g: (
        f"*Vertices {len(g)}\n*Edgeslist\n"
        + "\n".join(nx.generate_adjlist(nx.convert_node_labels_to_integers(g, 1)))
    ),
}
SHAPES = {
    "isolated first, within and last": nx.disjoint_union_all(
        [
            nx.empty_graph(1),
            nx.wheel_graph(5),
            nx.empty_graph(2),
            nx.path_graph(2),
            nx.empty_graph(1),
        ]
    ),
    "cubic": nx.petersen_graph(),
    "complete": nx.complete_graph(6),
    "path": nx.path_graph(7),
    "star": nx.star_graph(6),
    "longer than the sample": nx.gnm_random_graph(400, 900, seed=1),
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", UNWEIGHTED)
def test_lists_of_neighbours_and_their_kin(kind, shape):
    graph = read(UNWEIGHTED[kind](SHAPES[shape]))
    np.testing.assert_array_equal(graph.adjacency.toarray(), nx.to_numpy_array(SHAPES[shape]))
    assert not graph.warnings


def test_konect_numbers_each_side_apart():
    graph = read("% bip posweighted\n% 3 2 3\n1 1 5 1400\n2 1 6 1401\n2 2 7 1402\n")
    pairs = {("L1", "R1"): 5, ("L2", "R1"): 6, ("L2", "R2"): 7}
    assert content(graph) == (
        {"L1", "L2", "R1", "R2", "R3"},
        {frozenset(p): w for p, w in pairs.items()},
    )


@pytest.mark.parametrize("error", [1e-15, 1e-9, 1e-4])
def test_a_matrix_that_is_symmetric_but_for_rounding_does_not_double(error):
    noisy = matrix() * (1 + error * np.triu(np.ones((4, 4))))
    noisy[1, 3] = 1e-17
    for graph in (read(written(np.savetxt, ..., noisy)), load_graph(noisy)):
        assert graph.m == 5
        np.testing.assert_allclose(graph.adjacency.toarray(), matrix(), rtol=error)


def test_a_vertex_may_be_called_total():
    labels = ["a", "b", "All", "Total"]
    assert content(read(pd.DataFrame(matrix(), labels, labels).to_csv())) == kite(labels)


def test_a_label_in_one_unicode_form_stays_as_typed():
    assert read("e\u0301 b").labels == ("e\u0301", "b")


EDGES = lines("{u} {v} {w}")
PACKED = {
    "bzip2": bz2.compress(EDGES.encode()),
    "xz": lzma.compress(EDGES.encode()),
    "zip": zipped({"k/README.txt": "a b", "__MACOSX/._k": "c d", "k/out.kite": EDGES}),
    "zip by bzip2": zipped({"k": EDGES}, zipfile.ZIP_BZIP2),
    "zip by LZMA": zipped({"k": EDGES}, zipfile.ZIP_LZMA),
    "gzip in zip": zipped({"k.gz": gzip.compress(EDGES.encode())}),
    "tar": tarred({"./LICENSE": "x y", "./kite": EDGES}),
    "tar.xz": tarred({"../kite": EDGES, "why.txt": "Because."}, "w:xz"),
}


@pytest.mark.parametrize("case", PACKED)
def test_archives_with_one_graph(case):
    assert content(read(PACKED[case])) == kite(NUMBERS)


_SCRAPS = [
    b"",
    b"\n",
    b'"',
    b",",
    b" ",
    b"\t",
    b"-",
    b"0",
    b"9" * 30,
    b"[",
    b"]",
    b"<",
    b"#",
    b"\xff",
]
_SCRAPS += [b"1e999", b"{", "²".encode(), b"\0"]


@settings(max_examples=600)
@given(
    st.sampled_from(list(SAVED)),
    st.lists(
        st.tuples(st.integers(0, 999), st.integers(0, 30), st.sampled_from(_SCRAPS)), max_size=4
    ),
    st.sampled_from([None] * 30 + [each.name for each in FILE_FORMATS]),
)
@pytest.mark.slow
def test_a_damaged_file_gives_a_graph_or_a_message(case, edits, kind):
    data = SAVED[case][1]
    data = data.encode() if isinstance(data, str) else data
    for place, removed, inserted in edits:
        at = place % (len(data) + 1)
        data = data[:at] + inserted + data[at + removed % 7 * (removed // 7) :]
    try:
        graph = read(data, format=kind)
    except InputError as error:
        assert str(error).endswith(".")
    else:
        assert np.isfinite(graph.weights).all()
        assert len(set(graph.labels)) == graph.n


def test_no_byte_of_a_mat_file_can_crash_scipy():
    data = SAVED["mat struct"][1]
    refused = 0
    for at in range(128, len(data), 4):
        for damage in (b"\x0e\0\0\0", b"\x06\x08\0\x7f"):
            try:
                read(data[:at] + damage + data[at + 4 :])
            except InputError:
                refused += 1
    assert refused > len(data) // 8
