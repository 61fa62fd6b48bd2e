"""The lesson's frame and its first steps, in the file that `maxcut lesson` writes."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from maxcut_core import measures
from maxcut_core.cli import main
from maxcut_core.offline.lesson import lesson_file
from maxcut_core.teaching.contents import STEPS
from maxcut_core.teaching.lesson import the_lesson
from tests.support.graphs import naive_cut
from tests.support.lesson import arrive, expect_answer, feedback, go, present_every_step, press

PHONE = {"width": 390, "height": 720}
RELEASED = {
    "1": "Max-Cut asks",
    "2": "unit vector",
    "3&angle=40": "the line at 40°",
    "3B": "the chance of a cut",
    "4": "0.878",
    "5": "centroid",
    "5b": "height",
    "6&start=One+side": "one side",
    "6b": "α",
    "7": "G43",
    "8": "Squeeze",
    "9": "odd loop",
    "10": "0.878",
}


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    main(["lesson", "--out", str(path := tmp_path_factory.mktemp("lesson") / "lesson.html")])
    return path.as_uri()


def vertex(page, number):
    return page.get_by_role("button", name=re.compile(rf"Vertex {number}\b"))


def expect_cut(page, sides):
    cut = naive_cut(the_lesson().graph, sides)
    expect(page.locator(".mc-graph .mc-cut:not(.mc-key *)")).to_have_count(int(cut))
    expect(page.get_by_text(re.compile(rf"[Cc]ut:? {cut:.0f}\b")).first).to_be_visible()


def test_released_addresses_keep_their_meaning_with_no_network(visit, file):
    page = visit(file, offline=True)
    for address, words in RELEASED.items():
        page.goto(f"{file}?step={address}")
        expect(page.locator(".mc-words")).to_contain_text(words)
        expect(page.get_by_role("alert")).to_have_count(0)
        expect(page.locator('a:not([href^="#"])')).to_have_count(0)


def test_bad_values_get_a_message_and_back_and_reload_keep_the_step(visit, file):
    page = visit(f"{file}?step=11&angle=<b>&start=x")
    expect(page.get_by_role("alert")).to_contain_text(re.compile("no step.*0 to 359.*One side"))
    arrive(page, "1")
    for _ in range(3):
        page.get_by_role("button", name="Next").click()
    expect(page.get_by_role("alert")).to_have_count(0)
    page.reload()
    arrive(page, "3b")
    page.go_back()
    arrive(page, "3")
    press(page, "Back")
    arrive(page, "2")


def test_the_first_questions_are_answered_by_doing(visit, file):
    page = visit(file)
    vertex(page, 14).click()
    vertex(page, 2).press("Space")
    expect_cut(page, np.isin(range(18), [1, 13]))
    press(page, "Reveal the optimum")
    expect_answer(page, "the optimum, 24")

    go(page, "2")
    page.get_by_role("slider", name="Step").press("End")
    expect_answer(page, "more than the best cut, 24")
    press(page, "A triangle")
    expect(feedback(page)).to_be_empty()
    expect(page.locator(".mc-graph .mc-vertex")).to_have_count(3)
    page.get_by_role("slider", name="Step").press("End")
    expect(page.get_by_text("120°, u · v = −0.50, score 0.75")).to_be_visible()
    expect_answer(page, "2.25")

    go(page, "4")
    page.get_by_role("slider").fill("100")
    expect(feedback(page)).to_contain_text("wider")
    page.get_by_role("slider").fill("134")
    expect_answer(page, "0.87856")


def test_a_line_turns_and_is_carried_on(visit, file):
    page, lesson = visit(f"{file}?step=3"), the_lesson()
    page.get_by_role("button", name="Draw 1,000").click(click_count=3)
    mean = float(page.locator("svg").get_by_text("Mean").text_content().split()[1])
    assert mean == pytest.approx(measures.expected_rr_cut(lesson.relaxation), abs=0.1)
    for degrees in (170, 15, 0):
        page.get_by_role("slider", name="Angle", exact=True).fill(str(degrees))
        expect_cut(page, lesson.split(degrees))
    box = page.locator(".mc-rim").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.locator(".mc-knob").first.hover()
    page.mouse.down()
    page.mouse.move(x + 120, y - 120, steps=3)
    page.mouse.up()
    press(page, "Keep this line")
    angle = int(re.search(r"angle=(\d+)", page.url)[1])
    assert angle % 180 == pytest.approx(45, abs=1)
    expect(page.locator(".mc-words")).to_contain_text(f"the line at {angle}°")
    go(page, "5")
    expect(page.locator(".mc-graph .mc-cut:not(.mc-key *)")).to_have_count(
        int(naive_cut(lesson.graph, lesson.split(angle)))
    )


@pytest.mark.parametrize("hits", [640, 667, 700])
def test_the_verdict_on_two_thirds_is_true_whatever_the_draw(visit, file, hits):
    page = visit(f"{file}?step=3b")
    # An upright line cuts the edge at each of these angles, and a level one at none.
    page.evaluate(f"() => {{ let drawn = 0; Math.random = () => (drawn++ < {hits} ? 0.5 : 0); }}")
    press(page, "Draw 1,000")
    for degrees, verdict in ((115, "64 %, under"), (120, "Yes"), (125, "69 %, over")):
        page.get_by_role("slider").fill(str(degrees))
        expect(page.get_by_text(f"Cut by {hits} of 1,000")).to_be_visible()
        expect(feedback(page)).to_contain_text(verdict)
        expect(feedback(page)).to_contain_text(f"Your lines gave {hits / 10:.0f} %")


def test_on_a_phone_controls_share_the_screen_with_their_pictures_and_next(visit, file):
    page = visit(file, viewport=PHONE, has_touch=True)
    expect(page.locator(".mc-key")).to_contain_text("missed")
    for address in STEPS:
        arrive(page, address)
        expect(page.get_by_role("heading", level=2)).to_be_in_viewport()
        page.locator(".mc-stage").evaluate("stage => stage.scrollIntoView()")
        stage, figures, foot = (
            page.locator(part).bounding_box() for part in (".mc-stage", ".mc-figures", ".mc-foot")
        )
        assert figures["y"] + figures["height"] - stage["y"] <= 720 - foot["height"], address
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, address
        if address != "10":
            expect(page.get_by_role("button", name="Next")).to_be_in_viewport(ratio=1)
            page.get_by_role("button", name="Next").tap()


def test_present_mode_fits_every_step_and_obeys_a_clicker(visit, file):
    page = visit(f"{file}?present=true")
    present_every_step(page)
    page.keyboard.press("Escape")
    page.keyboard.press("PageDown")
    assert page.url == f"{file}?step=8"
    press(page, "Present")
    assert page.url == f"{file}?step=8&present=true"


def test_a_term_opens_the_glossary_and_the_step_keeps_its_state(visit, file):
    page = visit(file)
    vertex(page, 14).click()
    term = page.get_by_role("link", name="optimum")
    expect(term).to_have_attribute("title", re.compile("The largest cut"))
    term.press("Enter")
    expect(page.get_by_role("dialog").locator("[aria-current=true] dt")).to_have_text("Optimum")
    expect(page.locator("#glossary-optimum")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(term).to_be_focused()
    expect_cut(page, np.arange(18) == 13)
    assert page.url == file
    press(page, "Glossary")
    expect(page.get_by_role("dialog")).to_contain_text("Distortion")


def test_a_picture_is_saved_and_a_formula_is_drawn(visit, file):
    page = visit(f"{file}?step=4")
    above, below = (page.locator("mfrac > *").nth(part).bounding_box() for part in (0, 1))
    assert above["y"] + above["height"] <= below["y"]
    for name, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG")):
        with page.expect_download() as offered:
            page.get_by_role("button", name=name).first.click()
        assert offered.value.path().read_bytes().startswith(start)


def test_play_is_in_the_file(visit, file):
    page = visit(f"{file}?step=4&view=play&edges=0-1,1-2,2-0", offline=True)
    expect(page.locator("[data-figure=optimum]")).to_have_text("2")
    press(page, "Back to the lesson")
    arrive(page, "4")
    press(page, "Draw your own")
    expect(page.locator("[data-figure=bound]")).to_contain_text("2.25")
    page.go_back()
    arrive(page, "4")


def test_the_steps_turn_in_a_frame_that_has_no_address_of_its_own(visit, tmp_path):
    (site := tmp_path / "site.html").write_text(
        '<iframe sandbox="allow-scripts" width="1200" height="700"></iframe>'
    )
    page = visit(site.as_uri())
    page.locator("iframe").evaluate("(frame, file) => { frame.srcdoc = file; }", lesson_file())
    lesson = page.frame_locator("iframe")
    lesson.get_by_role("button", name="Next").click()
    arrive(lesson, "2")
