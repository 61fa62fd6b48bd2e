import gzip
import io
import zipfile

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import pytest
import scipy.io
import scipy.sparse as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from maxcut_core import Graph, InputError, load_graph, write_graph
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.writing import WRITERS

KITE = [(0, 1, 2), (1, 2, 0.25), (0, 2, -1.5), (2, 3, 4), (0, 3, 1)]
NUMBERS, FROM_ZERO, LETTERS = "1234", "0123", "abcd"
TOWNS = ["Genève", "La Paz", "NA", "0042"]


def read(data, **options):
    return read_graph(data.encode() if isinstance(data, str) else data, "g", ReadOptions(**options))


def content(graph):
    ends = zip(graph.u, graph.v, graph.weights, strict=True)
    return set(graph.labels), {frozenset({graph.labels[u], graph.labels[v]}): w for u, v, w in ends}


def kite(labels):
    return set(labels), {frozenset({labels[u], labels[v]}): w for u, v, w in KITE}


def lines(template, labels=NUMBERS):
    return "".join(template.format(u=labels[u], v=labels[v], w=w) + "\n" for u, v, w in KITE)


def matrix():
    table = np.zeros((4, 4))
    for u, v, w in KITE:
        table[u, v] = table[v, u] = w
    return table


def as_networkx(labels, kind=nx.Graph):
    return kind([(labels[u], labels[v], {"weight": float(w)}) for u, v, w in KITE])


def written(write, *arguments, **options):
    file = io.BytesIO()
    write(*(file if each is ... else each for each in arguments), **options)
    return file.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return written(book.save, ...)


FRAME = pd.DataFrame(matrix(), TOWNS, TOWNS)
SAVED = {
    "G-set with CRLF": (NUMBERS, ("4 5 \n" + lines("{u} {v} {w}") + "\n").replace("\n", "\r\n")),
    "G-set from 0": (FROM_ZERO, "4 5\n" + lines("{u} {v} {w}", FROM_ZERO)),
    "G-set from a spreadsheet": (
        NUMBERS,
        "Kite;;\n4;5;\n" + lines("{u};{v};{w}").replace(".", ","),
    ),
    "G-set with a comment": (NUMBERS, "# kite\n4 5\n" + lines("  {u}\t{v} {w}")),
    "bare edges": (NUMBERS, lines("{u} {v} {w}")),
    "decimal commas and spaces": (LETTERS, lines("{u} {v} {w}", LETTERS).replace(".", ",")),
    "quoted decimal commas": (LETTERS, lines('{u},{v},"{w}"', LETTERS).replace(".", ",")),
    "spaces after commas": (TOWNS, lines("{u}, {v}, {w}", TOWNS)),
    "quotes and spaces": (TOWNS, lines('"{u}" "{v}" {w}', TOWNS)),
    "Windows-1252": (
        TOWNS,
        ("Wege;;\n;;\nVon;Nach;Gewicht\n" + lines("{u};{v};{w}", TOWNS)).encode("cp1252"),
    ),
    "UTF-16": (TOWNS, ("FROM\tTO\tWEIGHT\n" + lines("{u}\t{v}\t{w}", TOWNS)).encode("utf-16")),
    "UTF-16 unmarked": (TOWNS, lines("{u}\t{v}\t{w}", TOWNS).encode("utf-16-be")),
    "Excel's hint": (TOWNS, "sep=|\n" + lines("{u}|{v}|{w}", TOWNS)),
    "Gephi": (NUMBERS, "\ufeffId,Target,Source,Label,Weight\n" + lines("7,{v},{u},,{w}")),
    "weight first": (NUMBERS, "weight,a,b\n" + lines("{w},{u},{v}")),
    "weight first, no header": (LETTERS, lines("{w},{u},{v}", LETTERS)),
    "unknown header": (LETTERS, "My kite\nleft right pull\n" + lines("{u} {v} {w}", LETTERS)),
    "header in a comment": (NUMBERS, "# weight source target\n" + lines("{w} {u} {v}")),
    "pandas index": (LETTERS, ",one,other,weight\n" + lines("9,{u},{v},{w}", LETTERS)),
    "empty margin": (LETTERS, ",,\n" + lines(",{u},{v},{w},,", LETTERS)),
    "arrows": (NUMBERS, lines("{u} -> {v} {w}")),
    "tuples": (NUMBERS, lines("({u}, {v}, {w}),")),
    "hashtags": (["#a", "#b", "c", "#d"], lines("{u},{v},{w}", ["#a", "#b", "c", "#d"])),
    "fenced": (NUMBERS, "```csv\n" + lines("{u},{v},{w}") + "```\n"),
    "both directions": (NUMBERS, lines("{u} {v} {w}") + lines("{v} {u} {w}")),
    "DIMACS": (NUMBERS, "c kite\np edge 4 5\n" + lines("e {u} {v} {w}")),
    "NetworkX edges": (LETTERS, written(nx.write_edgelist, as_networkx(LETTERS), ...)),
    "NetworkX commas": (TOWNS, written(nx.write_edgelist, as_networkx(TOWNS), ..., delimiter=",")),
    "GraphML": (TOWNS, written(nx.write_graphml, as_networkx(TOWNS, nx.DiGraph), ...)),
    "GML": (TOWNS, written(nx.write_gml, as_networkx(TOWNS), ...)),
    "sparse MTX": (NUMBERS, written(scipy.io.mmwrite, ..., sp.coo_array(matrix()))),
    "dense MTX": (NUMBERS, written(scipy.io.mmwrite, ..., matrix())),
    "general MTX": (NUMBERS, written(scipy.io.mmwrite, ..., matrix(), symmetry="general")),
    "savetxt": (NUMBERS, written(np.savetxt, ..., matrix())),
    "triangle of a matrix": (NUMBERS, written(np.savetxt, ..., np.triu(matrix()), fmt="%g")),
    "printed matrix": (NUMBERS, str(matrix())),
    "labelled matrix": (TOWNS, FRAME.iloc[::-1].to_csv(sep=";", decimal=",")),
    "matrix with blanks": (TOWNS, FRAME.replace(0, None).to_csv()),
    "matrix, labels above": (TOWNS, FRAME.to_csv(index=False)),
    "matrix, labels beside": (TOWNS, FRAME.to_csv(header=False)),
    "matrix from R": (TOWNS, FRAME.to_csv(index_label=False)),
    "matrix, default labels": (FROM_ZERO, pd.DataFrame(matrix()).to_csv()),
    "matrix, numbers above": (FROM_ZERO, pd.DataFrame(matrix()).to_csv(index=False)),
    "matrix in a workbook": (TOWNS, written(FRAME.to_excel, ...)),
    "workbook": (
        TOWNS,
        workbook(
            Notes=[["read me"]],
            Data=[["Kite"], [], ["Source", "Target", "Weight"]]
            + [[TOWNS[u], TOWNS[v], w] for u, v, w in KITE],
        ),
    ),
}


