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


def test_the_page_says_whether_text_or_file_is_scored(visit, tmp_path):
    (path := tmp_path / "path.txt").write_text("a b 1\nb c 2\nc d 4\nd e 8")
    (mine := tmp_path / "mine.txt").write_text("e")
    page = visit("/graphs?source=Upload&graph=triangle")
    page.locator("input[type=file]").set_input_files(path)
    expect(page.get_by_text("15, proved optimal")).to_be_visible(timeout=120_000)
    settle(page)

    def check(cut, scored=None):
        page.get_by_role("button", name="Check it").click()
        settle(page)
        expect(page.get_by_text(f"Your cut is {cut},")).to_be_visible()
        if scored:
            expect(page.get_by_role("radio", name=scored)).to_be_checked()

    page.get_by_role("textbox", name="Your cut").fill("a")
    check(1)
    page.get_by_role("button", name="Or upload it").click()
    page.locator("input[type=file]").set_input_files(mine)
    expect(page.get_by_text("Your cut is 8,")).to_be_visible()
    page.keyboard.press("Escape")
    check(8, "the file")
    page.get_by_role("textbox", name="Your cut").fill("b")
    check(3, "the typed text")
    page.reload()
    settle(page)
    expect(page.get_by_role("textbox", name="Your cut")).to_have_value("b")
    page.get_by_role("radiogroup").get_by_text("the file").click()
    check(8, "the file")
