import re

import numpy as np
import pytest
from playwright.sync_api import expect

from maxcut_core import load_graph, solve
from maxcut_core.graphs.layout import lay_out
from tests.support.server import pick

pytestmark = pytest.mark.slow

PLOTS = 'document.querySelectorAll(".js-plotly-plot")'
PIXELS = f"""([figure, x, y]) => {{
    const plot = {PLOTS}[figure], {{xaxis, yaxis}} = plot._fullLayout;
    const box = plot.getBoundingClientRect();
    return [box.left + xaxis._offset + xaxis.d2p(x), box.top + yaxis._offset + yaxis.d2p(y)];
}}"""


def drawn(page, name="Vectors"):
    """Streamlit loads a component's script only after the page has ended, so wait for the scene."""
    page.wait_for_selector(f'[data-drawn*="{name}"]', timeout=90_000)
    return page


def trace(page, figure, name, part="x"):
    return page.evaluate(f"name => {PLOTS}[{figure}].data.find(t => t.name == name).{part}", name)


@pytest.mark.parametrize("view", ["2D", "3D"])
def test_the_graph_and_its_vectors_share_a_selection(visit, view):
    page = drawn(visit(f"/vectors?graph=lesson&view={view}"))
    page.mouse.move(*page.evaluate(PIXELS, [1, -0.45, 0.4]))
    page.mouse.down()
    page.mouse.move(*page.evaluate(PIXELS, [1, 0.45, 0.1]), steps=3)
    page.mouse.up()
    expect(page.get_by_label("Selected vertices")).to_have_value("10, 11")
    assert len(trace(page, 0, "Selected")) == 2
    page.get_by_label("Selected vertices").fill("3")
    assert trace(page, 1, "Selected") == [lay_out(load_graph("lesson")).places[2, 0]]


def test_a_torus_shows_its_unsatisfied_edges_and_undecided_vertices(visit):
    page = drawn(visit("/vectors?graph=G50&colour=Undecided&runs=2"))
    solution = solve("G50", runs=2)
    cells, edges = page.evaluate(f"[...{PLOTS}].at(-1).data.slice(0, 2).map(t => t.z ?? t.x)")
    assert 6000 - solution.cut <= edges.count(None) <= 2 * (6000 - solution.cut)
    best = solution.rounding.best_run
    at = list(solution.rounding.positions(best))[solution.runs[best].best_step]
    columns, rows = lay_out(solution.graph).places.T
    expected = np.minimum(np.abs(at.vectors @ at.axis) / 0.4, 1)
    assert np.array(cells)[rows, columns] == pytest.approx(expected, abs=0.01)


def test_squeeze_plays_by_itself_onto_two_points_and_takes_a_second_method(visit):
    page = drawn(visit("/vectors?graph=karate&method=Squeeze&runs=1"))
    page.wait_for_function("document.querySelector('.mx-bar input').value >= 1")
    page.get_by_label("Selected vertices").fill("1")
    slider = page.get_by_role("slider", name="Step")
    slider.fill("0")
    assert np.ptp(trace(page, 0, "Side A")) > 0.5
    slider.press("End")
    assert trace(page, 0, "Side A") == pytest.approx([1] * len(trace(page, 0, "Side A")), abs=0.01)
    assert abs(trace(page, 0, "Selected")[0]) == pytest.approx(1, abs=0.01)  # the ring went along

    pick(page, "Second method", "MST")
    expect(page).to_have_url(re.compile("versus=MST"))
    unlike = solve("karate", "Squeeze", runs=1).side != solve("karate", "MST").side
    fewer = np.flatnonzero(unlike if unlike.sum() <= 17 else ~unlike).tolist()
    drawn(page, "Squeeze and MST")
    assert [trace(page, figure, "Differing", "customdata") for figure in (0, 1)] == [fewer] * 2
