"""The lesson on its page. What needs no server is in test_lesson_file.py."""

import re

import pytest
from playwright.sync_api import expect

from maxcut_core.offline.lesson import lesson_file
from maxcut_core.teaching.contents import STEPS
from tests.support.lesson import arrive, go, present_every_step, press
from tests.support.server import settle


def test_the_steps_cost_the_server_nothing(visit):
    page, requests = visit("/learn?step=3"), []
    page.on("request", lambda request: requests.append(request.url))
    page.get_by_role("slider", name="Angle", exact=True).fill("45")
    press(page, "Keep this line")
    for address in STEPS:
        go(page, address)
    press(page, "Back")
    page.get_by_role("link", name="bound").first.click()
    expect(page.get_by_role("dialog").locator("[aria-current=true] dt")).to_have_text("Bound")
    page.keyboard.press("Escape")
    assert not page.sent
    assert not [url for url in requests if "/static/" not in url]
    assert not page.evaluate("window.maxcutPlotly")

    with page.expect_download() as offered:
        press(page, "Download")
    assert offered.value.path().read_text("utf-8") == lesson_file()
    go(page, "2")
    page.go_back()
    arrive(page, "9")
    page.reload()
    arrive(page, "9")
    expect(page).to_have_url(re.compile(r"step=9&angle=45$"))


@pytest.mark.slow
def test_present_mode_keeps_the_place_and_obeys_a_clicker(visit):
    page = visit("/learn?step=3&angle=40")
    go(page, "1")
    press(page, "Present")
    expect(page.get_by_test_id("stHeader")).to_be_hidden()
    settle(page)
    expect(page).to_have_url(re.compile(r"\?angle=40&present=true&step=1$"))
    present_every_step(page)
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("stHeader")).to_be_visible()
    settle(page)
    expect(page).to_have_url(re.compile(r"learn\?angle=40&step=8$"))
    arrive(page, "8")


@pytest.mark.slow
def test_a_link_leads_to_its_page_and_both_ways_back_find_the_step(visit):
    page = visit("/learn?step=3")
    go(page, "9")
    page.locator(".mc-link").first.click()
    expect(page).to_have_url(re.compile(r"/solve\?graph=lecture$"))
    settle(page)
    page.get_by_role("link", name="Learn").click()
    arrive(page, "9")
    go(page, "2")
    page.get_by_role("link", name="Home").click()
    expect(page.get_by_text("Learn it")).to_be_visible()
    page.go_back()
    arrive(page, "2")


def test_home_plays_and_passes_the_addresss_graph_on(visit):
    page = visit("/?graph=petersen")
    expect(page.get_by_role("slider", name="Step")).not_to_have_value("0")  # it plays by itself
    page.get_by_role("slider", name="Step").fill("4")
    expect(page.get_by_text("24 of the 30 edges")).to_be_visible()
    expect(page.locator(".mc-overview .mc-cut")).to_have_count(24)
    expect(page.get_by_role("link", name="Play with it")).to_have_attribute(
        "href", re.compile("play")
    )
    page.get_by_role("link", name="Learn it").click()
    arrive(page, "1")
    page.get_by_role("link", name="Home").click()
    expect(page.get_by_text("best cut of petersen")).to_be_visible()
    page.get_by_role("link", name="Explore the paper").click()
    expect(page.get_by_text("On petersen")).to_be_visible()
