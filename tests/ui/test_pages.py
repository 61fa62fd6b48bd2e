import re

import pytest

from maxcut_core import METHODS, solve
from maxcut_ui import results
from maxcut_ui.widgets.navigation import PAGES
from tests.support.pages import open_page, words

# They show graphs of their own, and pass the chosen one on.
NOT_ABOUT_THE_GRAPH = ("learn", "benchmark")
IN_THE_BROWSER = ("learn", "play")


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("graph", ["triangle", "K3,3", "karate", "G48", "G70"])
@pytest.mark.slow
def test_every_page_takes_awkward_graphs(page, graph):
    app = open_page(page, graph=graph, runs="3")
    assert not app.error
    assert app.session_state["graph"] == graph
    text = app.get("bidi_component")[-1].proto.json if page in IN_THE_BROWSER else words(app)
    assert len(text) > 100 if page in NOT_ABOUT_THE_GRAPH else graph in text
    assert not re.search(r"\b(nan|None|inf)\b", words(app))


@pytest.mark.parametrize("page", ["trajectory", "vectors"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.slow
def test_every_method_shows(page, method):
    app = open_page(page, graph="G14", method=method, runs="4", colour="Change", view="3D")
    assert not app.error
    assert method in words(app)
    if page == "trajectory":
        assert f"cuts **{solve('G14', method, runs=4).cut:,.0f}**" in words(app)
        assert METHODS[method].iterative or "stand still" in words(app)


def test_scs_on_a_large_graph_gives_its_reason_and_a_result():
    text = words(open_page("trajectory", solver="scs"))
    assert "up to 200 vertices" in text
    assert "K-MeansNM cuts" in text


def test_display_options_recompute_nothing(monkeypatch):
    vectors, comparison = open_page("vectors", graph="G12"), open_page("compare", graph="G12")
    for name in ("cached_relax", "solve", "principal_components"):
        monkeypatch.setattr(results, name, lambda *_, **__: 1 / 0)
    vectors.selectbox(key="colour").select("Degree").run()
    vectors.selectbox(key="x").select("PC4").run()
    comparison.toggle(key="walk").set_value(True).run()
    assert not vectors.exception
    assert not comparison.exception
    assert "after the walk" in words(comparison)
