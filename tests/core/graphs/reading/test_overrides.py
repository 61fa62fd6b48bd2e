import io
import json
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import (
    KITE,
    TOWNS,
    content,
    kite,
    lines,
    matrix,
    read,
    workbook,
    written,
    zipped,
)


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


@pytest.mark.parametrize(
    ("data", "sizes"),
    [
        ("3 2 1\n1 2 5\n2 3 6", [(3, 2, 11), (3, 2, 12)]),
        ("4 5 1\n" + lines("{u} {v} {w}"), [(4, 5, 5.75), (5, 6, 6.75)]),
        ("5\n" + lines("{u} {v} {w}"), [(5, 5, 5.75), (4, 5, 5.75)]),
        ("5 5\n2 5\n1 3\n2 4\n3 5\n1 4", [(5, 5, 5), (5, 5, 5)]),
        ("0 2 1\n1 0 3\n2 1 0", [(3, 3, 10), (3, 3, 4)]),
        ("# 1\n2 4\n3 7\n# 2\n3 1", [(3, 3, 12), (5, 3, 3)]),
        ("1 2\n2 4\n3 7\n2 1\n3 5\n3 0", [(3, 3, 16), (7, 5, 6)]),
        ("1 likes 2\n2 likes 3", [(3, 2, 2), (3, 2, 5)]),
        ("0,a,b\n1,b,c\n2,c,d", [(4, 3, 3), (4, 3, 3)]),
        ("[[1, 2], [2, 3]]", [(2, 1, 2), (3, 2, 2)]),
        ("from,to\na,b,5", [(2, 1, 5), (2, 1, 1)]),
        ("4 3 18\n1 2 5\n2 3 6\n1 4 7", [(4, 3, 18), (4, 4, 36)]),
        ("a b 1.4\nb a 1.5", [(2, 1, 1.45), (2, 1, 2.9)]),
        ("a;b;1,250", [(2, 1, 1250), (2, 1, 1.25)]),
        ("from,to,km,hours\na,b,7,2", [(2, 1, 7), (2, 1, 2), (2, 1, 1)]),
        ("from;to;km;h\na;b;1,250;2", [(2, 1, 1250), (2, 1, 1.25), (2, 1, 2), (2, 1, 1)]),
        (",b,c\na,1,2\nb,,3", [(3, 3, 6)]),
        (zipped({"one": "a b", "two": "a b\nb c"}), [(2, 1, 1), (3, 2, 2)]),
        (written(np.save, ..., np.array([[1, 2], [2, 3], [3, 4]])), [(4, 3, 3)]),
    ],
    ids=range(19),
)
def test_each_plausible_reading_is_offered_with_its_size(data, sizes):
    with pytest.raises(AmbiguousInput) as raised:
        read(data)
    readings = pickle.loads(pickle.dumps(raised.value)).readings
    assert [(each.n, each.m, each.total_weight) for each in readings] == sizes
    chosen = [read(data, **each.overrides) for each in readings]
    assert [(graph.n, graph.m, graph.total_weight) for graph in chosen] == sizes


def test_the_command_names_the_flags(maxcut, tmp_path):
    (file := tmp_path / "g.txt").write_text("4 5 1\n" + lines("{u} {v} {w}"))
    status, _, errors = maxcut("graph", file)
    assert status == 2
    assert "(4 vertices, 5 edges, total weight 5.75), give --format gset." in errors
    assert maxcut("graph", file, "--format", "gset")[1].startswith("4 5\n1 2 2\n")


ROADS = nx.Graph([(TOWNS[u], TOWNS[v], {"km": float(w), "kind": "road"}) for u, v, w in KITE])


@pytest.mark.parametrize(
    "data",
    [
        written(nx.write_edgelist, ROADS, ..., delimiter=";"),
        written(nx.write_multiline_adjlist, ROADS, ..., delimiter=";"),
        written(nx.write_graphml, ROADS, ...),
        written(nx.write_gml, ROADS, ...),
        written(nx.write_gexf, ROADS, ...),
        json.dumps(nx.node_link_data(ROADS)),
        repr(list(ROADS.edges(data=True))),
        ROADS,
    ],
    ids=range(8),
)
def test_weights_under_another_name(data):
    load = load_graph if data is ROADS else read
    assert load(data).total_weight == 5
    assert 'give weight="km"' in load(data).warnings[0]
    assert content(load(data, weight="km")) == kite(TOWNS)
    assert not load(data, weight="km").warnings
    with pytest.raises(InputError, match="No edge has the attribute “miles”"):
        load(data, weight="miles")


def test_the_weight_can_be_a_column():
    table = "from,to,weight,km\na,b,1,7"
    assert read(table, weight="KM").total_weight == read("a b 1 7", weight="4").total_weight == 7
    assert load_graph(pd.read_csv(io.StringIO(table)), weight="km").total_weight == 7


@pytest.mark.parametrize(
    ("source", "overrides"),
    [
        ("petersen", {"weight": "km"}),
        ("torus:rows=3,columns=3", {"format": "edges"}),
        (load_graph("triangle"), {"header": True}),
        (ROADS, {"separator": "comma"}),
        (sp.csr_array(matrix()), {"weight": "km"}),
        (matrix(), {"format": "gml"}),
        (b"2 1\n1 2 5", {"weight": "km"}),
        (b"a b", {"sheet": "One"}),
        (b"a b", {"member": "x"}),
        (b"p edge 2 1\ne 1 2", {"columns": "1,2"}),
        (written(nx.write_gml, ROADS, ...), {"separator": "tab"}),
        (written(np.save, ..., matrix()), {"encoding": "utf-8"}),
    ],
    ids=range(12),
)
def test_an_override_that_cannot_apply_is_an_error(source, overrides):
    with pytest.raises(InputError, match=f"{next(iter(overrides))}=.* cannot apply"):
        (read if isinstance(source, bytes) else load_graph)(source, **overrides)


def test_a_sweep_applies_flags_to_the_files_that_have_a_use_for_them(maxcut, tmp_path):
    (text := tmp_path / "a.txt").write_text("1 2 3\n2 3 1\n3 1 2")
    (book := tmp_path / "b.xlsx").write_bytes(workbook(One=[[1, 2]], Two=[[3, 4]]))
    rest = ["--format", "edges", "--method", "RR", "--jobs", 1, "--out", tmp_path / "out.csv"]
    status, _, errors = maxcut("sweep", "triangle", text, book, "--sheet", "Two", *rest)
    assert (status, "holds 3 rows" in errors, "Read without --sheet" in errors) == (0, True, True)
    assert "cannot apply to triangle" in maxcut("sweep", "triangle", *rest)[2]
