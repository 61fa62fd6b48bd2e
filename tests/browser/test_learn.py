import re

import numpy as np
import pytest
from playwright.sync_api import expect

from maxcut_core import measures
from maxcut_core.teaching.lesson import the_lesson
from maxcut_core.teaching.odd_faces import most_apart
from maxcut_ui.views.lesson import DEFAULTS, STEPS
from tests.support.graphs import naive_cut

SMALLEST_TYPE = """() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), sizes = [];
    while (texts.nextNode()) {
        const { data, parentElement: owner } = texts.currentNode;
        if (data.trim() && owner.checkVisibility() && owner.getBoundingClientRect().right > 0)
            sizes.push(parseFloat(getComputedStyle(owner).fontSize));
    }
    return Math.min(...sizes);
}"""


def arrive(page, address):
    page.locator(f".st-key-lesson_scene_{address} [data-drawn]").wait_for(timeout=90_000)


def go(page, address):
    page.get_by_role("radio", name=address, exact=True).click()
    arrive(page, address)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def expect_answer(page, text):
    expect(page.locator(".mx-right output")).to_contain_text(text)


def expect_cut(page, sides):
    cut = naive_cut(the_lesson().graph, sides)
    expect(page.get_by_role("figure").filter(has_text="The graph")).to_contain_text(
        f"cut {cut:.0f}"
    )


@pytest.mark.slow
def test_each_question_is_answered_by_doing(visit):
    page, lesson = visit("/learn"), the_lesson()
    press(page, "Vertex 14")
    page.get_by_role("button", name="Vertex 2", exact=True).press("Space")
    expect(page.get_by_role("button", name="Vertex 2", exact=True)).to_be_focused()
    expect_cut(page, np.isin(range(lesson.graph.n), [1, 13]))
    press(page, "Reveal the optimum")
    expect_answer(page, "the optimum, 24")

    go(page, "3b")
    page.get_by_role("button", name="Draw 1,000").click(click_count=3)
    expect(page.get_by_text("too few lines")).to_be_visible()
    page.get_by_role("slider").fill("120")
    expect_answer(page, "two thirds")
    hits = re.search(r"by ([\d,]+)", page.get_by_text("of 3,000 lines").inner_text())[1]
    assert int(hits.replace(",", "")) == pytest.approx(2000, abs=160)  # six standard deviations

    for address, value, answer in (
        ("4", "134", "0.87856"),
        ("5b", str(lesson.examples.lucky), "cuts 24"),
        ("6b", "22.2", f"{measures.GW_ALPHA:.3f}"),
    ):
        go(page, address)
        expect(page.locator(".mx-right")).to_have_count(0)
        page.get_by_role("slider").fill(value)
        expect_answer(page, answer)

    go(page, "9")
    for face in most_apart(lesson.odd_faces):
        expect(page.locator(".mx-right")).to_have_count(0)
        name = "Loop " + ", ".join(str(vertex + 1) for vertex in face)
        page.get_by_role("button", name=name, exact=True).press("Enter")
    expect_answer(page, "24 is the optimum")


@pytest.mark.slow
def test_a_line_turns_without_the_server_and_is_carried_on(visit):
    page, lesson = visit("/learn?step=3", viewport={"width": 400, "height": 800}), the_lesson()
    assert not page.evaluate("window.maxcutPlotly")
    page.get_by_role("button", name="Draw 1,000").click(click_count=3)
    mean = float(page.locator("svg").get_by_text("Mean").text_content().split()[1])
    assert mean == pytest.approx(measures.expected_rr_cut(lesson.relaxation), abs=0.1)

    slider, circle = page.get_by_role("slider", name="Angle"), page.locator(".mx-turnable")
    for degrees in (170, DEFAULTS.angle, 0):
        slider.fill(str(degrees))
        expect_cut(page, lesson.split(degrees))
    circle.scroll_into_view_if_needed()
    box = circle.bounding_box()
    assert 0 < box["y"] - slider.bounding_box()["y"] < 100  # on a phone too
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x + 100, y)
    page.mouse.down()
    page.mouse.move(x + 80, y - 80, steps=3)
    page.mouse.up()
    expect(page.get_by_text("The line at 45°", exact=True)).to_be_visible()
    assert not page.sent

    press(page, "Keep this line")
    expect(page).to_have_url(re.compile("angle=45"))
    go(page, "5")
    for step, sides in enumerate(lesson.cluster(45).sides(0)):
        page.get_by_role("slider", name="Step").fill(str(step))
        expect_cut(page, sides)
    press(page, "a stuck line")
    expect_answer(page, "already nearest its own centroid")
    go(page, "6")
    expect_cut(page, lesson.clustered(lesson.examples.stuck))


@pytest.mark.slow
def test_present_mode_fits_every_step_in_large_type_and_obeys_a_clicker(visit):
    page = visit("/learn")
    go(page, "1")  # waits for the row of steps, which the keys press
    press(page, "Present")
    expect(page).to_have_url(re.compile("present=true"))
    expect(page.get_by_test_id("stHeader")).to_be_hidden()
    for address in STEPS:
        arrive(page, address)
        for slider in page.get_by_role("slider", name="Step").all():
            slider.press("End")  # shows the feedback, and leaves the keys with the slider
        assert page.evaluate(SMALLEST_TYPE) >= 20, address
        assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight") <= 768, address
        page.keyboard.press("PageDown")
    page.keyboard.press("PageUp")
    page.keyboard.press("PageUp")
    arrive(page, "8")
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("stHeader")).to_be_visible()
    expect(page).to_have_url(re.compile(r"learn\?step=8$"))


def test_a_term_opens_the_glossary_and_the_page_keeps_its_state(visit):
    page = visit("/learn")
    press(page, "Vertex 14")
    term, address = page.get_by_role("link", name="optimum"), page.url
    expect(term).to_have_attribute("title", re.compile("The largest cut"))
    term.press("Enter")
    expect(page.get_by_role("dialog").locator("[aria-current=true] dt")).to_have_text("Optimum")
    expect(page.locator("#glossary-optimum")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(term).to_be_focused()
    expect(page.get_by_role("button", name="Vertex 14", pressed=True)).to_be_visible()
    assert page.url == address
    press(page, "Glossary")
    expect(page.get_by_role("dialog")).to_contain_text("Distortion")


def test_a_step_downloads_as_a_picture_and_as_a_page_that_works_offline(visit, tmp_path):
    page = visit("/learn?step=4")
    for name, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG"), ("Animation (HTML)", b"<!doc")):
        with page.expect_download() as offered:
            page.get_by_role("button", name=name).first.click()
        offered.value.save_as(saved := tmp_path / offered.value.suggested_filename)
        assert saved.read_bytes().startswith(start)
    offline = visit(saved.as_uri())
    offline.get_by_role("slider").fill("134")
    expect_answer(offline, "0.87856")


def test_home_plays_and_passes_the_addresss_graph_on(visit):
    page = visit("/?graph=petersen")
    expect(page.get_by_role("slider", name="Step")).not_to_have_value("0")  # it plays by itself
    page.get_by_role("slider", name="Step").fill("4")
    expect(page.get_by_text("24 of the 30 edges")).to_be_visible()
    page.get_by_role("link", name="Learn it").click()
    arrive(page, "1")
    page.get_by_role("link", name="Home").click()
    expect(page.get_by_text("best cut of petersen")).to_be_visible()
    page.get_by_role("link", name="Explore the paper").click()
    expect(page.get_by_text("On petersen")).to_be_visible()
