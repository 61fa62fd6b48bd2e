from playwright.sync_api import expect


def test_clicking_a_graph_opens_it_in_trajectory(visit):
    page = visit("/benchmark?family=toroidal&weights=positive")
    page.locator(".subplot.x2y2 .point").last.click(force=True)
    expect(page.get_by_text("On G50, K-Means2N cuts")).to_be_visible()
    assert "/trajectory" in page.url
    assert "graph=G50" in page.url


def test_a_sweeps_csv_loads(visit, maxcut, tmp_path):
    maxcut("sweep", "karate", "K5", "--seeds", 2, "--jobs", 1, "--out", tmp_path / "mine.csv")
    page = visit("/benchmark?results=your+CSV")
    page.get_by_role("button", name="Choose a file").click()
    page.locator("input[type=file]").set_input_files(tmp_path / "mine.csv")
    expect(page.get_by_text("On 2 graphs, K-MeansNM")).to_be_visible()