@pytest.mark.parametrize("case", SAVED)
def test_one_graph_however_it_is_saved(case):
    labels, data = SAVED[case]
    assert content(read(data)) == kite(labels)
    packed = read(gzip.compress(data.encode() if isinstance(data, str) else data))
    assert content(packed) == kite(labels)
    assert "gzip" in packed.origin
    assert "4 vertices, 5 edges" in packed.origin


@pytest.mark.parametrize(
    ("text", "n", "m", "total", "warning"),
    [
        ("4 0", 4, 0, 0, None),
        ("1 2", 2, 1, 1, None),
        ("3 3\n1 2\n2 3\n1 3", 3, 3, 3, None),
        ("1 2\n2 3\n1 3", 3, 3, 3, None),
        ("1 2 1\n2 3 1\n1 3 1", 3, 3, 3, None),
        ("0 1 1\n1 0 1\n1 1 0", 3, 3, 3, None),
        ("u,v\nv,w\nw,u", 3, 3, 3, None),
        ("p edge 6 1\ne 1 2", 6, 1, 1, None),
        ("a;b;1.234,5\nb;c;1.000", 3, 2, 2234.5, None),
        (
            "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 1e-1 ] ]",
            2,
            1,
            0.1,
            None,
        ),
        ("a b 1\nb b 5", 2, 1, 1, "Dropped 1 loop"),
        ("a b 1\nb a 2", 2, 1, 3, "Summed 1 repeated edge"),
        ("a b\nb a\nb c", 3, 2, 3, "Summed 1 repeated edge"),
        ("a b 2\nb a 2", 2, 1, 2, "both directions"),
        ("7 8 1\n007 8 1", 3, 2, 2, "look alike"),
        ("source,target,km\na,b,3", 2, 1, 3, "“km” was taken as the weight"),
        ("who,whom\na,b\nb,c\nc,a", 5, 4, 4, "If it is a header"),
        ("3 2\n1 2\n1 3", 3, 2, 2, "If it is an edge"),
    ],
)
def test_close_calls_are_read_and_doubts_are_said(text, n, m, total, warning):
    graph = read(text)
    assert (graph.n, graph.m, graph.total_weight) == (n, m, total)
    assert warning in " ".join(graph.warnings) if warning else not graph.warnings


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (" \n", "empty"),
        pytest.param("a {" * 300_000, "which of the", id="a long line of braces"),
        ("4 3\n1 2 1\n", "promises 3 edges and 1 follow"),
        ("5 7\n1 2\n2 3\n", "promises 7 edges and 2 follow"),
        ("3 2\n0 1 1\n2 3 1", "vertex 0 and line 3 vertex 3"),
        ("3 1\n1 9 1", "vertex 9"),
        ("a,b,1\nb,c,inf", "Line 2: the weight “inf”"),
        ("a,b,heavy\nb,c,1\na,c,1", "Line 1: the weight “heavy”"),
        ("a,b,1\nb,c,2\nc,d", "Line 3: the weight is missing"),
        ("a,b,1\nb,c,2\nc,d,1,5", "Line 3 has 4 cells"),
        ("a;b;1,250", "could be 1250 or 1.25"),
        ("1 2 3\n2 3 1\n3 1 2", "matrix or an edge list"),
        ("1 2 3 4\n2 3 4 5", "which of the 4 columns"),
        ("from,to,km,hours\na,b,1,2", "Several columns"),
        ("a,b,1\n#c,b,1\nb,d,1", "comment or an edge"),
        ('a,"b,1\nb,c,1', "quotation"),
        (",a,b,c\na,0,1,1\nb,1,0,1", "3 columns but 2 rows"),
        ('{"nodes": []}', "JSON"),
        ("ü,ö,1\n".encode() + b"\xe9,a,1", "Line 2 is not UTF-8"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "not text"),
        (gzip.compress(b"1 2")[:-3], "gzip file is damaged"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 0", "square"),
        ("<graphml><graph><edge source='a' target='b'/></graph></graphml>", "not declared"),
        (workbook(One=[[1, 2]], Two=[[3, 4]]), "Name the sheet to read: One, Two"),
    ],
)
def test_a_bad_or_ambiguous_file_names_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


