import itertools

import numpy as np
import pytest

from maxcut_core import Graph, relax, solve
from maxcut_core.analysis.difference import differing_vertices
from maxcut_core.analysis.height_link import height_link
from maxcut_core.analysis.replay import Followed, replay, sample
from tests.support.graphs import naive_cut


@pytest.mark.parametrize("seed", range(8))
def test_the_differing_vertices_are_the_fewest_flips_that_cut_the_same_edges(seed):
    rng = np.random.default_rng(seed)
    edges = rng.permutation(list(itertools.combinations(range(8), 2)))[:6]  # never connected
    graph, (side, other) = Graph.from_edges(8, edges), rng.random((2, 8)) < 0.5

    def cut_edges(sides):
        return [sides[u] != sides[v] for u, v in edges]

    every_flip = map(np.array, itertools.product([False, True], repeat=8))
    fewest = min(flip.sum() for flip in every_flip if cut_edges(side ^ flip) == cut_edges(other))
    differing = differing_vertices(graph, side, other)
    assert cut_edges(side ^ differing) == cut_edges(other)
    assert differing.sum() == fewest


def test_the_link_agrees_with_other_hyperplanes_measured_one_by_one():
    relaxation = relax("regular:n=60,degree=5,seed=1")
    link = height_link(relaxation)
    normals = np.random.default_rng(7).normal(size=(1500, relaxation.rank))
    heights = [relaxation.vectors @ normal / np.linalg.norm(normal) for normal in normals]
    means, cuts = (
        np.abs(heights).mean(axis=1),
        [naive_cut(relaxation.graph, h < 0) for h in heights],
    )
    assert link.fit.correlation == pytest.approx(np.corrcoef(means, cuts)[0, 1], abs=0.15)
    assert link.fit.correlation > 0.2
    assert link.mean_heights.mean() == pytest.approx(means.mean(), abs=0.02)


@pytest.mark.parametrize("graph", ["K3,3", "triangle", Graph.from_edges(3, [])])
def test_the_link_is_undefined_where_every_hyperplane_cuts_the_same(graph):
    assert height_link(relax(graph)).fit is None


@pytest.mark.parametrize("method", ["K-MeansNM", "Squeeze"])
def test_a_replay_has_side_b_below_the_hyperplane_whichever_way_it_faces(method):
    followed = Followed(solve("G14", method, runs=2), 1)
    played, best = replay(followed), followed.run.best_side
    for side in (best, ~best):
        faced = played.facing(side)
        assert (faced.sides[followed.run.best_step] == side).all()
        assert (faced.sides == (faced.heights < 0))[np.abs(faced.heights) > 1e-5].all()
        assert (np.einsum("tk,tk->t", faced.axes, faced.centroids[:, 0]) > 0).all()


def test_a_small_sample_is_part_of_a_larger_one():
    vertices = np.arange(0, 300, 3)
    assert set(sample(vertices, 10)) < set(sample(vertices, 40)) < set(vertices)
