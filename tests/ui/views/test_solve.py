import networkx as nx
import pytest

from maxcut_core import Graph, load_graph, solve
from maxcut_ui.views.solve import search
from tests.support.graphs import brute_force, naive_cut, random_graph
from tests.support.pages import open_page, words
from tests.support.server import wait_until

KITE = Graph.from_edges(
    4, [(0, 1), (1, 2), (0, 2), (2, 3)], [3, 2, 1, 5], name="kite", labels=("a", "b", "c", "*d*")
)


def solve_page(graph, **address):
    state = {"private_graphs": {"private-1": graph}}
    return open_page("solve", state, graph="private-1", **address)


def when(app, phrase):
    wait_until(lambda: phrase in words(app) or phrase in words(app.run()), 120)
    return words(app)


def test_the_optimum_is_proved_and_the_gap_is_split():
    graph = random_graph(14, 0.5, 1, "unit")
    app, optimum, rounded = (
        solve_page(graph, runs="1", method="RR"),
        brute_force(graph),
        solve(graph, "RR", runs=1),
    )
    assert rounded.cut < optimum
    assert f"**{optimum:.0f}, proved optimal**" in when(app, "Rounding lost")
    assert f"Rounding lost **{optimum - rounded.cut:.0f}**" in words(app)
    assert f"overstated **{rounded.upper_bound - optimum:.1f}"[:-1] in words(app)
    table = app.dataframe[0].value
    assert naive_cut(graph, list(table["Side"])) == optimum


def test_the_table_is_searched_by_name():
    app = solve_page(load_graph(nx.florentine_families_graph()))
    app.text_input(key="find_vertex").set_value("MEDI").run()
    assert list(app.dataframe[0].value["Vertex"]) == ["Medici"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("b *d*", "Your cut is **10**, and **proved optimal**"),
        ("0100", "5 below the optimum. 2 flips would improve it, each on its own: *d*\u00a0(+5)"),
        ("b zebra", "zebra"),
    ],
)
@pytest.mark.slow
def test_checking_a_cut(typed, said):
    app = solve_page(KITE)
    when(app, "proved optimal")
    app.text_area[0].set_value(typed).run()
    assert said in words(app)


def test_compare_marks_the_optimum_that_solve_proved():
    app = open_page("solve", graph="regular:n=60,degree=3,seed=1", runs="1")
    when(app, "proved optimal")
    optimum = app.session_state["search"].best.cut
    text = words(app.switch_page("../../pages/compare.py").run())
    assert f"The optimum is {optimum:.0f}." in text or f"**{optimum:.0f}**" in text
    assert "the optimum" in text.lower()


@pytest.mark.slow
def test_stop_and_keep_going_never_lose_ground():
    app = open_page("solve", graph="G14", runs="2", budget="60 s")
    mine = app.session_state["search"]
    assert "not proved optimal" in words(app)
    mine.stop()
    app.run().button(key="keep_going").click().run()
    before, job = mine.best, mine.job
    wait_until(lambda: job.keep_alive(60) or job.latest)
    app.button(key="stop").click().run()
    assert job.heavy
    assert job.future.result(50)
    assert before.cut <= mine.best.cut <= 3064 <= mine.best.upper_bound <= before.upper_bound
    assert app.button(key="keep_going")


@pytest.mark.parametrize(("limit", "offered"), [(600, 4), (40, 2), (3, 1), (1, 1)])
def test_no_search_on_offer_passes_the_servers_limit(limit, offered, monkeypatch):
    monkeypatch.setenv("MAXCUT_MAX_SECONDS", str(limit))
    assert len(search.budgets()) == offered
    assert 1.1 * max(search.budgets().values()) + 0.45 <= limit
