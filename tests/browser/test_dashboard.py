import pytest
from playwright.sync_api import expect

from maxcut_core import METHODS
from tests.support.server import pick

PLOT = "document.querySelector('.js-plotly-plot')"
PLACES = (
    f"[...{PLOT}.querySelectorAll('.scatterlayer .point')].map(p => p.getAttribute('transform'))"
)
FRAMES = "async count => { while (count--) await new Promise(requestAnimationFrame); }"
# A value, once it has stayed the same for some frames. The 3D camera eases into its place.
AT_REST = """async () => {
    for (let same = 0, before; ; await new Promise(requestAnimationFrame)) {
        const now = JSON.stringify(%s);
        [same, before] = [now === before ? same + 1 : 0, now];
        if (same === 5) return JSON.parse(now);
    }
}"""


def test_a_trajectory_plays_without_the_server_and_offline_and_saves(visit, tmp_path):
    page = visit("/trajectory")
    plays_on_fixed_axes(page)
    assert not page.sent
    for kind, mark in (("SVG", b"<svg"), ("PNG", b"\x89PNG")):
        with page.expect_download() as download:
            page.get_by_role("button", name=f"Download K-MeansNM on G43 as {kind}").click()
        assert download.value.path().read_bytes().startswith(mark)
    with page.expect_download() as download:
        page.get_by_role("button", name="Animation (HTML)").click()
    download.value.save_as(tmp_path / "scene.html")
    offline = visit((tmp_path / "scene.html").as_uri(), offline=True)
    offline.wait_for_selector("[data-drawn]")
    plays_on_fixed_axes(offline)


def plays_on_fixed_axes(page):
    slider, axes = page.get_by_role("slider", name="Step"), f"{PLOT}._fullLayout.xaxis.range"
    slider.fill("0")
    start, limits = page.evaluate(PLACES), page.evaluate(axes)
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("document.querySelector('.mx-bar input').value >= 2")
    page.get_by_role("button", name="Pause").click()
    paused = page.evaluate(PLACES)
    assert len(set(paused) - set(start)) >= 40
    page.evaluate(FRAMES, 5)
    assert page.evaluate(PLACES) == paused
    assert page.evaluate(axes) == limits


def test_a_clicked_run_and_other_settings_go_in_the_address_and_survive_page_changes(visit):
    page = visit("/trajectory?runs=5")
    starts = page.locator(".scatterlayer .trace", has=page.locator(".point:nth-child(5)")).last
    starts.locator(".point").nth(3).click(force=True)
    expect(page.get_by_text("Run 4: cut")).to_be_visible()
    assert "run=4" in page.url

    page.get_by_role("button", name="Figure 1b: G31").click()
    expect(page.get_by_text("On G31, K-MeansNM")).to_be_visible()
    pick(page, "Method", "Fuzzy")
    expect(page.get_by_text("On G31, Fuzzy")).to_be_visible()
    page.get_by_role("link", name="Compare").click()
    expect(page.get_by_text("Cuts on G31")).to_be_visible()
    assert "graph=G31" in page.url
    assert "method=Fuzzy" in page.url
    with page.expect_download() as download:
        page.get_by_role("button", name="Table (CSV)").click()
    rows = download.value.path().read_text().splitlines()
    assert len(rows) == 1 + 2 * len(METHODS)  # with the walk too
    page.go_back()
    expect(page.get_by_text("On G31, Fuzzy cuts")).to_be_visible()


def test_the_3d_view_turns_and_keeps_its_camera_while_playing(visit):
    page = visit("/vectors?graph=G14&view=3D")
    page.wait_for_selector("[data-drawn^=Vectors]")
    camera = f"{PLOT}._fullLayout.scene._scene.getCamera().eye"
    before, box = page.evaluate(camera), page.locator(".js-plotly-plot").first.bounding_box()
    page.mouse.move(box["x"] + 300, box["y"] + 250)
    page.mouse.down()
    page.mouse.move(box["x"] + 420, box["y"] + 280, steps=6)
    turned = page.evaluate(AT_REST % camera)
    page.mouse.up()
    page.evaluate(AT_REST % camera)
    assert turned != pytest.approx(before, abs=0.1)
    page.get_by_role("slider", name="Step").fill("0")
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("document.querySelector('.mx-bar input').value >= 2")
    assert page.evaluate(camera) == pytest.approx(turned, abs=0.02)
