import math
import re
from urllib.parse import parse_qs, urlencode, urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

from maxcut_core import load_graph
from maxcut_core.offline.lesson import lesson_file
from tests.support.lesson import SMALLEST_TYPE, press
from tests.support.server import settle

TRIANGLE, FIVE_CYCLE = "0-1,1-2,2-0", "0-1,1-2,2-3,3-4,4-0"
PANELS = ("Draw 1,000 hyperplanes", "Improve this cut", "Why is this a bound?", "Challenges")
PHONE = {"viewport": {"width": 390, "height": 720}, "has_touch": True, "is_mobile": True}


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("play") / "lesson.html"
    path.write_text(lesson_file(), encoding="utf-8")
    return path


@pytest.fixture
def play(visit, file):
    def open_play(device=None, **address):
        query = urlencode({"view": "play"} | address)
        page = visit(f"{file.as_uri()}?{query}", reduced_motion="reduce", **(device or {}))
        expect(figure(page, "bound")).to_be_attached()
        expect(figure(page, "bound")).to_be_visible(visible=address != {"edges": ""})
        return page

    return open_play


def figure(page, name):
    return page.locator(f"[data-figure={name}]")


def expect_figures(page, **texts):
    for name, text in texts.items():
        expect(figure(page, name)).to_have_text(text)


def in_address(page, name):
    return parse_qs(urlsplit(page.url).query, keep_blank_values=True).get(name, [None])[0]


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def vertex(page, number, picture="graph"):
    return page.locator(f".mc-play-{picture} [data-vertex='{number}']")


def between(page, u, v):
    (x, y), (a, b) = middle(vertex(page, u)), middle(vertex(page, v))
    return (x + a) / 2, (y + b) / 2


def hold(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)


def headline(page):
    return page.locator(".mc-play-headline")


def knob(page):
    return page.get_by_role("slider", name="The hyperplane")


def is_in_view(page, selector):
    box = page.locator(selector).bounding_box()
    return box["y"] >= -1 and box["y"] + box["height"] <= page.viewport_size["height"] + 1


def test_the_examples_have_their_known_figures(play):
    page = play()
    for example, optimum, bound in [
        ("Triangle", "2", "2.25"),
        ("K4", "4", "4"),
        ("Petersen", "12", "12.5"),
        ("The lesson's graph", "24", "25.22"),
        ("5-cycle", "4", "4.523"),  # 4.52254, rounded up
    ]:
        page.get_by_label("Example").select_option(label=example)
        expect_figures(page, optimum=optimum, bound=bound)
        if example == "K4":
            expect(page.get_by_text("many optimal sets of vectors")).to_be_visible()
        if example == "Petersen":  # its vectors fill four dimensions evenly
            expect(page.get_by_text("75 % shown")).to_be_visible()
    expect_figures(page, cut="4", expected="4")
    press(page, "Why is this a bound?")
    expect(page.locator(".mc-badge")).to_have_text(["0.9045"] * 5)


def test_drawing_with_the_mouse_lands_in_the_address_and_can_be_undone(play):
    page = play(edges=FIVE_CYCLE)
    vertex(page, 0).click()
    vertex(page, 2).click()
    expect_figures(page, optimum="5")
    page.mouse.click(*between(page, 0, 2))
    press(page, "Flip sign")
    assert in_address(page, "edges") == f"{FIVE_CYCLE},0-2:-1"
    expect_figures(page, optimum="4")
    before, (x, y) = in_address(page, "places"), middle(vertex(page, 3))
    hold(page, (x, y), (x, y - 40))
    page.mouse.up()
    assert in_address(page, "places") != before

    address = page.url
    for _ in range(3):
        press(page, "Undo")
    assert in_address(page, "edges") == FIVE_CYCLE
    expect_figures(page, bound="4.523")
    for _ in range(3):
        page.keyboard.press("Control+Shift+Z")
    assert page.url == address
    bound = figure(page, "bound").text_content()
    page.reload()
    expect_figures(page, optimum="4", bound=bound)


