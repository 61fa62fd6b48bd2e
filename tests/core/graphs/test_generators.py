import networkx as nx
import numpy as np
import pytest

from maxcut_core import InputError, load_graph, solve
from maxcut_core.graphs import generators


@pytest.mark.parametrize("family", generators.FAMILIES)
def test_a_description_fixes_the_graph_and_the_seed_changes_it(family):
    text = f"{family}:weights=gaussian,seed=3"
    graph = load_graph(text)
    assert load_graph(str(generators.parse(text.upper()))).fingerprint == graph.fingerprint
    assert load_graph(text.replace("3", "4")).fingerprint != graph.fingerprint
    assert abs(graph.weights.std() - 1) < 0.2


def test_released_links_keep_their_graphs():
    found = {
        name: load_graph(f"{name}:weights=signs").fingerprint[:8] for name in generators.FAMILIES
    }
    assert found == {
        "random": "6199364e",
        "planar": "b14c962f",
        "torus": "8a5ea223",
        "regular": "42d77be7",
        "scalefree": "85f680a9",
        "planted": "ea305c66",
    }


def test_the_families_are_what_they_say():
    assert load_graph("random:n=101,degree=5").m == 252
    assert set(load_graph("regular:n=12,degree=9").degrees) == {9}
    assert set(load_graph("torus:weights=signs").weights) == {-1, 1}
    assert load_graph("scalefree:n=2000").degrees.max() > 50
    planar = load_graph("recipe:-planar 60 100 1")
    assert nx.is_planar(nx.Graph(zip(planar.u, planar.v, strict=True)))
    assert load_graph("recipe:-rnd_graph 800 6 8001").fingerprint == load_graph("G1").fingerprint


@pytest.mark.parametrize("noise", [0, 0.1, 0.5])
def test_noise_is_the_share_of_edges_within_the_planted_sides(noise):
    graph = load_graph(f"planted:n=200,degree=10,noise={noise}")
    assert graph.cut_value(np.arange(200) < 100) == 1000 * (1 - noise)
    assert solve(graph, polish="walk").cut >= 1000 * (1 - noise)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("regular:n=7,degree=3", "even"),
        ("random:n=5,degree=5", "below n"),
        ("random:size=5", "no setting “size”"),
        ("planted:noise=nan", "noise"),
        ("torus:rows=-3", "whole number"),
        ("recipe:" + "-times 2 " * 40, "60 words"),
    ],
)
def test_bad_descriptions(text, cause):
    with pytest.raises(InputError, match=cause):
        load_graph(text)
