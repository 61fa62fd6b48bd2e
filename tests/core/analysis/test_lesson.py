import numpy as np
import pytest

from maxcut_core import load_graph, measures
from maxcut_core.analysis.lesson import the_lesson
from maxcut_core.graphs.layout import lay_out
from tests.support.graphs import brute_force, naive_cut, random_graph
from tests.support.pages import open_page, words


def test_the_circle_is_the_whole_relaxation():
    lesson = the_lesson()
    vectors, values = lesson.moves
    assert lesson.relaxation.certified
    assert (np.diff(values) > -1e-6).all()
    assert values[-1] == pytest.approx(lesson.relaxation.upper_bound, abs=5e-3)
    np.testing.assert_allclose(vectors[-1], lesson.relaxation.vectors, atol=0.05)


def test_the_mean_over_all_lines_is_the_expected_cut():
    lesson = the_lesson()
    cuts = [naive_cut(lesson.graph, lesson.split(degrees)) for degrees in np.arange(0, 180, 0.1)]
    assert np.mean(cuts) == pytest.approx(measures.expected_rr_cut(lesson.relaxation), abs=0.01)


def test_the_examples_do_what_their_buttons_say():
    lesson = the_lesson()
    gains, stuck, dips = (lesson.cluster(degrees).runs[0] for degrees in lesson.examples)
    assert gains.cut[0] < gains.best_cut == brute_force(lesson.graph)
    assert stuck.cut[0] == stuck.best_cut < lesson.optimum
    assert dips.cut.min() < dips.cut[0] == dips.best_cut
    walked = [naive_cut(lesson.graph, s) for s in lesson.walk(lesson.split(lesson.examples.gains))]
    assert len(walked) > 2
    assert (np.diff(walked) > 0).all()


@pytest.mark.parametrize("step", range(1, 8))
def test_each_step_has_a_link_and_one_thing_to_try(step):
    app = open_page("learn", step=str(step), start="One side")
    assert app.header[0].value.startswith(f"{step}. ")
    assert words(app).count("Try it.") == 1


@pytest.mark.parametrize(("name", "grid"), [("G11", (100, 8)), ("G48", (60, 50))])
def test_tori_are_laid_out_as_grids(name, grid):
    graph = load_graph(name)
    places, found = lay_out(graph)
    assert found == grid
    steps = np.abs(places[graph.u] - places[graph.v])
    assert (np.minimum(steps, grid - steps).sum(axis=1) == 1).all()


@pytest.mark.parametrize("n", [1, 2, 9, 60])
def test_small_graphs_get_a_place_for_each_vertex(n):
    places = lay_out(random_graph(n, 0.05, 1)).places
    distances = np.linalg.norm(places[:, None] - places, axis=2) + np.eye(n)
    assert distances.min() > 0.05
