import json

from playwright.sync_api import expect

from tests.support.server import pick, settle

HOSTILE = "source,target\n=1+1,<b>x</b>\n<b>x</b>,[a](b)\n[a](b),=1+1\n"


def test_an_upload_reaches_other_pages_as_text_and_stays_private(visit, tmp_path):
    (file := tmp_path / "[link](x) *b*.csv").write_text(HOSTILE)
    page = visit("/graphs?source=Upload")
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_text("The best cut of [link](x) *b* is")).to_be_visible()
    page.get_by_role("link", name="Vectors").click()
    expect(page.get_by_text("The vectors of [link](x) *b* span")).to_be_visible()
    settle(page)
    hovers = set()
    for point in page.locator(".js-plotly-plot").nth(1).locator(".scatterlayer .point").all():
        point.hover(force=True)
        page.wait_for_timeout(300)
        hovers.add(page.locator(".hovertext").last.text_content().partition(",")[0])
    assert hovers == {"Vertex =1+1", "Vertex <b>x</b>", "Vertex [a](b)"}

    page.get_by_text("Take it away").click()
    pick(page, "Results of K-MeansNM as", "json")
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Partition").first.click()
    assert download.value.suggested_filename == "link-x-b-K-MeansNM-partition.json"
    assert json.loads(download.value.path().read_text())["partition"][0]["vertex"] == "=1+1"

    page.reload()
    expect(page.get_by_text("The vectors of [link](x) *b* span")).to_be_visible()
    stranger = visit(page.url)
    expect(stranger.get_by_text("private to the browser")).to_be_visible()
    expect(stranger.get_by_text("The vectors of G43")).to_be_visible()


def test_a_generated_graph_is_its_link(visit):
    page = visit("/graphs?source=Generate")
    page.get_by_text("Planted", exact=True).click()
    expect(page.get_by_text("The planted cut is 270")).to_be_visible()
    page.get_by_role("slider").press("ArrowRight")
    expect(page.get_by_text("The planted cut is 267")).to_be_visible()
    settle(page)
    expect(visit(page.url).get_by_text("The planted cut is 267")).to_be_visible()


def click_cell(page, column_share, row):
    box = page.locator("canvas").first.bounding_box()
    page.mouse.click(box["x"] + column_share * box["width"], box["y"] + 52 + 35 * row)


def type_in_cell(page, column_share, row, text):
    settle(page)
    page.wait_for_timeout(500)
    click_cell(page, column_share, row)
    page.wait_for_timeout(300)
    page.keyboard.press("Enter")
    page.locator(".gdg-input").fill(text)
    page.wait_for_timeout(300)
    page.keyboard.press("Enter")


def test_pick_from_the_catalog_and_edit(visit):
    page = visit("/graphs")
    click_cell(page, 0.1, 0)
    expect(page.get_by_text("Every page now shows triangle")).to_be_visible()
    page.get_by_text("Edit", exact=True).click()
    expect(page.get_by_text("Add an edge")).to_be_visible()
    for row, weight, shown in ((0, "5", "1 to 5"), (2, "-2,5", "−2.5 to 5")):
        type_in_cell(page, 0.9, row, weight)
        expect(
            page.get_by_text(f"triangle edited: 3 vertices, 3 edges, weights {shown}")
        ).to_be_visible()


def test_an_edit_leaves_the_original_and_makes_one_copy(visit):
    page = visit("/graphs?source=Edit&graph=petersen")
    for _ in range(2):
        type_in_cell(page, 0.9, 0, "7")
        expect(page.get_by_text("shows petersen edited: 10 vertices")).to_be_visible()
        settle(page)
        pick(page, "Graph", "petersen · small")
        settle(page)
        expect(page.get_by_text("shows petersen: 10 vertices, 15 edges, unit")).to_be_visible()
    page.get_by_role("combobox", name="Graph", exact=True).click()
    page.get_by_role("combobox", name="Graph", exact=True).fill("petersen edited")
    expect(page.get_by_role("option")).to_have_count(1)
