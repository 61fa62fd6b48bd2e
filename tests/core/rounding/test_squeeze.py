from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from maxcut_core import InputError, relax, solve
from maxcut_core.graphs.ordering import for_sweeps
from maxcut_core.numerics.linalg import unit_rows
from tests.support.graphs import naive_cut, random_graph, relaxed, small_graphs


@given(small_graphs, st.integers(0, 2**11))
def test_a_cut_loses_a_quadratic_form_of_the_certificate(graph, bits):
    """S − cut(s) = sᵀZs/4, where Z = A + diag(y) and y_i = −v_i·(AV)_i."""
    relaxation, weights = relax(graph), graph.adjacency.toarray()
    vectors, side = unit_rows(relaxation.vectors), (bits >> np.arange(graph.n)) & 1
    z = weights - np.diag((vectors * (weights @ vectors)).sum(axis=1))
    signs = 1 - 2 * side
    loss = relaxation.value - naive_cut(graph, side)
    assert loss == pytest.approx(signs @ z @ signs / 4, abs=1e-6 * abs(graph.weights).sum())


def test_heights_over_any_hyperplane_lose_nothing():
    relaxation = relax("G14", tol=1e-6)
    vectors, weights = unit_rows(relaxation.vectors), relaxation.graph.adjacency.toarray()
    z = weights - np.diag((vectors * (weights @ vectors)).sum(axis=1))
    heights = vectors @ np.random.default_rng(0).standard_normal(relaxation.rank)
    assert abs(heights @ z @ heights) < 1e-4 * (np.sign(heights) @ z @ np.sign(heights))


def test_two_means_turns_the_hyperplane_out_of_the_crowd():
    rounding = solve(relaxed("G43"), "K-MeansNM", runs=5).rounding
    for run in range(5):
        first, *_, last = (abs(at.vectors @ at.axis).mean() for at in rounding.positions(run))
        assert last > 1.2 * first


@pytest.mark.parametrize("rank", [5, 40])
def test_a_step_follows_the_formula(rank):
    graph = random_graph(30, 0.4, seed=1)
    vectors = unit_rows(np.random.default_rng(0).standard_normal((30, rank)))
    relaxation = replace(relax(graph), vectors=vectors.astype(np.float32))
    rounding = solve(relaxation, "Squeeze", runs=1, steps=3).rounding
    (start, after, *_), schedule = rounding.positions(0), rounding.runs[0].schedule
    weights, axis = graph.adjacency.toarray(), start.axis
    for pull, omega in zip(schedule.pulls[0], schedule.omegas[0], strict=True):
        for i in for_sweeps(graph.adjacency)[0]:
            to_axis = pull * np.linalg.norm(weights[i]) * (vectors[i] @ axis) * axis
            target = unit_rows(to_axis - weights[i] @ vectors)
            vectors[i] = unit_rows((1 - omega) * vectors[i] + omega * target)
        axis = unit_rows(np.sign(vectors @ axis) @ vectors)
    np.testing.assert_allclose(after.vectors, vectors, atol=1e-3)
    np.testing.assert_allclose(after.axis, axis, atol=1e-3)


@pytest.mark.parametrize("name", ["G6", "G11", "G14"])
def test_it_starts_from_rr_collapses_and_beats_kmeans_with_the_walk(name):
    squeezed = solve(relaxed(name), "Squeeze")
    assert [run.cut[0] for run in squeezed.runs] == solve(relaxed(name), "RR").run_cuts.tolist()
    for run, height in ((0, 0.999), (49, 0.9)):
        *_, last = squeezed.rounding.positions(run)
        assert abs(last.vectors @ last.axis).mean() > height
    assert squeezed.cut > solve(relaxed(name), "K-MeansNM", polish="walk").cut


def test_later_runs_are_shorter_and_none_goes_on_once_on_the_axis():
    runs = solve(relaxed("G11"), "Squeeze", runs=7, steps=6).runs
    assert [run.steps - 1 for run in runs] == [6, 3, 2, 2, 2, 1, 1]
    assert {run.steps for run in solve(relaxed("G48"), "Squeeze").runs} == {1}


@pytest.mark.parametrize("steps", [0, 2.5, 301])
def test_bad_steps_are_refused(steps):
    with pytest.raises(InputError, match="steps must be a whole number"):
        solve("triangle", "Squeeze", steps=steps)
