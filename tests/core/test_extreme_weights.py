"""The whole pipeline on huge weights that cancel, and on tiny ones."""

import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from maxcut_core import METHODS, export, load_graph, measures, relax, solve, write_graph
from maxcut_core.analysis.comparison import compare
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.analysis.height_link import height_link
from maxcut_core.graphs.writing import WRITERS
from maxcut_core.output.report import solve_report
from maxcut_core.plots import compare as plots
from maxcut_core.plots import trajectory_scene
from tests.support.cancelling import (
    TINY,
    any_weights,
    cancelling_graphs,
    complete,
    gaussian_kernel,
    scaled,
)
from tests.support.weights import exact_optimum, exact_value, with_edges

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
extreme_graphs = cancelling_graphs | any_weights.map(complete)


def summed(graph, side):
    return float(exact_value(graph, side))


@given(extreme_graphs, st.sampled_from([1e-2, 1e-4, 1e-15]))
def test_the_bound_is_never_below_the_true_optimum(graph, tol):
    relaxation = relax(graph, tol=tol)
    assert relaxation.certified
    assert relaxation.upper_bound >= exact_optimum(graph)
    assert math.isfinite(relaxation.gap)


@pytest.mark.slow
@settings(max_examples=15)
@given(extreme_graphs)
def test_nor_is_that_of_scs(graph):
    assert relax(graph, solver="scs").upper_bound >= exact_optimum(graph)


@given(extreme_graphs, st.sampled_from(list(METHODS)), st.sampled_from(["none", "walk", "anneal"]))
def test_every_reported_cut_is_an_exact_sum(graph, method, polish):
    solution = solve(graph, method, runs=2, polish=polish, sweeps=20, threads=1)
    assert solution.cut == summed(graph, solution.side) <= solution.upper_bound
    for place, run in enumerate(solution.runs):
        assert run.cut.tolist() == [summed(graph, side) for side in solution.rounding.sides(place)]
    json.dumps(solve_report([solution]), allow_nan=False)


def test_a_small_optimum_is_found_among_huge_weights():
    # Every cut that gains the huge weight loses it too, or more.
    graph = complete([2**60, -(2**60), 3, -(2**60), 1, 1])
    assert solve(graph, polish="walk").cut == exact_optimum(graph) == 5


@pytest.mark.parametrize("exponent", [-340, -600, -1000, -1074])
def test_scaling_all_weights_down_changes_no_side(exponent):
    plain, tiny = relax("karate"), relax(scaled("karate", exponent))
    assert tiny.warnings == []
    assert math.ldexp(tiny.value, -exponent) <= plain.upper_bound
    assert plain.value <= math.ldexp(tiny.upper_bound, -exponent) <= math.ceil(plain.upper_bound)
    for method in METHODS:
        one, other = (solve(each, method, runs=3, polish="walk") for each in (plain, tiny))
        assert (one.side == other.side).all()
        assert math.ldexp(one.cut, exponent) == other.cut


def test_the_fit_of_tiny_cuts_is_that_of_the_plain_ones():
    plain, tiny = (measures.trajectory_fit(solve(g).runs) for g in ("G14", scaled("G14", -900)))
    assert tiny.correlation == pytest.approx(plain.correlation)
    assert math.ldexp(tiny.slope, 900) == pytest.approx(plain.slope)


def test_a_cut_too_small_to_divide_by_leaves_the_ratios_undefined():
    assert measures.alpha(relax(with_edges("petersen", (0, 10, 5e-324))), 5e-324) is None
    assert measures.gain(12, 5e-324) is None


@pytest.mark.parametrize("name", TINY)
def test_every_method_measure_and_figure_takes_tiny_weights(name):
    relaxation = relax(TINY[name])
    both = compare(relaxation, runs=3)
    best, race = both.best("walk"), race_hyperplanes(both.solutions["none"]["RR"], 0)
    annealed = solve(relaxation, polish="anneal", sweeps=50, threads=1, runs=3)
    assert 0 < best.cut <= relaxation.upper_bound >= annealed.cut > 0
    assert 0 < both.expected_rr_cut <= relaxation.upper_bound
    json.dumps([both.rows, height_link(relaxation).fit, solve_report([best])], allow_nan=False)
    for figure in (
        plots.scale_figure(both),
        plots.gain_figure(both),
        plots.alpha_figure(both),
        plots.best_by_time_figure(both, race),
    ):
        assert np.isfinite(figure.layout.xaxis.range or 0).all()
    trajectory_scene(annealed)
    assert b"nan" not in export(annealed, "trajectories", "csv")


@pytest.mark.parametrize("format", WRITERS)
def test_tiny_weights_are_written_and_read_unchanged(format, tmp_path):
    weights = [5e-324, -2.5e-310, 1.25e-101, 1, 3e-200, 0.5]
    file = tmp_path / f"tiny.{WRITERS[format].extension}"
    file.write_bytes(write_graph(complete(weights), format))
    assert sorted(load_graph(file).weights) == sorted(weights)


@pytest.mark.parametrize(
    ("n", "dimensions", "width"),
    [(6, 2, 1), (12, 5, 10), (30, 2, 0.03), (30, 10, 0.1), (30, 50, 0.3), (100, 2, 0.03)],
)
def test_a_gaussian_kernel_converges_without_a_warning(n, dimensions, width):
    for seed in range(4):
        relaxation = relax(gaussian_kernel(n, dimensions, width, seed))
        assert (relaxation.warnings, relaxation.certified) == ([], True)
        assert relaxation.gap <= 1e-4


def test_a_tie_still_stands_out_in_a_kernel():
    graph = with_edges(gaussian_kernel(30, 2, 0.1), (0, 1, -1e8))
    assert graph.weights[graph.dominant].tolist() == [-1e8]


def test_a_tie_among_tiny_weights_leaves_a_tight_bound():
    relaxation = relax(with_edges(scaled("petersen", -800), (0, 10, -1)))
    assert 12.5 <= math.ldexp(relaxation.upper_bound, 800) < 12.502
