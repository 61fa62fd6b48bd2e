import hashlib

import pytest

from maxcut_core import Graph, InputError, load_graph
from maxcut_core.graphs import catalog
from maxcut_core.graphs.graphbase import RandomStream
from maxcut_core.graphs.recipes import build_recipe
from maxcut_core.graphs.writing import write_graph
from tests.support.graphs import brute_force


def test_the_stream_gives_knuths_check_values():
    stream = RandomStream(-314159)
    assert stream.draw() == 119318998
    for _ in range(133):
        stream.draw()
    assert stream.below(0x55555555) == 748103812


def test_the_gset_has_71_graphs_of_which_64_are_the_papers():
    assert len(catalog.gset()) == 71
    assert sum(entry.in_paper for entry in catalog.gset().values()) == 64


@pytest.mark.parametrize("name", catalog.gset())
def test_recipe_gives_the_published_graph(name):
    assert hashlib.sha256(write_graph(load_graph(name))).hexdigest() == catalog.find(name).sha256


@pytest.mark.parametrize("name", ["triangle", "5-cycle", "K5", "k3,3", "Petersen", "karate"])
def test_small_graphs_match_their_entries(name):
    graph, entry = load_graph(name), catalog.find(name)
    assert (graph.n, graph.m, graph.total_weight) == (entry.n, entry.m, entry.m)
    if graph.n < 20:
        assert brute_force(graph) == entry.best_known


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        ("-rnd_graph 10 101 1", "between 0 and 100"),
        ("-toroidal_grid_2D 2 5", "at least 3"),
        ("-planar 2 50 1", "at least 3"),
        ("-planar 5 50", "needs: vertex count, density, seed"),
        ("-rnd_graph ten 5 1", "whole number"),
        ("-times 2", "needs 1 graph"),
        ("-planar 5 50 1 -planar 6 50 1 +", "one size"),
        ("-planar 5 50 1 -planar 5 50 1", "ends with 2"),
        ("-planar 5 50 1 -random 2 1 1", "low ≤ high"),
        ("-rnd_graph 200000 50 1", "limit on edges"),
        ("-spin 3", "Unknown recipe step"),
    ],
)
def test_bad_recipes_are_refused_by_cause(recipe, cause):
    with pytest.raises(InputError, match=cause):
        build_recipe(recipe)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((0, []), "at least one vertex"),
        ((2, [(0, 2)]), "between 0 and 1"),
        ((2, [(1, 1)]), "to itself"),
        ((2, [(0, 1), (1, 0)]), "twice"),
        ((2, [(0, 1)], [float("nan")]), "cannot be used"),
        ((2, [(0, 1)], [1, 2]), "1 edges but 2 weights"),
        ((2, [(0.5, 1)]), "whole vertex numbers"),
    ],
)
def test_bad_edges_are_refused_by_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Graph.from_edges(*arguments)


def test_a_gset_file_is_read_by_path(tmp_path):
    path = tmp_path / "copy"
    path.write_bytes(write_graph(load_graph("G11")))
    assert load_graph(path).fingerprint == load_graph("G11").fingerprint
