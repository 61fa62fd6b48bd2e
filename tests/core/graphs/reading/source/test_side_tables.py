import pytest

from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import KITE, lines, read, tarred, workbook, zipped

EDGES = [("source", "target", "weight"), *KITE]


def as_sheet(rows, **options):
    return read(workbook(edges=EDGES, nodes=rows), **options)


def as_file(rows, pack=zipped):
    text = "\n".join(",".join(map(str, row)) for row in rows)
    return read(pack({"g/edges.txt": lines("{u} {v} {w}"), "g/nodes.csv": text}))


@pytest.mark.parametrize("beside", [as_sheet, as_file, lambda rows: as_file(rows, tarred)])
@pytest.mark.parametrize(
    ("rows", "named"),
    [
        ([("id", "x", "charge"), (0, 0.5, 2)], "charge"),
        ([(vertex, -0.5) for vertex in "abcd"], "nodes"),
        ([(weight,) for weight in range(5)], "nodes"),
        ([("offset", 12)], "offset"),
        ([("from", "to"), ("a", "b")], "nodes"),
        ([("a", "b"), ("b", "c")], "nodes"),
        ([(0, 5, 7), (5, 0, 9), (7, 9, 0)], "nodes"),
    ],
)
def test_what_could_matter_is_named(beside, rows, named):
    graph = beside(rows)
    assert graph.m == len(KITE)
    assert named in graph.warnings[0]


@pytest.mark.parametrize("beside", [as_sheet, as_file])
@pytest.mark.parametrize(
    "rows",
    [
        [],
        [("Id", "Label", "x", "y"), *((i, f"town {i}", 0.5, i) for i in range(4))],
        [("author", "us"), ("year", 2020), ("Drawn from 4 towns",)],
        [(i, f"town {i}") for i in range(4)],
    ],
)
def test_names_and_layout_pass_quietly(beside, rows):
    assert beside(rows).warnings == ()


def test_naming_a_sheet_passes_the_other_graphs_over():
    assert as_sheet(EDGES, sheet="edges").warnings == ()


def test_a_readme_passes_quietly():
    assert read(zipped({"g.txt": lines("{u} {v} {w}"), "README": "1 2\n2 3"})).warnings == ()


def test_graph_b_is_no_side_file_of_graph_a():
    with pytest.raises(AmbiguousInput):
        read(zipped({"graph_a.txt": lines("{u} {v} {w}"), "graph_b.txt": lines("{u} {v}")}))
