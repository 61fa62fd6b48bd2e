import numpy as np
import pandas as pd
import pytest

from maxcut_core import register_method, solve
from maxcut_core.experiments import gap_split, paired, summary, table
from maxcut_core.experiments.runner import run_sweep
from maxcut_ui.views.benchmark_figures import VIEWS
from tests.support.methods import broken, plugin, power_steps  # noqa: F401
from tests.support.pages import open_page, words

LEAST = (
    b"graph,method,polish,seed,cut,alpha,upper_bound\n"
    b"G1,RR,none,0,100,0.9,110.5\n"
    b"G1,Fuzzy,none,0,102,0.92,110.5\n"
    b"G1,<b>$a|b$</b>,none,0,101,0.91,110.5\n"
)


def open_upload(data, **address):
    state = {"private_sweep": {"mine.csv": data}}
    return open_page("benchmark", state, results="your CSV", **address)


@pytest.mark.parametrize("figure", ["Gain", "Alpha", "Walk", "Best known", "Equal time", "Verdict"])
@pytest.mark.slow
def test_opens_on_stored_results_and_says_so(figure):
    text = words(open_page("benchmark", figure=figure))
    assert "On 71 graphs, K-MeansNM" in text
    assert "stored" in text


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"graphs": "paper's 64"}, "On 64 graphs"),
        ({"family": "toroidal", "weights": "positive"}, "On 3 graphs"),
        ({"size": "up to 1,000"}, "On 30 graphs"),
        ({"family": "toroidal", "weights": "positive", "size": "over 3,000"}, "No graph"),
    ],
)
@pytest.mark.slow
def test_filters(filters, expected):
    assert expected in words(open_page("benchmark", **filters))


@pytest.mark.usefixtures("plugin")
@pytest.mark.slow
def test_recomputes_a_selection_with_the_visitors_settings_and_the_plugins():
    register_method("Power", power_steps)
    register_method("Broken", broken)
    tori = {"family": "toroidal", "size": "up to 1,000", "method": "Power"}
    text = words(open_page("benchmark", results="live", runs="3", seed="77", **tori))
    gains = [
        solve(name, "Power", runs=3, seed=77).cut / solve(name, "RR", runs=3, seed=77).cut - 1
        for name in ("G11", "G12", "G13")
    ]
    assert f"Power gains **{100 * np.mean(gains):.2f}" in text
    assert "G11, G12, G13: The method Broken failed" in text


@pytest.mark.parametrize("figure", VIEWS)
@pytest.mark.slow
def test_takes_a_sparse_upload_in_every_view(figure):
    app = open_upload(LEAST, figure=figure)
    assert not app.error
    assert "mine.csv" in words(app)
    assert "nan" not in words(app)


def test_a_plugins_sweep_opens_on_its_verdict_beside_the_stored_methods(tmp_path):
    run_sweep(["G11", "G14"], [power_steps], out := tmp_path / "mine.csv", seeds=2, jobs=1)
    text = words(open_upload(out.read_bytes()))
    for verdict in paired.verdicts(table.read_sweep(out.read_bytes()), "power_steps"):
        assert verdict.interval in text
    assert "Spectral, Squeeze are from the stored results" in text


def test_squeeze_is_shown_beside_its_fair_rival():
    view = VIEWS["Gain"](table.stored(), "Squeeze")
    assert "over K-MeansNM with the walk" in view.remark


@pytest.mark.parametrize(
    ("methods", "notes"),
    [(["Fuzzy"], []), (["MST"], ["MST's"]), (["Spectral", "Squeeze"], ["Not", "Squeeze"])],
)
def test_each_mark_has_its_own_note_and_no_note_lacks_a_mark(methods, notes):
    view = VIEWS["Gain"](table.stored().query("method in @methods"), methods[0])
    assert [note.split()[0] for note in view.footnotes.values()] == notes
    labels = "".join(view.scene.columns[1][0].layout.yaxis.ticktext)
    assert set(labels) & set("*†‡") == set(view.footnotes)


def test_the_gap_splits_only_where_a_stored_bound_is_tighter():
    rows = summary.rows_of(table.stored(), "K-MeansNM")
    means = rows.groupby("graph")[["cut", "upper_bound"]].mean()
    cut, bound = means.loc["G14"]
    known = {"G11": (564, 564), "G14": (3060, 3100), "G1": (11624, means["upper_bound"]["G1"] // 1)}
    parts = gap_split.split_gaps(rows, pd.DataFrame(known, index=["cut", "upper_bound"]).T)
    assert sorted(parts.index) == ["G11", "G14"]
    assert parts["open"]["G11"] == 0
    np.testing.assert_allclose(parts.loc["G14"] * bound, [3064 - cut, 36, bound - 3100])


def test_no_stored_bound_lies_below_a_known_cut():
    rows = summary.rows_of(table.stored(), "Squeeze")
    parts = gap_split.split_gaps(rows, gap_split.stored_bounds())
    assert "G11" in parts.index
    assert (parts >= 0).all(axis=None)