@pytest.mark.parametrize(
    ("data", "options", "n", "total"),
    [
        ("1 2 3\n2 3 1\n3 1 2", {"format": "edges"}, 3, 6),
        ("1 2 3\n2 3 1\n3 1 2", {"format": "matrix"}, 3, 6),
        ("3 2\n1 2\n1 3", {"format": "edges"}, 3, 3),
        ("1 2 3 4\n2 3 4 5", {"columns": "1,2,4"}, 3, 9),
        ("from,to,km,hours\na,b,1,2", {"columns": "FROM, to, hours"}, 2, 2),
        ("who,whom\na,b", {"header": True}, 2, 1),
        ("from,to\na,b", {"header": False}, 4, 2),
        ("a;b;1,250", {"decimal": "comma"}, 2, 1.25),
        ("a,b c", {"separator": "space"}, 2, 1),
        ("a,b,1\n#c,b,1\nb,d,1", {"comments": False}, 4, 3),
        ("a,b,1\n#c,b,1\nb,d,1", {"comments": True}, 3, 2),
        (workbook(One=[[1, 2, 3]], Two=[[3, 4, 5]]), {"sheet": "two"}, 2, 5),
    ],
)
def test_overrides_settle_it(data, options, n, total):
    graph = read(data, **options)
    assert (graph.n, graph.total_weight) == (n, total)


def test_a_named_encoding_keeps_its_letters():
    assert read("Омск,Тверь".encode("cp1251"), encoding="cp1251").labels == ("Омск", "Тверь")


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
        ],
        ids=range(7),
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


_AWKWARD = ["=1+1", "'=x", "<b>x</b>", "[a](b)", "#tag", "NA", "007", "7", "a,b", 'q"', "u", "v"]
_AWKWARD += ["source", "target", "weight", "1.5", "-", "{x}", "a\nb", "% x", "&amp;", "p edge 1 1"]
_labels = st.sampled_from(_AWKWARD) | st.text(
    st.characters(categories=["L", "N", "P", "S"]) | st.just(" "), min_size=1, max_size=5
).filter(lambda text: text == text.strip() and "\ufffe" not in text)


@st.composite
def labelled_graphs(draw):
    labels = draw(st.lists(_labels, min_size=2, max_size=6, unique=True))
    pairs = [(u, v) for v in range(len(labels)) for u in range(v)]
    edges = draw(st.lists(st.sampled_from(pairs), unique=True))
    sizes = st.floats(1e-20, 1e20) | st.sampled_from([1.0, 2.0, 1.234])
    weights = [draw(sizes) * draw(st.sampled_from([1, -1])) for _ in edges]
    return Graph.from_edges(len(labels), edges, weights, labels=tuple(labels))


@pytest.mark.parametrize("kind", WRITERS)
@settings(max_examples=100)
@given(labelled_graphs())
def test_every_writer_round_trips(kind, graph):
    back = read(write_graph(graph, kind))
    if WRITERS[kind].keeps_labels:
        assert content(back) == content(graph)
    else:
        assert (back.adjacency != graph.adjacency).nnz == 0


def test_scipy_reads_our_matrix_market():
    ours = write_graph(load_graph(matrix()), "mtx")
    np.testing.assert_array_equal(scipy.io.mmread(io.BytesIO(ours)).toarray(), matrix())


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


@settings(max_examples=1500)
@given(
    st.sampled_from(list(SAVED)),
    st.lists(
        st.tuples(st.integers(0, 999), st.integers(0, 30), st.sampled_from(_SCRAPS)), max_size=4
    ),
    st.sampled_from(
        [None, None, None, "gset", "edges", "matrix", "mtx", "dimacs", "graphml", "gml"]
    ),
)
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
