"""The shared pictures and controls on a page of their own, under mouse, touch and keys."""

import math
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from maxcut_core.offline.modules import script, styles

pytestmark = pytest.mark.slow

PATH = {
    "graph": {"n": 3, "edges": [[0, 1, 1], [1, 2, 2]]},
    "places": [[-1, 0], [0, 1], [1, 0]],
    "sides": [0, 1, 1],
}
CIRCLE = {"vectors": [[0, 1], [0, 1], [0, -1]], "sides": [0, 0, 1], "normal": [0, 1]}
SPHERE = CIRCLE | {"vectors": [[0, 1, 0], [0, 0, 1], [-1, 0, 0]], "normal": [1, 0, 0]}
SHOW = """([maker, callbacks, state]) => {
  window.calls = [];
  const noting = callbacks.map((name) => [name, (...given) => calls.push([name, ...given])]);
  window.part = window[maker](Object.fromEntries(noting));
  document.querySelector(".mc-app").replaceChildren(part.element);
  part.update(state);
}"""
COLLISIONS = """(texts) => {
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const hit = (a, b) => shared(a, b, "left", "right") > 1 && shared(a, b, "top", "bottom") > 4;
  const bad = (box, i) => box.left < -1 || box.right > innerWidth + 1
    || boxes.slice(0, i).some((other) => hit(box, other));
  return texts.filter((_, i) => bad(boxes[i], i)).map((text) => text.textContent);
}"""


@pytest.fixture
def show(visit, tmp_path):
    """Put one part on a phone's page. `calls` lists what it reports."""

    def shown(module, maker, callbacks, state):
        loads = "".join(
            f"{{{script(path)}Object.assign(window, await import(addresses['{path}']));}}"
            for path in (f"parts/{module}.js", "parts/save.js")
        )
        file = tmp_path / "part.html"
        file.write_text(
            '<!doctype html><meta charset="utf-8">'
            f'<style>{styles()}</style><body style="margin:0;height:300vh;font-family:sans-serif">'
            f'<div class="mc-app"></div><script type="module">{loads}</script>',
            "utf-8",
        )
        page = visit(file.as_uri(), viewport={"width": 390, "height": 720}, has_touch=True)
        page.wait_for_function("'savePicture' in window")
        page.evaluate(SHOW, [maker, callbacks, state])
        return page

    return shown


def calls(page):
    return page.evaluate("JSON.parse(JSON.stringify(calls.splice(0)))")


def middle(page, selector):
    box = page.locator(selector).first.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def vertex(page, index):
    return middle(page, f'[data-vertex="{index}"] .mc-shape')


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def swipe(page, start, end):
    """Returns how far the page scrolled."""
    session = page.context.new_cdp_session(page)
    for step in range(7):
        x, y = (a + (b - a) * step / 6 for a, b in zip(start, end, strict=True))
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    return page.evaluate("new Promise((done) => requestAnimationFrame(() => done(scrollY)))")


def edits(page):
    return [edit for _, edit in calls(page)]


@pytest.mark.parametrize("hand", ["mouse", "finger"])
def test_every_edit_by_hand(show, hand):
    page = show("editor", "createEditor", ["onEdit"], PATH)
    tap, pull = (page.mouse.click, drag) if hand == "mouse" else (page.touchscreen.tap, swipe)
    left, top, right = (vertex(page, i) for i in range(3))
    centre = top[0], left[1]

    tap(*centre)
    assert edits(page) == [{"type": "addVertex", "place": pytest.approx([0, 0], abs=0.02)}]
    tap(*left)
    tap(*right)
    assert edits(page) == [{"type": "addEdge", "u": 0, "v": 2}]

    tap((top[0] + right[0]) / 2, (top[1] + right[1]) / 2)
    page.get_by_role("button", name="Flip sign").click()
    page.get_by_role("button", name="Raise the weight").click()
    page.get_by_role("button", name="Delete").click()
    assert edits(page) == [
        {"type": "setWeight", "edge": 1, "weight": -2},
        {"type": "setWeight", "edge": 1, "weight": 3},
        {"type": "deleteEdge", "edge": 1},
    ]

    pull(page, right, left)
    assert edits(page) == [{"type": "addEdge", "u": 2, "v": 0}]
    assert not pull(page, left, (left[0], top[1]))
    (moved,) = edits(page)
    assert (moved["vertex"], moved["place"]) == (0, pytest.approx([-1, 1], abs=0.02))


