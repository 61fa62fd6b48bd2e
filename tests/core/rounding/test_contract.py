"""What every rounding method promises."""

import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from sklearn.cluster import AgglomerativeClustering
from sklearn.mixture import GaussianMixture
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import Normalizer

from maxcut_core import METHODS, Graph, load_graph, relax, solve
from tests.support.graphs import brute_force, naive_cut, relaxed, small_graphs
from tests.support.methods import hyperplane, power_steps

EVERY_METHOD = {name: name for name in METHODS} | {
    "a function": hyperplane,
    "a generator": power_steps,
    "a clusterer": AgglomerativeClustering(2),
    "a pipeline": make_pipeline(Normalizer(), GaussianMixture(2, init_params="random_from_data")),
}


@pytest.fixture(params=EVERY_METHOD)
def method(request):
    return EVERY_METHOD[request.param]


def with_isolated_vertices():
    graph = load_graph("G14")
    return Graph.from_edges(830, np.c_[graph.u, graph.v] + 20, np.cos(np.arange(graph.m)))


@pytest.fixture(scope="module", params=["whole weights", "real weights, isolated vertices"])
def relaxation(request):
    return relaxed("G14") if request.param == "whole weights" else relax(with_isolated_vertices())


@settings(max_examples=30)
@given(small_graphs)
@pytest.mark.slow
def test_cut_is_at_most_optimum_is_at_most_bound(graph):
    relaxation, optimum = relax(graph), brute_force(graph)
    noise = 1e-14 * abs(graph.weights).sum()
    for method in EVERY_METHOD.values():
        for polish in ("none", "walk"):
            solution = solve(relaxation, method, runs=4, polish=polish)
            assert solution.cut == pytest.approx(naive_cut(graph, solution.side), abs=noise)
            assert 0 <= solution.cut <= optimum + noise <= solution.upper_bound + 2 * noise


def test_every_step_is_measured_as_defined_on_the_original_vectors(relaxation, method):
    solution = solve(relaxation, method, runs=2)
    graph, run, sides = solution.graph, solution.runs[-1], solution.rounding.sides(-1)
    vectors = relaxation.vectors[graph.degrees > 0].astype(float)
    assert run.centroids.shape == (run.steps, 2, relaxation.rank)
    assert run.moved.tolist() == [0, *(sides[1:] != sides[:-1]).sum(axis=1)]
    assert (run.best_side == sides[run.best_step]).all()
    assert not sides[:, graph.degrees == 0].any()
    for step, side in enumerate(sides):
        groups = [vectors[side[graph.degrees > 0] == which] for which in (False, True)]
        distortion = sum(np.linalg.norm(g - g.mean(axis=0), axis=1).sum() for g in groups)
        cost = sum((1 - g @ g.mean(axis=0) / np.linalg.norm(g.mean(axis=0))).sum() for g in groups)
        crossing = side[graph.u] != side[graph.v]
        assert run.cut[step] == pytest.approx(graph.weights[crossing].sum(), abs=1e-9)
        assert run.distortion[step] == pytest.approx(distortion, rel=1e-5)
        assert run.cosine_cost[step] == pytest.approx(cost, rel=1e-6)


def test_positions_go_with_the_steps(relaxation, method):
    rounding, active = solve(relaxation, method, runs=2).rounding, relaxation.graph.active
    run, steps = rounding.runs[-1], list(rounding.positions(-1))
    assert np.array_equal(steps[0].vectors, relaxation.vectors)
    assert run.moves_vectors == (not np.array_equal(steps[-1].vectors, relaxation.vectors))
    for step, side in zip(steps, rounding.sides(-1), strict=True):
        assert np.linalg.norm(step.axis) == pytest.approx(1, abs=1e-5)
        np.testing.assert_allclose(np.linalg.norm(step.vectors, axis=1), 1, atol=1e-3)
        if run.planar or run.moves_vectors:
            heights = (step.vectors @ step.axis)[active]
            assert ((heights < 0) == side[active])[abs(heights) > 1e-5].all()
    some = np.array([799, 3, 40])
    for step, part in zip(steps, rounding.positions(-1, some), strict=True):
        assert np.array_equal(part.vectors, step.vectors[some])


def test_a_run_depends_on_its_seed_and_number_alone(method):
    relaxation = relaxed("karate")
    before = relaxation.vectors.copy()
    few, many = (solve(relaxation, method, runs=runs, seed=3).runs for runs in (3, 66))
    assert (len(few), len(many)) in ((1, 1), (3, 66))
    for mine, theirs in zip(few, many, strict=False):
        assert np.array_equal(mine.centroids, theirs.centroids)
        assert np.array_equal(mine.distortion, theirs.distortion)
    assert np.array_equal(relaxation.vectors, before)


def test_a_result_survives_pickling(method):
    rounding = solve(relaxed("karate"), method, runs=2).rounding
    assert np.array_equal(pickle.loads(pickle.dumps(rounding)).sides(0), rounding.sides(0))


def test_progress_can_stop_it(method):
    def stop(message):
        raise TimeoutError(message)

    with pytest.raises(TimeoutError):
        solve(relaxed("karate"), method, progress=stop)


@pytest.mark.parametrize("method", METHODS)
def test_rank_one_even_when_a_start_leaves_a_cluster_empty(method):
    assert solve(relaxed("G48"), method, runs=8).run_cuts.min() == 6000


def test_no_edges(method):
    solution = solve(Graph.from_edges(4, []), method, polish="walk")
    assert (solution.cut, solution.upper_bound, solution.alpha) == (0, 0, None)
    assert len(list(solution.rounding.positions(0))) == len(solution.rounding.sides(0)) == 1


def test_only_negative_weights(method):
    graph = Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [-1, -2, -1])
    solution = solve(graph, method, runs=4)
    assert (solution.cut, solution.upper_bound, solution.side_labels) == (0, 0, [])


@pytest.mark.parametrize("method", METHODS)
def test_disconnected(method):
    assert solve(Graph.from_edges(8, [(0, 1), (2, 3), (3, 4), (5, 6)]), method, runs=8).cut == 4


@pytest.mark.parametrize("factor", [2.0**-30, 2.0**30])
def test_scaled_weights(method, factor):
    graph = load_graph("karate")
    scaled = Graph.from_edges(34, np.c_[graph.u, graph.v], graph.weights * factor)
    expected = factor * solve(graph, method, runs=4, polish="walk").cut
    assert solve(scaled, method, runs=4, polish="walk").cut == expected
