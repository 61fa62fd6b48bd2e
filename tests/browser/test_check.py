from playwright.sync_api import expect

from tests.support.server import settle


def test_the_page_asks_for_the_order_and_says_which_it_used(visit, tmp_path):
    (path := tmp_path / "path.json").write_text('{"7": {"2": 1}, "2": {"5": 2}, "5": {"3": 4}}')
    page = visit("/graphs?source=Upload")
    page.locator("input[type=file]").set_input_files(path)
    expect(page.get_by_text("7, proved optimal")).to_be_visible(timeout=120_000)
    settle(page)
    page.get_by_role("textbox", name="Your cut").fill("1000")
    page.get_by_role("button", name="Check it").click()
    expect(page.get_by_text("Which did you mean?")).to_be_visible()
    expect(page.get_by_text("Your cut is")).to_have_count(0)
    page.get_by_text("in sorted order (2, 3, 5, 7)").click()
    expect(page.get_by_text("Your cut is 3, 4 below the optimum")).to_be_visible()
    expect(page.get_by_text("Read as a side for each vertex, in sorted order")).to_be_visible()
