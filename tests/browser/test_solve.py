import csv

import networkx as nx
from playwright.sync_api import expect

from tests.support.server import settle


def test_an_upload_leads_to_a_proved_cut_that_downloads_and_checks(visit, tmp_path):
    graph = nx.florentine_families_graph()
    nx.write_edgelist(graph, tmp_path / "florence.txt", data=False)
    page = visit("/graphs?source=Upload")
    page.locator("input[type=file]").set_input_files(tmp_path / "florence.txt")
    expect(page.get_by_text("17, proved optimal")).to_be_visible(timeout=120_000)
    expect(page.get_by_text("15 vertices, 20 edges").last).to_be_visible()
    expect(page.locator(".textpoint", has_text="Medici")).to_be_visible()
    page.reload()
    expect(page.get_by_text("Rounding lost").last).to_be_visible()
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Partition").click()
    rows = csv.DictReader(download.value.path().read_text().splitlines())
    assert nx.cut_size(graph, [row["vertex"] for row in rows if row["side"] == "A"]) == 17
    page.get_by_role("textbox", name="Your cut").fill("Medici")
    page.get_by_role("button", name="Check it").click()
    expect(page.get_by_text("Your cut is 6, 11 below the optimum")).to_be_visible()
    expect(page.locator(".ytick", has_text="Your cut")).to_be_visible()


def test_a_search_runs_live_and_stops(visit):
    page = visit("/solve?graph=G22&budget=60+s")
    page.get_by_role("button", name="Keep going").click(timeout=120_000)
    expect(page.get_by_text("Searching ·")).to_be_visible()
    page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
    expect(page.get_by_role("button", name="Keep going")).to_be_visible()
    expect(page.get_by_text("The best cut found on G22 is 13,3")).to_be_visible()