def test_drawing_from_nothing_with_the_keys(play):
    page = play(edges="")
    for _ in range(3):
        page.get_by_role("button", name="Add vertex").press("Enter")
    assert in_address(page, "vertices") == "3"
    vertex(page, 0).focus()
    for key in ["Enter", "ArrowRight", "Enter"] * 3:
        page.keyboard.press(key)
    assert in_address(page, "edges") == TRIANGLE
    expect_figures(page, optimum="2", bound="2.25")
    page.keyboard.press("Delete")
    expect_figures(page, optimum="1", bound="1")


def test_on_a_phone_a_finger_draws_and_controls_share_the_screen_with_their_pictures(play):
    page = play(PHONE, edges=FIVE_CYCLE)
    vertex(page, 0).tap()
    vertex(page, 2).tap()
    expect_figures(page, optimum="5")
    assert is_in_view(page, ".mc-play-graph") and is_in_view(page, ".mc-play-figures")
    for panel in PANELS:
        page.get_by_role("button", name=panel).tap()
        assert is_in_view(page, ".mc-play-pictures") and is_in_view(page, ".mc-play-panels"), panel
        assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_pulled_vector_springs_back_and_the_cut_follows_the_hyperplane(play):
    page = play(edges=TRIANGLE)
    home = middle(vertex(page, 0, "vectors"))
    hold(page, home, middle(vertex(page, 1, "vectors")))
    expect(headline(page)).to_contain_text("score falls from 2.25 to 1.5")
    page.mouse.up()
    assert math.dist(middle(vertex(page, 0, "vectors")), home) < 1

    page.get_by_label("Example").select_option("lecture")
    graph, cuts = load_graph("lecture"), set()
    x, y = middle(page.locator(".mc-play-vectors .mc-origin"))
    hold(page, middle(knob(page)), (x + 90, y))
    for degrees in range(0, 180, 15):
        angle = math.radians(degrees)
        page.mouse.move(x + 90 * math.cos(angle), y + 90 * math.sin(angle))
        sides = page.locator(".mc-play-graph [data-vertex]").evaluate_all(
            "all => all.map(each => each.classList.contains('mc-side-b'))"
        )
        cuts.add(cut := graph.cut_value(sides))
        expect_figures(page, cut=f"{cut:.0f}")
    assert len(cuts) > 1


def test_hyperplanes_and_methods(play):
    page = play()
    start = int(figure(page, "cut").text_content())
    press(page, "Improve this cut")
    for method in ("2-means", "Walk", "Squeeze"):
        press(page, method)
        expect_figures(page, cut=str(start))
        page.get_by_role("slider", name="Step").press("End")
        expect(headline(page)).to_contain_text(f"where the hyperplane cut {start}")
        assert int(figure(page, "cut").text_content()) > start
    press(page, "Draw 1,000 hyperplanes")
    said = page.get_by_text("1,000 hyperplanes cut").text_content()
    mean = float(re.search(r"cut (\S+) on average", said)[1])
    assert mean == pytest.approx(float(figure(page, "expected").text_content()), abs=0.2)
    press(page, "Show best")
    expect_figures(page, cut="17", optimum="17")


def test_every_challenge_is_open_at_first_and_can_be_solved(play):
    page = play()
    press(page, "Challenges")

    def solved():
        return page.locator("[data-solved]").evaluate_all("a => a.map(e => e.dataset.challenge)")

    assert solved() == []
    for _ in range(60):  # half a turn
        knob(page).press("ArrowRight")
        if solved():
            break
    assert solved() == ["worse"]
    page.get_by_label("Example").select_option("triangle")
    expect(page.locator("[data-solved]")).to_have_count(2)
    assert "gap" in solved()
    for edge in ((0, 1), (1, 2)):
        page.mouse.click(*between(page, *edge))
        press(page, "Raise the weight")
    page.get_by_label("Example").select_option("petersen")
    expect(page.get_by_text("5 of 5 solved")).to_be_visible()


