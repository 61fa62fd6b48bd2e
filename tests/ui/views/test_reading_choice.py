"""Options belong to one file, and a page names them by its own controls."""

import re
from dataclasses import fields, replace

import pytest

from maxcut_core import Graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.store import shares
from maxcut_ui.widgets.reading_options import LABELS, LISTS, without_flags
from tests.support.pages import open_page, plain, words

GRAPH = "a b 1\nb c 2\nc d 3\nd e 4"
MATRIX = "1 -2 0 0\n0 3 -4 0\n0 0 5 1\n0 0 0 -6"
OTHER_MATRIX = "0 7 0 1\n7 0 2 0\n0 2 0 3\n1 0 3 0"
DOUBTFUL = "4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6"
FLAG_OR_KEYWORD = re.compile(rf"--[a-z]|\b({'|'.join(LABELS)})=")


def text_of(app):
    assert not app.exception
    return words(app).replace("\u2060", "")


def paste(app, text):
    return text_of(app.text_area[0].set_value(text).run())


def press(app, label):
    next(each for each in app.button if label in plain(each.label)).click().run()
    return text_of(app)


def control(app, label):
    return next(each for each in [*app.selectbox, *app.text_input] if label in each.label)


def kinds(app):
    graphs = app.session_state["private_graphs"].values()
    return {graph.name: graph.problem and graph.problem.model.kind for graph in graphs}


@pytest.fixture
def app():
    return open_page("graphs", source="Paste", graph="triangle")


def test_every_option_has_a_control_whose_choices_differ():
    assert set(LABELS) == {field.name for field in fields(ReadOptions)}
    assert all(len(set(texts.values())) == len(texts) for texts in LISTS.values())


def test_a_doubtful_paste_offers_each_reading_and_the_choice_ends_with_the_text(app):
    assert not FLAG_OR_KEYWORD.search(paste(app, DOUBTFUL))
    app.button(key="paste_reading_1").click().run()
    assert "**pasted**: 5 vertices, 6 edges" in words(app)
    assert "**pasted (2)**: 9 vertices, 1 edge" in paste(app, "9 1\n1 2 7")


@pytest.mark.parametrize("between", ["", "1 2 x\n2 3 1\n3 4 1\n4 5 2"])
def test_problem_is_for_the_next_text_alone(app, between):
    paste(app, GRAPH)
    paste(app, between)
    control(app, "Problem").set_value("QUBO").run()
    assert kinds(app) == {"pasted": None}
    paste(app, MATRIX)
    assert control(app, "Problem").value == "detect"
    paste(app, OTHER_MATRIX)
    assert kinds(app) == {"pasted": None, "pasted (2)": "qubo", "pasted (3)": None}


@pytest.mark.parametrize("button", ["Read it", "Apply it to"])
def test_problem_may_follow_its_text(app, button):
    paste(app, GRAPH)
    paste(app, OTHER_MATRIX)
    control(app, "Problem").set_value("Ising").run()
    press(app, button)
    assert kinds(app) == {"pasted": None, "pasted (2)": "ising"}


def test_a_correction_keeps_its_options_and_an_earlier_text_comes_back_with_its_own(app):
    control(app, "Problem").set_value("QUBO").run()
    paste(app, MATRIX)
    paste(app, corrected := MATRIX.replace("-6", "-7"))
    paste(app, GRAPH)
    assert kinds(app) == {"pasted": "qubo", "pasted (2)": None}
    assert control(app, "Read as").value == "detect"
    control(app, "Graph").set_value(next(iter(app.session_state["private_graphs"]))).run()
    assert (app.text_area[0].value, control(app, "Read as").value) == (corrected, "QUBO")


def test_discarding_a_refused_text_brings_back_the_graphs_own(app):
    paste(app, GRAPH)
    paste(app, DOUBTFUL)
    press(app, "Discard")
    assert (app.text_area[0].value, kinds(app)) == (GRAPH, {"pasted": None})


def test_a_warning_and_a_refusal_offer_buttons(app):
    assert not FLAG_OR_KEYWORD.search(paste(app, GRAPH + "\nc c 1"))
    shown = text_of(control(app, "Objective").set_value("maximise").run())
    assert "“Objective: maximise” cannot apply to" in shown
    assert not FLAG_OR_KEYWORD.search(shown)
    assert "Dropped 1 loop" in press(app, "Clear “Objective”")
    assert "Read as a QUBO" in press(app, "Read it as a QUBO")
    assert kinds(app) == {"pasted": "qubo"}


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        (
            "Dropped 1 loop: a loop is never cut. If this is a QUBO or an Ising model, give "
            "--problem qubo or --problem ising.",
            "Dropped 1 loop: a loop is never cut.",
        ),
        ('All weights are 1. To use it, give --weight "km. or so".', "All weights are 1."),
        ("They are meant to be maximised (--maximize).", "They are meant to be maximised."),
        ("cp1252 was assumed. If labels look wrong, name its encoding.", "cp1252 was assumed."),
        ("Not read as a table: --no-header cannot apply.", "Not read as a table: “Header” cannot"),
        ("The labels “--weight” and “--Weight” look alike.", "The labels “--weight” and"),
    ],
)
def test_a_stored_warning_needs_no_file(stored, shown):
    assert without_flags(stored).startswith(shown)
    assert " give " not in without_flags(stored)


def test_a_shared_graph_shows_no_flag():
    old = "All weights are 1. To use it, give --weight km."
    identifier = shares.save(replace(Graph.from_edges(2, [(0, 1)]), warnings=(old,)))
    app = open_page("graphs", graph=f"shared-{identifier}")
    assert [plain(each.value) for each in app.warning] == ["All weights are 1."]
