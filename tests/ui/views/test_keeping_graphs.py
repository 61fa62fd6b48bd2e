"""A visitor's graph is never dropped in silence."""

import pytest
from cachetools import TTLCache

from maxcut_ui.compute import cookie, private
from maxcut_ui.panels import own_graphs
from tests.support.pages import open_page, words


def pasted(*weights):
    app = open_page("graphs", source="Paste", graph="triangle")
    for weight in weights:
        app.text_area[0].set_value(f"a b {weight}\nb c {weight}").run()
    return app


def test_the_count_is_announced_and_the_loss_is_named(monkeypatch):
    monkeypatch.setattr(own_graphs, "MOST", 2)
    app = pasted(1, 2, 1, 2)
    assert "one more will remove “pasted”" in words(app)
    assert not app.warning
    app.text_area[0].set_value("x y 3\ny z 3").run()
    assert "“pasted” was removed" in words(app.run())
    assert app.session_state["private_files"].keys() == app.session_state["private_graphs"].keys()
    next(each for each in app.button if each.label == "Dismiss").click().run()
    assert not app.warning


@pytest.mark.parametrize("cause", ["age", "memory"])
def test_a_reload_names_what_the_server_let_go(monkeypatch, cause):
    clock = [0]
    kept = TTLCache(10**6, 100, timer=lambda: clock[0], getsizeof=lambda entry: entry[1])
    monkeypatch.setattr(private, "_kept", kept)
    monkeypatch.setattr(cookie, "browser", lambda: cause)
    pasted(1)
    assert not pasted().warning
    if cause == "age":
        clock[0] = 101
    else:
        kept["another visitor", "graphs", "large"] = None, kept.maxsize
    assert "“pasted” is gone" in words(pasted())
    assert not pasted().warning
