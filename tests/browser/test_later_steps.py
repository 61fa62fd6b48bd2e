"""The lesson from clustering on, in the file that needs no server."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from maxcut_core.cli import main
from maxcut_core.teaching.bundle import stored
from maxcut_core.teaching.step import ANGLES, STARTS
from tests.support import plain_lesson as plain

STEPS = "5", "5b", "6", "6b", "7", "8", "9", "10"
# Drawing takes nearly all the time, so the pictures show only for a line of each kind.
DRAWN = [5, 11, 15, 40, 93, 130, 170, 185, 195, 359]


@pytest.fixture(scope="module")
def lesson(tmp_path_factory):
    file = tmp_path_factory.mktemp("lesson") / "lesson.html"
    main(["lesson", "--out", str(file)])
    return file.as_uri()


@pytest.fixture
def step(visit, lesson):
    def open_step(query, **options):
        page = visit(f"{lesson}?step={query}", **options)
        page.wait_for_selector(".mc-stage svg text")
        return page

    return open_step


def expected_cut(address, angle, start):
    if angle not in DRAWN or address == "5b":
        return None
    path = plain.walk(angle, start)
    if address == "9":
        return 24
    return plain.cut({"5": path[0], "8": plain.squeezed(angle)}.get(address, path[-1]))


@pytest.mark.parametrize("address", ["5", "5b", "6", "6b", "8", "9"])
def test_every_question_is_open_and_can_be_answered_for_every_line_and_start(step, address):
    starts = STARTS if address in ("6", "6b", "9") else STARTS[:1]
    page = step(address, reduced_motion="reduce")
    script = Path(__file__).with_name("every_line.js").read_text("utf-8")
    seen = iter(page.evaluate(script, {"step": address, "starts": starts, "drawn": DRAWN}))
    for angle in ANGLES:
        for start in starts:
            wanted = {"angle": angle, "start": start, "cut": expected_cut(address, angle, start)}
            assert next(seen) == wanted | {"open": True, "answered": True, "broken": False}


def test_an_example_replaces_our_line_only_when_it_is_kept(step):
    page = step("5&angle=40")
    page.get_by_role("button", name="Stuck").click()
    page.get_by_role("button", name="Play", exact=True).last.click()
    expect(page.locator(".mc-question output")).to_contain_text("the cut stays at 22")
    assert "angle=40" in page.url
    page.get_by_role("button", name="Keep line").click()
    assert page.evaluate("new URLSearchParams(location.search).get('angle')") == "5"


def test_loops_are_picked_by_pointer_and_keys_and_never_share_an_edge(step):
    page, data = step("9"), stored("proof")["data"]
    loops, bound = page.locator(".mc-loop"), page.locator('[data-figure="bound"]')
    page.get_by_role("button", name="Loop 3, 14, 4").click()
    page.get_by_role("button", name="Loop 4, 14, 5").press("Enter")
    expect(bound).to_have_text("29")
    expect(page.locator(".mc-question output")).to_contain_text("share an edge")
    page.get_by_role("button", name="Loop 4, 14, 5").press("Space")
    expect(bound).to_have_text("30")
    for loop in data["enough"]["values"][0]:
        loops.nth(loop).press("Enter")
    expect(page.locator(".mc-right output")).to_contain_text("Proved")


def test_the_large_graph_plays_by_itself_to_its_best_cut(step):
    page = step("7")
    expect(page.locator(".mc-chart").first).to_contain_text("Best, ")


@pytest.mark.parametrize("choices", ["angle=40", "angle=5&start=One+side"])
def test_in_present_mode_every_step_fits_the_screen(step, choices):
    page = step(f"5&present=true&{choices}")
    for address in STEPS:
        expect(page.locator(".mc-lesson")).to_have_attribute("data-at", address)
        for slider in page.get_by_role("slider", name="Step").all():
            slider.press("End")
        assert page.evaluate("document.documentElement.scrollHeight") <= 768, address
        page.keyboard.press("PageDown")
