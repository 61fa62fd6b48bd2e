from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from maxcut_core.exact.faces import planar_faces
from maxcut_core.exact.whole_sizes import whole_sizes
from tests.support.awkward import WEIGHTS
from tests.support.tubes import tube


@pytest.mark.parametrize("factor", [1, 1e-310])
@pytest.mark.parametrize("kind", ["unit", "real", "large", "wild"])
def test_sizes_are_rounded_as_asked_and_no_distance_leaves_the_range(kind, factor):
    random, faces = np.random.default_rng(0), planar_faces(tube(4, 300, np.ones))
    sizes = np.abs(WEIGHTS[kind](random, len(faces))) * factor
    upwards = random.random(len(faces)) < 0.3
    whole, unit = whole_sizes(sizes, faces, factor if kind == "unit" else None, random, upwards)
    assert (whole == np.rint(whole)).all()
    assert 0 <= whole.min() <= whole.max() < 2**24
    assert (whole * unit <= sizes)[~upwards].all()
    assert (whole * unit >= sizes)[upwards].all()
    dual = nx.MultiGraph()
    dual.add_weighted_edges_from(zip(*faces.T, whole, strict=True))
    ends = np.flatnonzero(np.bincount(faces.ravel()) == 4)[[0, -1]]
    for end in ends:
        assert 2 * max(nx.single_source_dijkstra_path_length(dual, end).values()) < 2**31


def test_small_whole_sizes_are_scaled_just_enough_to_break_ties():
    faces = planar_faces(tube(4, 10, np.ones))
    whole, unit = whole_sizes(np.ones(len(faces)), faces, 1, np.random.default_rng(0))
    assert len(set(whole)) > len(faces) / 2
    assert whole.max() <= 2**10 * (len(faces) + 1)
    assert len(faces) - Fraction(unit) * int(whole.sum()) < 1