def test_the_worker_proves_an_optimum_and_a_larger_graph_has_a_best_found(play):
    def triangles(count):  # in a chain: each loses one edge, which the bound is far from proving
        return ",".join(f"{i}-{i + 1},{i + 1}-{i + 2},{i}-{i + 2}" for i in range(0, 2 * count, 2))

    page = play(edges=triangles(10))
    expect(headline(page)).to_contain_text("The optimum is 20")
    page = play(edges=triangles(14))
    expect(headline(page)).to_contain_text("The best cut found is 28")
    expect(page.locator(".mc-play-figures")).to_contain_text("Best found")


def test_a_bad_address_says_why_and_is_not_lost(play):
    page = play(edges="0-1,1-<b>2</b>")
    expect(page.get_by_role("alert")).to_contain_text("“1-<b>2</b>” is not an edge")
    page.get_by_label("Example").select_option("triangle")
    expect(page.get_by_role("alert")).to_be_hidden()
    page.go_back()
    assert in_address(page, "edges") == "0-1,1-<b>2</b>"


def test_labels_stay_text_and_the_saved_file_is_read_back_whole(play, tmp_path):
    page = play(edges="0-1,2-0:-1.5", vertices=4, labels="<i>a</i>,b%2Cc,1,alone")
    expect(page.locator(".mc-play-graph")).to_contain_text("<i>a</i>")
    expect(page.get_by_role("button", name="Solve")).to_have_count(0)
    with page.expect_download() as saving:
        press(page, "Save")
    saving.value.save_as(path := tmp_path / saving.value.suggested_filename)
    graph = load_graph(path)
    assert (graph.labels, graph.warnings) == (("<i>a</i>", "b,c", "1", "alone"), ())
    assert graph.adjacency.toarray()[0].tolist() == [0, 1, -1.5, 0]
    assert graph.m == 2


@pytest.mark.parametrize("present", ["false", "true"])
def test_all_of_it_fits_one_screen(play, present):
    page = play(present=present)
    for panel in PANELS:
        press(page, panel)
        assert page.evaluate("document.documentElement.scrollHeight") <= 768, panel
        assert is_in_view(page, ".mc-play-panels"), panel
        size, text = page.evaluate(SMALLEST_TYPE)
        assert present == "false" or size >= 20, text


@pytest.mark.slow
def test_the_server_only_offers_the_sidebars_graph_and_takes_the_drawing(visit):
    page = visit("/graphs?graph=karate")
    page.get_by_role("link", name="Play").click()
    page.get_by_label("Example").select_option("K4")
    page.get_by_label("Example").select_option(label="karate (from the sidebar)")
    edges = nx.karate_club_graph().number_of_edges()
    expect(page.locator(".mc-play-graph")).to_contain_text(f"34 vertices, {edges} edges")
    expect(page.get_by_test_id("stSidebar")).to_be_hidden()
    settle(page)

    page.sent.clear()
    page.get_by_label("Example").select_option("5-cycle")
    vertex(page, 0).click()
    vertex(page, 2).click()
    for panel in PANELS:
        press(page, panel)
    expect_figures(page, optimum="5")
    assert is_in_view(page, ".mc-play")
    assert not page.sent

    drawn = in_address(page, "edges")
    press(page, "Present")
    press(page, "Stop presenting")
    settle(page)
    assert in_address(page, "edges") == drawn
    keys = set()
    for destination in ("Solve", "Trajectory", "Compare", "Vectors"):
        press(page, destination)
        expect(page).to_have_url(re.compile(f"/{destination.lower()}\\?.*graph=private-"))
        expect(page.get_by_test_id("stSidebar")).to_contain_text("5 vertices, 6 edges")
        expect(page.locator(".js-plotly-plot").first).to_be_visible()
        settle(page)
        keys.add(in_address(page, "graph"))
        page.go_back()
        expect_figures(page, optimum="5")
        settle(page)
        assert in_address(page, "edges") == drawn
    assert len(keys) == 1  # the same drawing is kept once