def test_edits_by_keys_and_a_weight_that_is_refused(show):
    page = show("editor", "createEditor", ["onEdit"], PATH)
    for key in ["Tab", "Enter", "ArrowLeft", "Enter", "Shift+ArrowUp", "Delete"]:
        page.keyboard.press(key)
    assert [edit["type"] for edit in edits(page)] == ["addEdge", "moveVertex", "deleteVertex"]

    for key in ["Enter", "ArrowRight", "Enter"]:
        page.keyboard.press(key)
    field = page.get_by_role("spinbutton")
    for weight in ["0", "", "1e9", "0.00001", "2.5"]:
        field.fill(weight)
        field.press("Enter")
        assert page.get_by_role("alert").is_visible() == (weight != "2.5")
    assert edits(page) == [{"type": "setWeight", "edge": 1, "weight": 2.5}]


def test_a_selection_does_not_outlive_its_graph(show):
    page = show("editor", "createEditor", ["onEdit"], PATH)
    page.mouse.click(*vertex(page, 2))
    expect(page.get_by_role("button", name="Delete")).to_be_visible()
    page.evaluate("(state) => part.update(state)", PATH | {"graph": {"n": 3, "edges": []}})
    expect(page.get_by_role("button", name="Delete")).to_be_hidden()


def test_handles_take_a_finger_and_a_swipe_beside_them_scrolls(show):
    page = show("vectors", "createVectors", ["onNormal", "onPull", "onRelease"], CIRCLE)
    x, y = middle(page, ".mc-origin")
    assert not swipe(page, middle(page, ".mc-knob"), (x + 70, y - 70))
    half = math.sqrt(0.5)
    assert calls(page)[-1] == ["onNormal", pytest.approx([-half, half], abs=0.02), True]
    assert not swipe(page, vertex(page, 2), (x - 100, y))
    assert calls(page)[-2:] == [["onPull", 2, pytest.approx([-1, 0], abs=0.02)], ["onRelease", 2]]
    assert swipe(page, (x + 60, y + 80), (x + 60, y - 80)) > 50
    assert not calls(page)


def test_a_turned_sphere_reports_vectors_in_the_apps_own_axes(show):
    page = show("vectors", "createVectors", ["onNormal", "onPull"], SPHERE)
    before = vertex(page, 1)
    drag(page, (270, 230), (300, 240))
    assert math.dist(vertex(page, 1), before) > 15
    drag(page, vertex(page, 0), vertex(page, 1))
    assert calls(page)[-1] == ["onPull", 0, pytest.approx([0, 0, 1], abs=0.03)]
    page.get_by_role("slider").press("Shift+ArrowLeft")
    ((_, normal, _),) = calls(page)
    assert math.cos(math.radians(15)) - 1e-9 <= normal[0] < 0.99


@pytest.mark.parametrize(
    ("module", "maker", "state"),
    [
        ("vectors", "createVectors", {"vectors": [[1, 0]] * 12}),
        ("vectors", "createVectors", {"vectors": [[1, 0, 0], [0, 1, 0]] * 30}),
        ("graph", "createGraph", PATH | {"labels": ["<b>Ada</b>"] * 3, "badges": ["0.905"] * 3}),
        (
            "ladder",
            "createLadder",
            {"low": 0, "high": 4, "rungs": [{"name": "The expected cut", "value": 4}] * 4},
        ),
        (
            "charts",
            "createHistogram",
            {
                "x": {"title": "Cut", "limits": [0, 4]},
                "bins": [{"value": 3, "count": 9}],
                "marks": [{"name": "optimum", "value": 4}] * 3,
            },
        ),
    ],
)
def test_labels_of_things_that_coincide_stay_apart_and_inside(show, module, maker, state):
    page = show(module, maker, [], state)
    assert page.locator("text").count() > 1
    assert page.locator("text").evaluate_all(COLLISIONS) == []


