import bz2
import gzip
import io
import json
import subprocess
import sys
import zipfile

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.tables import bulk, cells
from tests.support.reading import (
    as_bytes,
    content,
    kite,
    read,
    tarred,
    workbook,
    written,
    zipped,
)
from tests.support.saved_graphs import SAVED


class TestLimits:
    @pytest.fixture(autouse=True)
    def small_limits(self, monkeypatch):
        for name, value in (("VERTICES", 50), ("EDGES", 60), ("FILE_MB", 1)):
            monkeypatch.setenv(f"MAXCUT_MAX_{name}", str(value))

    @pytest.mark.parametrize(
        ("data", "cause"),
        [
            ("9000000000 1\n1 2 1", "limit on vertices is 50"),
            ("p edge 5 9000000000", "limit on edges is 60"),
            ("%%MatrixMarket matrix array real general\n9000000 9000000", "limit on vertices"),
            ("".join(f"a b{i}\n" for i in range(60)), "limit on vertices"),
            ("a b\n" * 9000, "limit on edges"),
            (gzip.compress(b" " * 2**21), "unpacks to more than the limit of 1 MB"),
            (
                '<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>',
                "entities",
            ),
            (bz2.compress(b" " * 2**21), "unpacks to"),
            (zipped({"g": b" " * 2**21}, zipfile.ZIP_BZIP2), "unpacks to"),
            (tarred({"g": b" " * 2**21}, "w:gz"), "unpacks to"),
            (written(scipy.io.savemat, ..., {"A": np.eye(600)}, do_compression=True), "unpacks to"),
            (written(np.save, ..., np.eye(60)), "limit on vertices"),
            (written(sp.save_npz, ..., sp.coo_array((10**9, 10**9))), "limit on vertices"),
            (":~~~~~~~~", "limit on vertices"),
            ("*Vertices 9000000000", "limit on vertices"),
            ("% bip unweighted\n% 1 9000000000 1\n1 1", "limit on vertices"),
            (json.dumps({"edges": [[1, 2]] * 900}), "limit on edges"),
        ],
        ids=range(17),
    )
    def test_files(self, data, cause):
        with pytest.raises(InputError, match=cause):
            read(data)

    @pytest.mark.parametrize(
        ("prefix", "cause"),
        [(b" " * 2**21, "unpacks to"), (b'<!DOCTYPE w [<!ENTITY a "b">]>', "entities")],
        ids=["padding", "entity"],
    )
    def test_workbooks(self, prefix, cause):
        file, plain = io.BytesIO(), zipfile.ZipFile(io.BytesIO(workbook(One=[[1, 2]])))
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            for name in plain.namelist():
                archive.writestr(name, prefix * ("sheet1" in name) + plain.read(name))
        with pytest.raises(InputError, match=cause):
            read(file.getvalue())

    @pytest.mark.parametrize(
        "source",
        [
            "torus:rows=99999999,columns=99999999",
            "regular:n=40,degree=10",
            "recipe:-rnd_graph 9999999999 1 1",
            sp.coo_array((10**9, 10**9)),
            nx.path_graph(51),
        ],
    )
    def test_generators_and_objects(self, source):
        with pytest.raises(InputError, match="the limit on"):
            load_graph(source)


def long_file(header, line):
    """Far longer than one piece, so that most of it is read column by column."""
    graph = load_graph("random:n=3000,degree=24,weights=gaussian")
    rows = zip((graph.u + 1).tolist(), (graph.v + 1).tolist(), graph.weights.tolist(), strict=True)
    return graph, header.format(graph.n, graph.m) + "".join(line.format(*row) for row in rows)


@pytest.mark.parametrize(
    ("header", "line"),
    [
        ("{} {}\n", "{} {} {}\r\n"),
        ("p edge {} {}\n", "e {} {} {}\n"),
        ("%%MatrixMarket matrix coordinate real general\n{0} {0} {1}\n", "{} {} {}\n"),
        ("to;from;weight\n", '"{1}"; "{0}" ;{2}\n'),
        ("", "{} {} {{'weight': {}}}\n"),
    ],
)
@pytest.mark.slow
def test_long_files_are_read_exactly_and_faults_keep_their_line(header, line):
    graph, text = long_file(header, line)
    assert read(text).fingerprint == graph.fingerprint
    rows = text.split("\n")
    rows[-9] = line.format(1, 2, "1e999").rstrip("\n")
    with pytest.raises(InputError, match=f"Line {len(rows) - 8}: the weight"):
        read("\n".join(rows))


