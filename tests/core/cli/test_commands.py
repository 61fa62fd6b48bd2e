import hashlib
import json
import re

import plotly.graph_objects as go
import pytest

from maxcut_core import METHODS, load_graph
from maxcut_core.graphs import catalog, generators
from tests.support.graphs import naive_cut
from tests.support.server import ROOT


def test_json_holds_a_cut_that_can_be_checked(maxcut):
    status, output, _ = maxcut("solve", "PETERSEN", "--method", "all", "--polish", "walk", "--json")
    report, graph = json.loads(output), load_graph("petersen")
    assert status == 0
    assert report["graph"].items() >= {"n": 10, "m": 15, "total_weight": 15}.items()
    assert report["sdp"].keys() >= {"value", "upper_bound", "certified", "rank", "seconds"}
    assert [result["method"] for result in report["results"]] == list(METHODS)
    for result in report["results"]:
        assert result["cut"] == naive_cut(graph, [name in result["side"] for name in graph.labels])


def test_an_undefined_figure_is_null(maxcut, tmp_path):
    (tmp_path / "empty.txt").write_text("4 0\n")
    assert (
        json.loads(maxcut("solve", tmp_path / "empty.txt", "--json")[1])["results"][0]["alpha"]
        is None
    )


def test_the_summary_names_method_and_bound(maxcut):
    output = maxcut("solve", "K3,3")[1]
    assert "proved upper bound 9 " in output
    assert re.search(r"K-MeansNM +9 +1.0000", output)


def test_graph_prints_the_checksummed_text(maxcut):
    assert (
        hashlib.sha256(maxcut("graph", "g11")[1].encode()).hexdigest() == catalog.find("G11").sha256
    )


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("solve G99", "neither a file nor a catalog graph"),
        ("solve .", "Cannot read"),
        ("solve G43 --solver scs", "up to 200 vertices"),
        ("solve G43 --method best", "Unknown method"),
        ("solve G43 --runs many", "--runs"),
        ("solve G43 --tol 0", "tolerance"),
        ("solve G43 --colour red", "--colour"),
        ("", "COMMAND"),
    ],
)
def test_bad_input_gives_status_2_and_one_message(maxcut, words, cause):
    status, output, errors = maxcut(*words.split())
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert cause in errors


def test_the_readmes_example_ends_in_a_figure(monkeypatch):
    shown = []
    monkeypatch.setattr(go.Figure, "show", lambda figure: shown.append(figure))
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    exec(re.search(r"```python\n(.*?)```", readme, re.DOTALL)[1])
    assert "RR starts" in [trace.name for trace in shown[0].data]


def test_the_manuals_example_runs():
    manual, made = (ROOT / "docs/commands.md").read_text(encoding="utf-8"), {}
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], made)
    assert made["rounded"].cut <= made["best"].cut <= made["best"].upper_bound
    assert b"Valjean," in made["partition"]


def test_the_models_manual_runs():
    manual, made = (ROOT / "docs/models.md").read_text(encoding="utf-8"), {}
    for example in re.findall(r"```python\n(.*?)```", manual, re.DOTALL):
        exec(example, made)
    assert (made["answer"].objective, made["found"].first.energy) == (-2, -3)


def test_the_catalog_lists_graphs_and_working_generators(maxcut):
    lines = maxcut("catalog")[1].splitlines()
    assert ["G81", "toroidal", "20000", "40000", "signs", "14060"] in map(str.split, lines)
    described = [line.strip(' "') for line in lines[lines.index("") + 2 :]]
    assert [text.split(":")[0] for text in described] == [*generators.FAMILIES, generators.RECIPE]
    assert all(load_graph(text).m for text in described)
