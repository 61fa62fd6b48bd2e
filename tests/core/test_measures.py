import numpy as np
import pytest
from scipy.stats import linregress
from sklearn.decomposition import PCA

from maxcut_core import Graph, measures, relax, solve
from maxcut_core.analysis.comparison import compare
from maxcut_core.projection import principal_components
from tests.support.graphs import relaxed


def test_the_triangle_by_hand():
    relaxation, side = relaxed("triangle"), np.array([True, False, False])
    assert measures.alpha(relaxation, 2) == pytest.approx(1 - 0.25 / 2, abs=1e-5)
    assert measures.bound_ratio(relaxation, 2) == pytest.approx(8 / 9, abs=1e-5)
    assert measures.expected_rr_cut(relaxation) == pytest.approx(2, abs=1e-5)
    assert measures.gap_split(relaxation, side) == pytest.approx((0.75, 0.5), abs=1e-4)
    pair, single = measures.clusters(relaxation, side)
    assert (*pair, *single) == pytest.approx((2, 60, 1, 0), abs=0.05)


def test_negative_weights_shift_alpha_and_split_the_gap():
    solution = solve(relaxed("G11"))
    above_floor = solution.cut + (solution.graph.weights < 0).sum()
    assert solution.alpha == pytest.approx(1 - (solution.upper_bound - solution.cut) / above_floor)
    g_in, g_cut = measures.gap_split(solution.relaxation, solution.side)
    assert g_in - g_cut == pytest.approx(solution.relaxation.value - solution.cut)


def test_undefined_figures_are_none():
    relaxation = relaxed("G11")
    assert measures.gain(5, 0) is None
    assert measures.alpha(relaxation, relaxation.graph.negative_weight) is None
    assert measures.trajectory_fit(solve(relaxed("G48")).runs) is None
    assert measures.clusters(relaxation, np.zeros(800, dtype=bool))[1] == (0, None)


def test_the_constants_are_goemans_and_williamsons():
    assert pytest.approx(0.878567, abs=1e-6) == measures.GW_RATIO
    assert pytest.approx(2.3311, abs=1e-4) == measures.WORST_ANGLE


def test_hyperplanes_average_to_the_expected_cut():
    cuts = solve(relaxed("G14"), "RR", runs=2000).run_cuts
    error = cuts.std() / np.sqrt(len(cuts))
    assert abs(cuts.mean() - measures.expected_rr_cut(relaxed("G14"))) < 4 * error


@pytest.mark.parametrize(("name", "low", "high"), [("G43", -0.95, -0.85), ("G31", -0.55, -0.2)])
def test_figure_1s_line(name, low, high):
    runs = solve(relaxed(name)).runs
    points = [(x, y) for run in runs for x, y in zip(run.distortion[3:], run.cut[3:], strict=True)]
    fit, reference = measures.trajectory_fit(runs), linregress(*zip(*points, strict=True))
    assert fit[:3] == pytest.approx((reference.slope, reference.intercept, reference.rvalue))
    assert low < fit.correlation < high


def test_gains_compare_like_with_like():
    comparison = compare(relaxed("G14"), ["Fuzzy"], runs=5)
    for row in comparison.rows:
        rr = solve(relaxed("G14"), "RR", runs=5, polish=row["polish"]).cut
        assert row["gain"] == pytest.approx(row["cut"] / rr - 1)


def test_the_projection_leaves_out_isolated_vertices():
    relaxation = relaxed("G70")
    reference = PCA().fit(relaxation.vectors[relaxation.graph.degrees > 0].astype(float))
    assert principal_components(relaxation).explained == pytest.approx(
        reference.explained_variance_ratio_
    )


def test_flat_solutions_still_have_three_components():
    assert principal_components(relaxed("G48")).explained.tolist() == [1, 0, 0]
    assert principal_components(relax(Graph.from_edges(2, []))).explained.tolist() == [0, 0, 0]