@pytest.mark.parametrize("case", ["UTF-16", "GML", "GraphML", "G-set with CRLF", "METIS", "fenced"])
def test_the_size_of_the_pieces_does_not_matter(case, monkeypatch):
    labels, data = SAVED[case]
    for size in (4, 5, 7):
        monkeypatch.setattr(
            "maxcut_core.graphs.reading.source.content.PIECE_BYTES",
            size * (1 + 20 * (case == "fenced")),
        )
        assert content(read(data)) == kite(labels)


@pytest.mark.parametrize("case", ["bare edges", "workbook", "GraphML", "node-link", "mat"])
@pytest.mark.parametrize("kind", [InputError, TimeoutError])
def test_progress_can_cancel_at_any_report(case, kind, tmp_path):
    (file := tmp_path / "g").write_bytes(gzip.compress(as_bytes(SAVED[case][1])))
    messages, stop = [], kind("stop")
    load_graph(file, progress=messages.append)
    assert len(messages) > 2
    for last in range(len(messages)):
        allowed = list(range(last))

        def progress(message, allowed=allowed):
            if not allowed:
                raise stop
            allowed.pop()

        with pytest.raises(kind) as raised:
            load_graph(file, progress=progress)
        assert raised.value is stop


UNDER_A_CAP = """
import resource, sys, psutil
from maxcut_core import InputError, load_graph
cap = psutil.Process().memory_info().vms + 100 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
for name in sys.argv[1:]:
    try:
        print(load_graph(name).m)
    except InputError as error:
        print(error)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_memory_follows_the_graph_and_not_the_file(tmp_path):
    blank = gzip.compress(b"\n" * 2**20) * 150  # a gzip file may be several joined
    comments = gzip.compress((b"#" + b"x" * 1022 + b"\n") * 2**10) * 150

    def padded(case, before, padding=blank):
        start, mark, end = as_bytes(SAVED[case][1]).partition(before)
        return gzip.compress(start) + padding + gzip.compress(mark + end)

    files = [
        padded("GraphML", b"<edge "),
        padded("GML", b"edge ["),
        padded("GML", b"edge [", comments),
        padded("bare edges", b"3 4"),
        padded("node-link", b'"nodes"'),
        zipped({"g.gz": padded("GEXF", b"<edge ")}),
        padded("GraphML", b"<edge ", gzip.compress(b"<!--") + comments),
    ]
    for place, data in enumerate(files):
        (tmp_path / str(place)).write_bytes(data)
    names = [tmp_path / str(place) for place in range(len(files))]
    done = subprocess.run(
        [sys.executable, "-c", UNDER_A_CAP, *names], capture_output=True, text=True
    )
    *sizes, refusal = done.stdout.splitlines() or [""]
    assert sizes == ["5"] * 6, done.stderr
    assert "comment is longer than" in refusal


_CELLS = [
    "a",
    "b c",
    " a",
    "é",
    '"a"',
    '"a b"',
    '"a,b"',
    '""',
    '"',
    "",
    "1",
    "x" * 9,
    "\xa0",
    "#",
    "{}",
]


@settings(max_examples=400)
@given(
    st.sampled_from(" ,\t"),
    st.lists(st.tuples(*[st.sampled_from(_CELLS)] * 2), min_size=1, max_size=2),
)
def test_lines_split_in_bulk_as_they_do_one_by_one(separator, rows):
    lines = [separator.join(row) for row in rows] * 4
    if columns := bulk.regular_columns("\n".join(lines) + "\n", separator):
        found = [list(row) for row in zip(*map(bulk.texts, columns), strict=True)]
        assert found == [cells.split(line, separator) for line in lines]


def test_the_label_cache_agrees_with_a_dictionary_when_hashes_collide(monkeypatch):
    monkeypatch.setattr(bulk, "_SLOT_BITS", 3)
    rng, cache, expected = np.random.default_rng(0), bulk.LabelCache(Vertices()), {}
    for longest in (2, 20, 5, 40):
        names = ["é" * rng.integers(longest) + str(rng.integers(9)) for _ in range(200)]
        block = "".join(f"{u},{v}\n" for u, v in zip(names[::2], names[1::2], strict=True))
        numbers = cache.numbers(*bulk.regular_columns(block, ","))
        assert numbers.tolist() == [expected.setdefault(name, len(expected)) for name in names]
