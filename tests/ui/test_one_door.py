"""The library, the command and the page give one answer for every way of writing a cut."""

import itertools
import json
import re

import dimod
import networkx as nx
import pytest

from maxcut_core import InputError, check_cut, load_graph
from maxcut_core.best.answer import answer_of
from maxcut_core.cuts import FORMS, AmbiguousPartition
from tests.support.pages import open_page, plain, words
from tests.support.server import wait_until

# Listed out of order, and weighted so that no two cuts or assignments have the same value.
ORDER = [3, 10, 1, 7, 2]
GRAPH = nx.Graph()
GRAPH.add_weighted_edges_from(
    (u, v, 2**place) for place, (u, v) in enumerate(itertools.pairwise(ORDER))
)
FIELDS, COUPLINGS = {3: 1, 10: 2, 1: 4, 7: 8, 2: 16}, {(3, 10): 64, (1, 7): -128}
ONES = {3, 7}  # the side that is meant, or the variables that are 1

# Text, the same as a Python object, and the form.
WAYS = [
    ("3 7", [3, 7], None),
    ("7\n3", {7, 3}, "labels"),
    ("[3, 7]", (3, 7), "nodes"),
    ("10010", [1, 0, 0, 1, 0], "sides"),
    ("-1 -1 1 1 -1", [-1, -1, 1, 1, -1], "sorted"),
    ("01100", [False, True, True, False, False], "reversed"),
    ("1,0\n2,0\n3,1\n7,1\n10,0", [(1, 0), (2, 0), (3, 1), (7, 1), (10, 0)], None),
    ("name;value\n10;0\n7;1\n3;1\n2;0\n1;0", {10: 0, 7: 1, 3: 1, 2: 0, 1: 0}, None),
    ("1,2,3,7,10,energy\n0,0,1,1,0,5", {"1": 0, "2": 0, "3": 1, "7": 1, "10": 0}, None),
    ('{"1": 0, "2": 0, "3": 1, "7": 1, "10": 0}', {1: -1, 2: -1, 3: 1, 7: 1, 10: -1}, None),
]
FAULTS = [("3 8", [3, 8], "“8”"), ("3 7 3", [3, 7, 3], "“3”"), ("0110", [0, 1, 1, 0], "gives 4")]


@pytest.fixture(params=["graph", "SPIN", "BINARY"])
def problem(request, tmp_path):
    """A file, its graph, and the value of ONES by NetworkX or dimod."""
    path = tmp_path / "problem.json"
    if request.param == "graph":
        path.write_text(json.dumps(nx.node_link_data(GRAPH, edges="links")))
        return path, load_graph(path), nx.cut_size(GRAPH, ONES, weight="weight")
    bqm = dimod.BQM(FIELDS, COUPLINGS, 5, request.param)
    saved = bqm.to_serializable()
    linear, (heads, tails, biases), _ = bqm.to_numpy_vectors(ORDER)
    saved |= {"variable_labels": ORDER, "linear_biases": linear.tolist()}
    saved |= {"quadratic_head": heads.tolist(), "quadratic_tail": tails.tolist()}
    path.write_text(json.dumps(saved | {"quadratic_biases": biases.tolist()}))
    low = min(bqm.vartype.value)
    return path, load_graph(path), bqm.energy({v: 1 if v in ONES else low for v in ORDER})


def solve_page(graph):
    app = open_page("solve", {"private_graphs": {"private-1": graph}}, graph="private-1")
    wait_until(lambda: "proved optimal" in words(app.run()), 120)
    return app


def question_on(app):
    return next((each for each in app.radio if each.label == "Which did you mean?"), None)


def test_every_form_is_tried():
    assert {form for *_, form in WAYS} == {None, *FORMS}


@pytest.mark.slow
def test_every_way_through_every_door(problem, maxcut, tmp_path):
    (path, graph, expected), mine = problem, tmp_path / "mine.txt"
    app = solve_page(graph)
    for text, python, form in WAYS:
        mine.write_text(text)
        for given in (python, text, mine):
            checked = check_cut(graph, given, form=form)
            assert (answer.objective if (answer := answer_of(checked)) else checked.cut) == expected

        flags = ("--form", form) if form not in (None, "nodes") else ()
        report = json.loads(maxcut("check", path, mine, "--json", *flags)[1])
        assert (report["problem"] or {"objective": report["cut"]})["objective"] == expected
        assert report["reading"] == checked.reading
        assert checked.reading in maxcut("check", path, mine, *flags)[1]

        app.text_area[0].set_value(text).run()
        if question := question_on(app):
            assert not app.info
            question.set_value(form).run()
        shown = re.search(r"Your \w+ is \*\*(\S+?)\*\*", plain(app.info[0].value))[1]
        assert float(shown.replace("−", "-")) == expected
        assert checked.reading in re.sub("[\u2060\u200b]", "", words(app))


@pytest.mark.slow
def test_every_door_asks_and_refuses_alike(problem, maxcut, tmp_path):
    (path, graph, _), mine = problem, tmp_path / "mine.txt"
    app = solve_page(graph)
    for text, python, cause in FAULTS:
        mine.write_text(text)
        with pytest.raises(InputError, match=cause):
            check_cut(graph, python)
        status, _, said = maxcut("check", path, mine)
        assert (status, cause in said) == (2, True)
        assert cause in plain(app.text_area[0].set_value(text).run().error[0].value)

    mine.write_text("10010")
    for given in ("10010", [1, 0, 0, 1, 0]):
        with pytest.raises(AmbiguousPartition, match='form="sorted"'):
            check_cut(graph, given)
    status, _, said = maxcut("check", path, mine)
    assert status == 2
    assert "--form sides or --form sorted or --form reversed" in said
    assert "form=" not in said
    assert len(question_on(app.text_area[0].set_value("10010").run()).options) == 3


@pytest.mark.slow
def test_the_page_offers_qiskits_order_without_asking():
    app = solve_page(load_graph([(0, 1, 1), (1, 2, 2), (2, 3, 4)]))
    assert "Your cut is **1**" in words(app.text_area[0].set_value("1000").run())
    assert "Your cut is **4**" in words(question_on(app).set_value("reversed").run())
