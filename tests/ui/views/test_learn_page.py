import os
import re
import subprocess
import sys

import pytest

from maxcut_core import measures
from maxcut_core.teaching.lesson import the_lesson
from maxcut_ui.views.lesson import DEFAULTS, STEPS, build
from maxcut_ui.views.lesson.step import STARTS, Choices
from tests.support.pages import open_page, plain, words

EXPLAINED_IN = {
    "weight": "1",
    "optimum": "1",
    "relaxation": "2",
    "bound": "2",
    "hyperplane": "3",
    "RR": "3",
    "Σ": "3b",
    "centroid": "5",
    "K-MeansNM": "5",
    "height": "5b",
    "walk": "6",
    "distortion": "7",
    "G-set": "7",
    "Squeeze": "8",
}


def text_of(address, choices=DEFAULTS):
    return plain(build(address, choices).words).replace("\u00a0", " ").replace("\u2060", "")


def test_the_default_line_is_the_one_that_every_step_improves():
    assert DEFAULTS.angle == the_lesson().examples.poor


def test_no_term_comes_before_the_step_that_explains_it():
    for term, address in EXPLAINED_IN.items():
        assert next(each for each in STEPS if term in text_of(each)) == address, term


def test_next_leads_through_every_step():
    app = open_page("learn")
    for address, (title, _) in STEPS.items():
        assert app.header[0].value == f"{address}. {title}"
        assert not app.error
        assert not app.sidebar.children  # it would cost more than the rest of the page
        if address != "10":
            app.button(key="next").click().run()
    assert app.button(key="next").disabled


@pytest.mark.parametrize("address", ["5", "5b", "6", "6b", "8", "9"])
def test_any_line_can_be_carried_and_play_is_named_only_where_it_is(address):
    for angle in (*the_lesson().examples, 0, 180, 205, 359):
        for start in STARTS if address == "6" else STARTS[:1]:
            step = build(address, Choices(angle, start))
            assert not re.search(r"\b(nan|None|undefined)\b", step.words + step.scene.json)
            if "Press Play" in step.scene.json:
                assert len(step.scene.controllers["timeline"]["captions"]) > 1


def test_the_walk_goes_on_from_the_addresss_line_and_alpha_from_the_walk():
    lesson = the_lesson()
    for angle in lesson.examples:
        cut = lesson.graph.cut_value(lesson.carried(angle))
        shown = float(re.search(r"= \*\*(0\.\d+)\*\*", text_of("6b", Choices(angle, STARTS[0])))[1])
        assert shown <= 2 - lesson.relaxation.upper_bound / cut < shown + 0.001
        text = words(open_page("learn", step="6", angle=str(angle)))
        assert f"**{cut:.0f}**" in text
        assert f"**{shown:.3f}**" in text


def test_the_guarantee_is_never_overstated():
    quoted = re.findall(r"0\.878\d*", " ".join(map(text_of, STEPS)))
    assert quoted
    assert max(map(float, quoted)) <= measures.GW_RATIO


def test_home_passes_the_addresss_graph_on():
    app = open_page("home", graph="petersen")
    assert "best cut of petersen" in words(app)
    app.switch_page("../../pages/trajectory.py").run()
    assert "On petersen" in words(app)


@pytest.mark.slow
def test_homes_picture_compiles_nothing(tmp_path):
    code = "from maxcut_core.plots.diagram import overview; overview().json"
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    subprocess.run([sys.executable, "-c", code], env=environment, check=True)
    assert not list(tmp_path.rglob("*.nbc"))
