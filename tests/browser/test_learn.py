import re

import pytest
from playwright.sync_api import expect

from maxcut_core import measures
from maxcut_core.analysis.lesson import the_lesson
from tests.support.graphs import naive_cut
from tests.support.server import settle

PIXELS = """([figure, x, y]) => {
    const plot = document.querySelectorAll(".js-plotly-plot")[figure];
    plot.scrollIntoView({block: "center"});
    const {xaxis, yaxis} = plot._fullLayout, box = plot.getBoundingClientRect();
    return [box.left + xaxis._offset + xaxis.d2p(x), box.top + yaxis._offset + yaxis.d2p(y)];
}"""
TRACE = """([figure, name]) => document.querySelectorAll(".js-plotly-plot")[figure].data
    .find(trace => trace.name == name).x"""


def lit_edges(page):
    return len(page.evaluate(TRACE, [0, "Cut"])) // 3


@pytest.mark.parametrize("width", [1366, 400])
def test_step_1_scores_clicks_and_keys_and_reveals_the_optimum(visit, width):
    page, lesson = visit("/learn", viewport={"width": width, "height": 768}), the_lesson()
    page.mouse.click(*page.evaluate(PIXELS, [0, *lesson.layout.places[11]]))
    page.get_by_role("button", name="Vertex 2", exact=True).press("Space")
    cut = naive_cut(lesson.graph, [vertex in (1, 11) for vertex in range(12)])
    expect(page.get_by_text(f"Cut: {cut:.0f} of 21")).to_be_visible()
    assert lit_edges(page) == cut
    page.get_by_role("button", name="Reveal the optimum").click()
    expect(page.get_by_text("Cut: 16 of 21 edges. That is the optimum.")).to_be_visible()
    page.get_by_role("button", name="Next").press("Enter")
    expect(page.get_by_role("heading", name="2. The relaxation")).to_be_visible()
    assert "step=2" in page.url


def test_step_3_turns_without_the_server_and_hands_its_line_to_step_5(visit):
    page, lesson, sent = visit("/learn?step=3"), the_lesson(), []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    page.reload()
    settle(page)
    sent.clear()
    page.get_by_role("button", name="Draw 1,000").click(click_count=3)
    mean = re.search(r": ([\d.]+)\. ", page.get_by_text("Mean of 3,000").inner_text())[1]
    assert float(mean) == pytest.approx(measures.expected_rr_cut(lesson.relaxation), abs=0.1)

    slider = page.get_by_role("slider", name="Angle", exact=True)
    for degrees in (170, 25, 0):
        slider.fill(str(degrees))
        assert lit_edges(page) == naive_cut(lesson.graph, lesson.split(degrees))
    page.mouse.move(*page.evaluate(PIXELS, [1, 0.8, 0]))
    page.mouse.down()
    page.mouse.move(*page.evaluate(PIXELS, [1, 0.6, 0.6]), steps=4)
    page.mouse.up()
    slider.press("ArrowRight")
    expect(page.get_by_text(f"46°: cut {lit_edges(page)}")).to_be_visible()
    assert not sent

    page.get_by_role("button", name="Cluster from here").click()
    expect(page.get_by_role("heading", name="5. Clustering")).to_be_visible()
    expect(page).to_have_url(re.compile("angle=46"))


def test_step_5_moves_graph_and_path_together(visit):
    page, lesson = visit("/learn?step=5"), the_lesson()
    for step, cut in enumerate(lesson.cluster(lesson.examples.gains).runs[0].cut):
        expect(page.get_by_text(f"Step {step} of")).to_be_visible()
        assert lit_edges(page) == cut
        assert bool(page.evaluate(TRACE, [1, "Just moved"])) == bool(step)
        page.get_by_role("slider", name="Step").press("ArrowRight")
    page.get_by_role("button", name="is stuck").click()
    expect(page.get_by_text("no vertex moves")).to_be_visible()


@pytest.mark.parametrize("view", ["2D", "3D"])
def test_the_graph_and_its_vectors_share_a_selection(visit, view):
    page = visit(f"/vectors?graph=lesson&view={view}")
    page.mouse.move(*page.evaluate(PIXELS, [1, -0.45, 0.4]))
    page.mouse.down()
    page.mouse.move(*page.evaluate(PIXELS, [1, 0.45, 0.1]), steps=3)
    page.mouse.up()
    expect(page.get_by_label("Selected vertices")).to_have_value("10, 11")
    assert len(page.evaluate(TRACE, [0, "Selected"])) == 2
    page.get_by_label("Selected vertices").fill("3")
    assert page.evaluate(TRACE, [1, "Selected"]) == [the_lesson().layout.places[2, 0]]


def test_a_torus_shows_its_unsatisfied_edges(visit):
    page = visit("/vectors?graph=G50")
    cut = int(
        re.search(r"cut ([\d,]+)", page.locator("output").first.inner_text())[1].replace(",", "")
    )
    drawn = page.evaluate("document.querySelectorAll('.js-plotly-plot')[1].data[1].x")
    assert 6000 - cut <= drawn.count(None) <= 2 * (6000 - cut)
