from itertools import combinations

import networkx
import numpy as np
import pytest

from maxcut_core import best_cut, load_graph, measures, relax
from maxcut_core.graphs.layout import lay_out
from maxcut_core.teaching.flat import score, solver_moves
from maxcut_core.teaching.lesson import LINES, the_lesson
from maxcut_core.teaching.odd_faces import edges_of, most_apart
from tests.support.graphs import naive_cut, random_graph


@pytest.fixture(scope="module")
def lesson():
    return the_lesson()


class TestTheGraph:
    def test_its_relaxation_is_flat_and_numpy_finds_the_real_solvers(self, lesson):
        real, angles = relax("lecture", tol=1e-6), solver_moves()
        assert real.rank == 2
        assert real.certified
        products = np.cos(angles[-1] - angles[-1, :, None])
        np.testing.assert_allclose(products, real.vectors @ real.vectors.T, atol=5e-3)
        assert (np.diff(score(lesson.graph, angles)) > -1e-9).all()
        assert score(lesson.graph, angles[-1]) == pytest.approx(real.upper_bound, abs=1e-4)

    def test_its_optimum_lies_clearly_under_the_bound(self, lesson):
        graph = lesson.graph
        splits = np.arange(2 ** (graph.n - 1))[:, None]
        optimum = ((splits >> graph.u ^ splits >> graph.v) & 1).sum(axis=1).max()
        assert optimum == lesson.optimum == graph.best_known == naive_cut(graph, lesson.best_side)
        assert lesson.relaxation.upper_bound > optimum + 1
        assert not measures.proves_optimal(lesson.relaxation, optimum)

    def test_rr_usually_falls_short_and_2_means_helps(self, lesson):
        _, line, clustered, walked, squeezed = lesson.outcomes
        assert (line == lesson.optimum).mean() < 0.15
        assert (clustered == lesson.optimum).mean() > 0.5
        assert line.mean() + 0.5 < clustered.mean() < walked.mean() <= squeezed.mean()

    def test_the_walk_alone_gets_stuck(self, lesson):
        assert lesson.walked(np.zeros(lesson.graph.n, dtype=bool)) <= lesson.optimum - 3

    def test_lines_that_leave_the_crowd_cut_more(self, lesson):
        assert np.corrcoef(lesson.outcomes.height, lesson.outcomes.line)[0, 1] > 0.7

    def test_its_drawing_has_no_crossing(self, lesson):
        points = lay_out(lesson.graph).places @ [1, 1j]
        ends = points[np.column_stack([lesson.graph.u, lesson.graph.v])]

        def straddles(first, second):
            return np.prod(((second - first[0]) / (first[1] - first[0])).imag) < -1e-9

        assert not any(straddles(a, b) and straddles(b, a) for a, b in combinations(ends, 2))


def test_the_mean_over_all_lines_is_the_expected_cut(lesson):
    cuts = [naive_cut(lesson.graph, lesson.split(degrees)) for degrees in np.arange(0, 180, 0.1)]
    assert np.mean(cuts) == pytest.approx(measures.expected_rr_cut(lesson.relaxation), abs=0.01)


def test_the_examples_do_what_their_buttons_say(lesson):
    poor, stuck, lucky = (lesson.cluster(degrees).runs[0] for degrees in lesson.examples)
    assert poor.cut[0] + 2 <= poor.best_cut
    assert stuck.steps == 1
    assert stuck.best_cut < lesson.optimum == lucky.cut[0]


def test_every_step_adds_to_the_carried_cut(lesson):
    line = lesson.examples.poor
    stages = lesson.split(line), lesson.clustered(line), lesson.carried(line)
    cuts = [naive_cut(lesson.graph, side) for side in stages]
    assert cuts[0] < cuts[1] < cuts[2] == lesson.optimum


def test_squeeze_starts_from_the_line_and_ends_on_its_best_cut(lesson):
    for degrees in LINES[::7]:
        run = lesson.squeeze(degrees)
        assert (run.sides[0] == lesson.split(degrees)).all()
        assert np.abs(run.vectors[-1] @ run.normals[-1]).min() > 0.99
        assert naive_cut(lesson.graph, run.sides[-1]) == lesson.outcomes.squeezed[degrees]


def test_odd_faces_that_share_no_edge_prove_the_optimum(lesson):
    graph = networkx.Graph(zip(lesson.graph.u.tolist(), lesson.graph.v.tolist(), strict=True))
    for face in lesson.odd_faces:
        assert len(face) % 2
        assert networkx.is_path(graph, [*face, face[0]])
    apart = most_apart(lesson.odd_faces)
    assert len(set().union(*map(edges_of, apart))) == sum(map(len, apart))
    assert lesson.graph.m - len(apart) == lesson.optimum


@pytest.mark.slow
def test_solve_proves_it_too(lesson):
    best = best_cut("lecture", time_limit=600)
    assert best.optimal
    assert best.cut == lesson.optimum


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
