import csv
import io
import json
import re
import subprocess
import sys

import numpy as np
import openpyxl
import pytest

from maxcut_core import Graph, InputError, export, load_graph, solve, write_graph
from maxcut_core.text.formatting import number
from maxcut_ui.views.graph_sources import edit
from maxcut_ui.widgets.navigation import PAGES
from tests.support.graphs import naive_cut
from tests.support.pages import open_page, python_of, words
from tests.support.server import ROOT

HOSTILE = ("=1+1", "<b>x</b>", "[a](b)", "007", "@Zoë")
PENTAGON = Graph.from_edges(
    5, [(i, (i + 1) % 5) for i in range(5)], name="*[x](y)*", labels=HOSTILE
)


def holding(graph):
    return {"state": {"private_graphs": {"private-1": graph}}, "graph": "private-1"}


class TestExports:
    def test_labels_stay_text_in_every_format(self):
        solution = solve(PENTAGON)
        listed = json.loads(export(solution, "partition", "json"))["partition"]
        assert tuple(row["vertex"] for row in listed) == HOSTILE
        assert naive_cut(PENTAGON, [row["side"] for row in listed]) == solution.cut == 4
        rows = list(csv.reader(io.StringIO(export(solution).decode("utf-8-sig"))))
        assert [row[0] for row in rows[1:]] == ["'=1+1", "<b>x</b>", "[a](b)", "007", "'@Zoë"]
        cells = openpyxl.load_workbook(io.BytesIO(export(solution, "vectors", "xlsx"))).active["A"]
        assert [(cell.value, cell.data_type) for cell in cells[1:]] == [(s, "s") for s in HOSTILE]

    def test_the_command_line_reads_converts_and_writes(self, maxcut, tmp_path):
        source = tmp_path / "in.csv"
        source.write_bytes(write_graph(PENTAGON, "csv"))
        files = {name: tmp_path / f"{name}.csv" for name in ("vectors", "trajectories")}
        flags = [word for name, file in files.items() for word in (f"--{name}", file)]
        status, _, errors = maxcut("solve", source, "--runs", 3, *flags)
        assert (status, errors[:20]) == (0, "Read as an edge list")
        vectors = np.loadtxt(files["vectors"], delimiter=",", skiprows=1, usecols=(1, 2))
        np.testing.assert_allclose(np.linalg.norm(vectors, axis=1), 1, atol=1e-6)
        assert np.loadtxt(files["trajectories"], delimiter=",", skiprows=1)[:, 2].max() == 4
        maxcut("graph", source, "--out", tmp_path / "out.gml.gz")
        assert "GML (gzip" in load_graph(tmp_path / "out.gml.gz").origin
        assert "is the input" in maxcut("solve", source, "--partition", source)[2]

    @pytest.mark.slow
    def test_standard_input_and_overrides(self):
        command = [sys.executable, "-m", "maxcut_core", "graph", "-", "--columns", "2,3,1"]
        done = subprocess.run(command, input=b"5 1 2\n6 2 3", capture_output=True, cwd=ROOT)
        assert done.stdout == b"3 2\n1 2 5\n2 3 6\n"


@pytest.mark.parametrize("page", ["trajectory", "compare", "vectors"])
@pytest.mark.parametrize("kind", ["catalog", "generated", "small", "large"])
@pytest.mark.slow
def test_the_snippet_prints_the_pages_numbers(page, kind, tmp_path, monkeypatch, capsys):
    graph = load_graph(f"random:n={40 if kind == 'small' else 90},weights=gaussian")
    source = {"catalog": {"graph": "G14"}, "generated": {"graph": "regular:seed=2"}}
    settings = {"runs": "6", "seed": "3", "method": "K-Means2N", "walk": "true"}
    app = open_page(page, **source.get(kind, holding(graph)), **settings)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "random-90.graphml").write_bytes(write_graph(graph, "graphml"))
    exec(python_of(app), {})
    printed = capsys.readouterr().out
    if page == "vectors":
        hidden = float(re.search(r"hidden (\S+)", printed)[1])
        assert f"hides **{100 * hidden:.0f}" in words(app)
    else:
        best = max(map(float, re.findall(r"cut (\S+)", printed)))
        assert f"**{number(best)}**" in words(app)


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize(
    "graph",
    [
        PENTAGON,
        Graph.from_edges(1, []),
        Graph.from_edges(4, []),
        Graph.from_edges(3, [(0, 1), (1, 2)], [-1, -2]),
        Graph.from_edges(5, [(0, 1), (2, 3), (1, 2)], [1e-9, 1e9, 0]),
    ],
)
@pytest.mark.slow
def test_every_page_takes_a_visitors_awkward_graph(page, graph):
    app = open_page(page, **holding(graph), source="Edit")
    assert not app.error
    assert not re.search(r"\b(nan|None|inf)\b", words(app))
    if page not in ("learn", "play", "benchmark"):  # which have graphs of their own
        assert graph.name in words(app).replace("\u2060", "")


def test_pasting_shows_how_it_was_read_and_a_bad_paste_loses_nothing():
    app = open_page("graphs", source="Paste")
    app.text_area[0].set_value("a b 1\nb c 2\nc c 1").run()
    assert "Read as an edge list" in words(app)
    assert "Dropped 1 loop" in words(app)
    app.text_area[0].set_value("1 2 3 4\n2 3 4 5").run()
    assert "which of the 4 columns" in words(app)
    assert "**pasted**: 3 vertices, 2 edges, weights 1 to 2" in words(app)
    next(each for each in app.text_input if each.label == "Columns").set_value("1,2,4").run()
    assert "weights 4 to 5" in words(app)


def test_the_generator_form_keeps_a_bad_draft_to_be_corrected():
    app = open_page("graphs", source="Generate", graph="regular:n=10,degree=3")
    app.number_input(key="new_n").set_value(11).run()
    assert "even n or an even degree" in words(app)
    app.number_input(key="new_degree").set_value(4).run()
    assert app.session_state["graph"] == "regular:n=11,degree=4,weights=unit,seed=0"


def test_an_edited_table_is_a_graph():
    table = edit._frame(PENTAGON).drop(index=0)
    table.loc[7], table.loc[8] = ["007", "new", "2.5"], ["half", None, "1"]
    graph = edit.graph_from_table(table, PENTAGON)
    assert (graph.labels, graph.total_weight) == ((*HOSTILE, "new"), 6.5)
    assert graph.warnings == ("Left out 1 unfinished row.",)


def test_cells_are_taken_as_a_file_has_them():
    base = Graph.from_edges(
        4, [(0, 1), (1, 2), (2, 3)], [0.1, 1e-30, 1], labels=("a", "b", "Zoë", "3")
    )
    table = edit._frame(base)
    table.loc[3], table.loc[4] = ["3 ", " a", "2,5"], ["Zoe\u0308", "a", " −1 "]
    graph = edit.graph_from_table(table, base)
    assert (graph.labels, graph.warnings) == (base.labels, ())
    assert graph.weights.tolist() == [0.1, 1e-30, 1, 2.5, -1]
    for cell, cause in (("two", "not a finite number"), ("1,250", "could be 1250 or 1.25")):
        table.loc[4, "Weight"] = cell
        with pytest.raises(InputError, match=f"Row 5: the weight “{cell}” .*{cause}"):
            edit.graph_from_table(table, base)


def test_a_label_that_has_spaces_keeps_them():
    base = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("a", "a ", "b"))
    assert edit.graph_from_table(edit._frame(base), base).labels == base.labels
