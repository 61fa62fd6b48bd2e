import re
from types import SimpleNamespace

import numpy as np
import pytest

from maxcut_core import METHODS, Graph, register_method, solve
from maxcut_core.output.snippet import snippet
from maxcut_ui.views.runs.sentences import link_strength
from tests.support.pages import open_page, python_of, words

NOISY = "Noisy _é_"


@pytest.fixture
def plugins():
    def failing(vectors, rng):
        raise ValueError("no luck")

    def noisy(vectors, rng):
        for step in range(1, 40):
            yield vectors[:, 0] + rng.normal(size=len(vectors)) / step < 0

    register_method("Failing", failing)
    register_method(NOISY, noisy)
    yield
    del METHODS["Failing"], METHODS[NOISY]


@pytest.mark.parametrize("page", ["trajectory", "vectors"])
@pytest.mark.slow
def test_a_second_method_is_in_the_sentence_the_share_address_and_the_snippet(page, capsys):
    app = open_page(page, graph="G14", runs="3", versus="squeeze")
    first, second = (solve("G14", method, runs=3) for method in ("K-MeansNM", "Squeeze"))
    unlike = int((first.side != second.side).sum())
    count = min(unlike, 800 - unlike)
    assert f"cuts **{first.cut:,.0f}** and Squeeze **{second.cut:,.0f}**" in words(app)
    assert f"differ on **{count}** of 800" in words(app)
    assert "versus=Squeeze" in app.sidebar.code[0].value
    exec(python_of(app), {})
    assert f"{second.cut} differing vertices {count}\n" in capsys.readouterr().out


@pytest.mark.parametrize("page", ["trajectory", "vectors"])
@pytest.mark.parametrize("methods", [("Failing", NOISY), (NOISY, "Failing")])
@pytest.mark.slow
def test_a_failing_plugin_leaves_its_message_and_the_other_method(plugins, page, methods):
    app = open_page(page, graph="karate", runs="2", method=methods[0], versus=methods[1])
    assert re.search("Failing.*no luck", words(app))
    assert f"On karate, {NOISY} " in words(app)
    assert page == "trajectory" or r"Noisy \_é\_" in app.markdown[0].value
    assert "Failing" not in python_of(app)


@pytest.mark.parametrize(
    ("page", "address"),
    [
        ("vectors", {"versus": "MST", "colour": "Undecided", "view": "3D"}),
        ("vectors", {"show": "Why"}),
        ("vectors", {"show": "Dimensions", "versus": "RR"}),
        ("trajectory", {"versus": "RR", "pair": "Difference"}),
    ],
)
@pytest.mark.parametrize("edges", [[], [(0, 1)]])
@pytest.mark.slow
def test_the_tabs_on_runs_take_squeeze_on_next_to_no_graph(page, address, edges):
    state = {"private_graphs": {"private-1": Graph.from_edges(3, edges)}}
    app = open_page(page, state, graph="private-1", method="Squeeze", runs="2", **address)
    assert not app.error
    assert not app.toast
    assert not re.search(r"\b(nan|None|inf)\b", words(app))


@pytest.mark.parametrize(
    ("r", "expected"),
    [(0.8, "strong"), (0.5, "moderate"), (0.2, "weak"), (-0.1, "nothing"), (-0.5, "reversed")],
)
def test_the_link_is_called_no_stronger_than_it_is(r, expected):
    assert expected in link_strength(SimpleNamespace(fit=SimpleNamespace(correlation=r)))


def test_an_undefined_link_gives_its_reason():
    assert "cuts 9," in link_strength(SimpleNamespace(fit=None, cuts=np.array([9.0, 9.0])))
    assert "same mean" in link_strength(SimpleNamespace(fit=None, cuts=np.array([8.0, 9.0])))


@pytest.mark.parametrize("view", ["trajectory", "compare"])
def test_snippets_are_ascii_and_print_ascii(plugins, view, capsys):
    graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("α", "β", "γ"))
    chosen = {"method": NOISY, "runs": 2, "seed": 0, "run": 0, "cost": "distortion"}
    code = snippet(view, graph, None, "lowrank", 1e-4, polish="none", **chosen)
    exec(code, {})
    printed = capsys.readouterr().out
    assert "cut 2.0" in printed
    assert (code + printed).isascii()
