import gzip
import pickle

import networkx as nx
import numpy as np
import pytest

from maxcut_core import InputError, export, solve
from tests.support.reading import (
    matrix,
    read,
    workbook,
    written,
    zipped,
)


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
        ("n = 6\n1 2\n2 3", 6, 2, 2, None),
        ("6 vertices, 2 edges\n1 2\n2 3", 6, 2, 2, None),
        ("6 2 weighted\n1 2 4\n2 3 5", 6, 2, 9, None),
        ("graph = {'a': [('b', 2)], 'b': [('a', 2)]}", 2, 1, 2, None),
        ("v0,v1\nv1,v2\nv2,v3", 4, 3, 3, None),
        ("[[1, 2], [0], [0], []]", 4, 2, 2, None),
        ("[Edges]\n1 2\n2 3", 3, 2, 2, None),
        ("import duty\nsubject to\nto duty", 4, 3, 3, None),
        ("0 (1, 2) {}\n0 (2, 3) {}", 3, 2, 2, None),
        ("Paris (FR, EU);Rome\nRome;Bern", 3, 2, 2, None),
        ("name,group,w\nAda,chess,1\nAda,choir,2", 3, 2, 3, None),
        ("a b {'weight': 2}\nb c {'km': 5}", 3, 2, 3, "count 1: 1. They have: km"),
        ("3\nv1 v2\nv2 v3", 3, 2, 2, None),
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
        pytest.param("a {" * 60_000, "which of the", id="a long line of braces"),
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
    ("data", "what"),
    [
        ('{"variable_domain": "spin", "linear_terms": []}', "bqpjson"),
        ('{"type": "BinaryQuadraticModel", "offset": 0}', "dimod's JSON"),
        ("NAME : x\nNODE_COORD_SECTION\n1 0 0\n2 3 4", "TSPLIB"),
        ("DL N=3\nFORMAT=EDGELIST1\nDATA:\n1 2", "UCINET"),
        ("// mine\ngraph G\n{\na -- b\n}", "Graphviz"),
        ("1 Oslo\n2 Bergen\n#\n1 2", "Trivial Graph"),
        ("p cnf 3 2\n1 -2 0\n2 3 0", "SAT"),
        ("\n".join(nx.generate_network_text(nx.path_graph(3))), "drawing"),
        ("node,community\n1,0\n2,0\n3,1", "partition"),
        ("1 0\n2 1\n3 0\n0 0", "partition"),
        ("a A\nb B\nc A", "partition"),
        ("id,x,y\n1,0,0\n2,3,4", "table of vertices"),
        ("name,age\nAda,36\nBo,41\nCy,29", "a number for each name"),
        ("f(x y)\ng(y z)", "code or markup"),
        ("1: 2(4) 3(7)\n2: 3(1)", "adjacency list with weights"),
        ("4 5\n2 3 4\n1 3\n1 2 4\n", "looks like METIS"),
        ("edges = [(i, i + 1) for i in range(3)]", "would have to be run"),
        ("[__import__('os').getcwd()]", "would have to be run"),
        ("G.add_edge(1, 2)\nG.remove_edge(1, 2)", "Line 2 is Python"),
        ("[(1, 2), (2, 3", "cannot be parsed"),
        ('{"nodes": [{"id": 1}], "links": [', "JSON is damaged"),
        ('{"name": "x", "tags": ["a"]}', "holds no graph"),
        ("Bw\nBg\n", "several graphs"),
        (pickle.dumps(matrix()), "pickle"),
        (written(np.save, ..., np.array([{}], dtype=object)), "pickled objects"),
        (written(np.savez, ..., a=np.full((2, 2), None)), "pickled objects"),
        (written(np.save, ..., matrix())[:-9], "cut short"),
        (
            written(
                np.savez, ..., format="csr", shape=(2, 2), data=[1], indices=[7], indptr=[0, 1, 1]
            ),
            "damaged",
        ),
        (zipped({}), "nothing that could be a graph"),
        (zipped({"a": "1 2"})[:-9], "zip file is damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_what_is_no_graph_is_named(data, what):
    with pytest.raises(InputError, match=what):
        read(data)


@pytest.mark.parametrize("kind", ["csv", "xlsx", "json"])
def test_our_own_exports_are_no_graphs(kind):
    solution = solve("petersen", runs=2)
    for table in ("partition", "vectors", "trajectories"):
        with pytest.raises(InputError, match="not a graph"):
            read(export(solution, table, kind))
