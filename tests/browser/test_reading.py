import pytest
from playwright.sync_api import expect

from tests.support.server import pick, settle

pytestmark = pytest.mark.slow

EITHER = "4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6\n"
PATH = "a b 1\nb c 2\nc d 4\nd e 8\n"
MATRIX = "0 -3 0 1\n-3 0 2 0\n0 2 0 -5\n1 0 -5 0\n"  # the least of xᵀQx is −10, at 1 1 1 1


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


def solved(page, file, answer):
    upload(page, file)
    expect(page.get_by_text(f"{answer}, proved optimal")).to_be_visible(timeout=120_000)
    settle(page)


def back_to_upload(page):
    page.get_by_role("button", name="Read it another way").click()
    expect(page.get_by_role("combobox", name="Read as")).to_be_visible()
    settle(page)


@pytest.mark.parametrize("problem_first", [True, False])
def test_a_qubo_leaves_the_graph_before_it_untouched(visit, tmp_path, problem_first):
    (first := tmp_path / "first.txt").write_text(PATH)
    (matrix := tmp_path / "matrix.txt").write_text(MATRIX)
    page = visit("/graphs?source=Upload&graph=triangle")
    solved(page, first, "is 15")
    back_to_upload(page)
    if problem_first:
        pick(page, "Problem", "QUBO")
        settle(page)
        solved(page, matrix, "objective is −10")
        back_to_upload(page)
    else:
        solved(page, matrix, "is 3")
        back_to_upload(page)
        pick(page, "Problem", "QUBO")
        page.get_by_role("button", name="Apply it to matrix").click()
    expect(page.get_by_text("Read as a QUBO")).to_be_visible()
    settle(page)
    page.reload()
    expect(page.get_by_text("Set for matrix alone")).to_be_visible()
    settle(page)
    pick(page, "Graph", "first")
    expect(page.get_by_text("shows first: 5 vertices, 4 edges")).to_be_visible()
    expect(page.get_by_text("Say how to read first")).to_be_visible()
    expect(page.get_by_text("Set for")).to_have_count(0)


def test_a_warnings_suggestion_is_a_button(visit, tmp_path):
    (file := tmp_path / "loop.txt").write_bytes((PATH + "e é 1\nc c -2\n").encode("cp1252"))
    page = visit("/graphs?source=Upload&graph=triangle")
    solved(page, file, "is 16")
    page.get_by_role("button", name="Read it as a QUBO").click()
    expect(page.get_by_text("objective is −2, proved optimal")).to_be_visible()
    settle(page)
    page.get_by_role("button", name="Name its encoding").click()
    page.get_by_role("textbox", name="Encoding").fill("latin-1")
    page.keyboard.press("Enter")
    expect(page.get_by_text("“Encoding: latin-1”")).to_be_visible()
    expect(page.get_by_text("was assumed")).to_have_count(0)
