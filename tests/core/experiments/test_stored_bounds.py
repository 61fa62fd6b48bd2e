import pytest

from maxcut_core import best_cut, relax
from maxcut_core.experiments.gap_split import stored_bounds
from maxcut_core.graphs.catalog import gset


def test_every_graph_has_a_bound_that_no_known_cut_exceeds():
    stored = stored_bounds()
    assert list(stored.index) == list(gset())
    for name, (cut, bound) in stored.iterrows():
        assert bound >= max(cut, gset()[name].best_known)


@pytest.mark.parametrize("name", ["G11", "G48", "G50"])
def test_a_stored_proof_is_found_again(name):
    best = best_cut(name, 600)
    assert [best.cut, best.upper_bound] == stored_bounds().loc[name].tolist()


def test_an_open_graph_has_the_relaxations_bound():
    assert stored_bounds()["upper_bound"]["G43"] == pytest.approx(relax("G43").upper_bound, abs=1)
