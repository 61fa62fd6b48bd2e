from playwright.sync_api import expect

from tests.support.server import ROOT, settle


def test_a_mean_chooses_the_method_and_a_graph_opens_in_trajectory(visit):
    page = visit("/benchmark?family=toroidal&weights=positive")
    page.locator(".mx-figure").last.locator(".point").nth(1).click(force=True)
    expect(page.get_by_text("On 3 graphs, K-MeansNM")).to_have_count(0)
    settle(page)
    method = page.url.partition("method=")[2].partition("&")[0]
    page.locator(".mx-figure").first.locator(".point").last.click(force=True)
    expect(page.get_by_text(f"On G50, {method} cuts")).to_be_visible()
    assert "/trajectory" in page.url
    assert "graph=G50" in page.url


def test_a_plugins_sweep_opens_on_its_verdict_and_outlives_a_reload(visit):
    page = visit("/benchmark?results=your+CSV")
    page.get_by_role("button", name="Choose a file").click()
    page.locator("input[type=file]").set_input_files(ROOT / "examples/clusterers.csv")
    expect(page.get_by_text("Ward loses to K-MeansNM")).to_be_visible()
    page.reload()
    expect(page.get_by_text("Ward loses to K-MeansNM")).to_be_visible()


def test_the_longest_views_fit_two_screens(visit):
    page = visit("/benchmark?figure=Equal+time&method=Squeeze")
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight") <= 2 * 768
    page.get_by_role("radio", name="Claims").click()
    page.locator(".st-key-claims table").first.wait_for()
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight") <= 2 * 768
