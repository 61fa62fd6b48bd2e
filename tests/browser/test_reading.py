import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

EITHER = "4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6\n"


def upload(page, file):
    page.locator("input[type=file]").set_input_files(file)


def test_one_click_chooses_between_two_readings(visit, tmp_path):
    (file := tmp_path / "either.txt").write_text(EITHER)
    page = visit("/graphs?source=Upload&graph=triangle")
    upload(page, file)
    expect(page.get_by_text("4 vertices, 5 edges, total weight 20")).to_be_visible()
    expect(page.get_by_text("5 vertices, 6 edges, total weight 21")).to_be_visible()
    page.get_by_role("button", name="Choose").first.click()
    page.wait_for_url("**/solve*")
    expect(page.get_by_text("Read as G-set text")).to_be_visible()


def test_the_uploader_follows_a_limit_above_streamlits_own(visit, tmp_path):
    with (file := tmp_path / "padded.txt").open("wb") as stream:
        stream.writelines([b"a b\nb c\n", *[b"\n" * 2**20] * 205])
    page = visit("/graphs?source=Upload&graph=triangle")
    expect(page.get_by_text("250MB per file")).to_be_visible()
    upload(page, file)
    expect(page.get_by_text("Read as an edge list")).to_be_visible(timeout=120_000)
    file.unlink()