def test_the_player_runs_to_the_end_and_starts_again(show):
    page = show("player", "createPlayer", [], {"index": 0, "count": 1})
    page.evaluate("""() => {
      const onSeek = (index) => (calls.push(index), player.update({ index, count: 4 }));
      const player = createPlayer({ onSeek, stepMs: 1 });
      part.element.replaceWith(player.element);
      player.update({ index: 0, count: 4 });
    }""")
    for expected in ([1, 2, 3], [0, 1, 2, 3]):
        page.get_by_role("button", name="Play").click()
        expect(page.get_by_role("slider")).to_have_value("3")
        assert calls(page) == expected
    page.get_by_role("button", name="Step back").click()
    assert calls(page) == [2]


def test_a_saved_picture_has_its_colours_its_text_and_a_clear_margin(show):
    page = show(
        "graph", "createGraph", [], PATH | {"labels": ["<b>Ada</b>", "B", "C"], "badges": ["+1"]}
    )
    files = {}
    for kind in ("svg", "png"):
        with page.expect_download() as saving:
            page.evaluate("(kind) => savePicture(part.element, 'graph', kind)", kind)
        files[kind] = saving.value.path()
    assert {"<b>Ada</b>", "side A"} <= set(ElementTree.parse(files["svg"]).getroot().itertext())
    assert "color(" not in files["svg"].read_text("utf-8")
    image = Image.open(files["png"]).convert("RGB")
    colours = {colour for _, colour in image.getcolors(1 << 24)}
    for shape in page.locator(".mc-shape").all():
        fill = shape.evaluate("(shape) => getComputedStyle(shape).fill.match(/\\d+/g).map(Number)")
        assert tuple(fill) in colours
    image.paste("white", (9, 9, image.width - 9, image.height - 9))
    assert len(image.getcolors(1 << 24)) == 1


def test_a_finger_can_choose_a_short_edge(show):
    page = show(
        "editor", "createEditor", ["onEdit"], PATH | {"places": [[0, 0], [0.36, 0], [1, 1]]}
    )
    page.touchscreen.tap(*middle(page, '[data-edge="0"]'))
    expect(page.get_by_text("Weight of 1–2")).to_be_visible()


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_vectors_glide_unless_motion_is_unwanted(show, motion):
    page = show("vectors", "createVectors", [], CIRCLE)
    page.emulate_media(reduced_motion=motion)
    shapes = page.locator(".mc-shape")
    top, bottom = (shapes.nth(i).get_attribute("transform") for i in (0, 2))
    at_once = shapes.first.evaluate(
        "(shape, state) => (part.update(state), shape.getAttribute('transform'))",
        {"vectors": [[0, -1]] * 3, "glide": True},
    )
    assert at_once == (bottom if motion == "reduce" else top)
    expect(shapes.first).to_have_attribute("transform", bottom)


def test_hovering_names_one_run_of_fifty(show):
    trails = [{"name": f"Run {run}", "points": [[run, 0], [run, run]]} for run in range(50)]
    axes = {
        "x": {"title": "Distortion", "limits": [0, 50]},
        "y": {"title": "Cut", "limits": [0, 50]},
    }
    page = show("charts", "createTrail", [], axes | {"trails": trails})
    page.mouse.move(*middle(page, ".mc-series .mc-dot >> nth=31"))
    expect(page.locator(".mc-tooltip text")).to_have_text(["Run 31", "Distortion: 31", "Cut: 31"])
