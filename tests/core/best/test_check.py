import numpy as np
import pytest

from maxcut_core import Graph, InputError, best_cut, check_cut
from tests.support.awkward import awkward_graphs, ranked_sides, true_cut, true_optimum

AMPLE = 600  # seconds; these searches end on a proof


def test_flips_and_gains_are_those_of_trying_each():
    random = np.random.default_rng(0)
    for graph in awkward_graphs(30, kinds=("signs", "tied", "large", "real")):
        side = random.random(graph.n) < 0.5
        checked, cut = check_cut(graph, side, time_limit=AMPLE), true_cut(graph, side)
        gains = [true_cut(graph, side ^ flip) - cut for flip in np.eye(graph.n, dtype=bool)]
        wanted = {label: float(g) for label, g in zip(graph.labels, gains, strict=True) if g > 0}
        assert dict(zip(checked.improving_flips, checked.gains, strict=True)) == pytest.approx(
            wanted
        )
        assert checked.gains == sorted(checked.gains, reverse=True)
        assert checked.cut == float(cut)


def test_only_the_optimum_is_called_optimal():
    for graph in awkward_graphs(60, 3, kinds=("unit", "tied", "tenths", "real", "large")):
        known, (sides, values) = best_cut(graph, AMPLE), ranked_sides(graph)
        assert check_cut(graph, true_optimum(graph)[1], known=known).optimal
        for worse in sides[values < values[0] - 1e-4][:1]:
            assert not check_cut(graph, worse, known=known).optimal


def test_a_huge_weight_hides_no_loss():
    graph = Graph.from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)], [1e18, 2, 1, 2])
    assert check_cut(graph, "01010", time_limit=AMPLE).optimal
    assert not check_cut(graph, "01001", time_limit=AMPLE).optimal


def test_an_unproved_cut_is_not_optimal():
    known = best_cut("G14", 0.01)
    checked = check_cut("G14", known.side, known=known)
    assert not checked.optimal
    assert checked.alpha == pytest.approx(2 - checked.upper_bound / checked.cut)
    assert checked.best.cut >= checked.cut
    with pytest.raises(InputError, match="another graph"):
        check_cut("G15", known.side, known=known)
