from playwright.sync_api import expect

from tests.support.server import pick, settle

# 2a − b − 3c + 2(−2ab + bc): the minimum is −4, at 1 1 1, and the maximum 2, at 1 0 0.
TRIANGLE = "3 5\n1 1 2\n2 2 -1\n3 3 -3\n1 2 -2\n2 3 1\n"


def test_a_model_is_solved_checked_downloaded_and_shared(visit, tmp_path):
    (tmp_path / "mine.txt").write_text(TRIANGLE)
    page = visit("/graphs?source=Upload")
    pick(page, "Problem", "QUBO")
    settle(page)
    page.locator("input[type=file]").set_input_files(tmp_path / "mine.txt")
    expect(page.get_by_text("objective is −4, proved optimal")).to_be_visible(timeout=120_000)
    expect(page.get_by_text("off the diagonal counts twice")).to_be_visible()
    expect(page.get_by_text("Rounding lost").last).to_be_visible(timeout=120_000)
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Assignment").click()
    assert download.value.path().read_text().split() == ["variable,value", "1,1", "2,1", "3,1"]
    page.get_by_role("textbox", name="Your assignment").fill("000")
    page.get_by_role("button", name="Check it").click()
    expect(page.get_by_text("Your objective is 0, 4 above the optimum")).to_be_visible()
    page.get_by_role("button", name="Share").click()
    page.get_by_role("button", name="Store it and make a link").click()
    other = visit(page.locator("code", has_text="shared-").inner_text())
    expect(other.get_by_text("objective is −4, proved optimal")).to_be_visible()
