import csv
import json
import threading

import numpy as np
import pytest
from hypothesis import given

from maxcut_core import Graph, InputError, load_graph, solve
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.search.annealing import Budget, Watch, anneal
from maxcut_core.search.population import Landscape, Population
from tests.support.graphs import brute_force, naive_cut, random_graph, relaxed, small_graphs


@given(small_graphs)
def test_reaches_the_optimum_of_small_graphs(graph):
    solution = solve(graph, "MST", polish="anneal", sweeps=200)
    assert solution.cut == pytest.approx(naive_cut(graph, solution.side), rel=1e-12)
    assert solution.cut == pytest.approx(brute_force(graph), rel=1e-6)


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
def test_its_temperatures_follow_the_weights(scale):
    plain = random_graph(30, 0.5, 4)
    graph = Graph.from_edges(30, np.c_[plain.u, plain.v], scale * plain.weights)
    side = anneal(graph, np.zeros((1, 30), dtype=bool), Budget(sweeps=100))
    assert graph.cut_value(side) == pytest.approx(exact_cut(graph)[0], rel=1e-12)


def test_sweeps_sample_the_boltzmann_distribution():
    graph, temperature = Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [1, 0.6, -0.3]), 0.5
    landscape = Landscape(graph)
    population = Population(landscape, np.zeros((1, 3), bool), np.random.default_rng(0))
    seen = []
    for _ in range(1500):
        population.sweep(np.full(5, temperature))
        seen += list(landscape.scores(population.words) / 2)
    cuts = np.array([0, 0.7, 1.6, 0.3])
    assert np.mean(seen) == pytest.approx(
        np.average(cuts, weights=np.exp(cuts / temperature)), abs=0.02
    )


def test_merging_takes_the_better_part_of_each_cut():
    landscape = Landscape(Graph.from_edges(6, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5)]))
    first, second = (
        np.uint32(side)[landscape.vertices] for side in ([0, 1, 0, 1, 0, 0], [1, 1, 0, 1, 0, 1])
    )
    landscape.merge(first, second)
    assert landscape.value(first) == 5


def test_never_returns_less_than_it_was_given():
    good = solve(relaxed("G14"), polish="anneal", sweeps=3000)
    assert good.graph.cut_value(anneal(good.graph, good.side[None], Budget(sweeps=1))) >= good.cut
    assert good.cut >= 0.997 * good.graph.best_known


def test_fixed_sweeps_repeat_on_any_number_of_threads():
    one, three, other_seed = (
        solve(relaxed("G32"), polish="anneal", sweeps=400, threads=threads, seed=seed).side
        for threads, seed in ((1, 0), (3, 0), (1, 1))
    )
    assert (one == three).all()
    assert (one != other_seed).any()


@pytest.mark.slow
def test_ends_when_stopped_cancelled_or_proved_optimal():
    graph, hour, watch = load_graph("G14"), Budget(time_limit=3600), Watch()
    start = np.zeros((1, graph.n), dtype=bool)

    def stop_at_a_record(message):
        if len(watch.records) > 1:
            watch.stop.set()

    side = anneal(graph, start, hour, progress=stop_at_a_record, watch=watch)
    assert graph.cut_value(side) == watch.records[-1][1] > 2900
    with pytest.raises(ZeroDivisionError):
        anneal(graph, start, hour, progress=lambda message: 1 / 0)
    assert not any(thread.name.startswith("anneal") for thread in threading.enumerate())
    assert solve("lesson", "MST", polish="anneal", time_limit=3600).optimal
    assert not solve("karate", polish="anneal", sweeps=10).optimal


@pytest.mark.parametrize(
    "budget",
    [{"time_limit": 0}, {"time_limit": np.nan}, {"sweeps": 0}, {"sweeps": 1, "time_limit": 1}],
)
def test_bad_budgets(budget):
    with pytest.raises(InputError):
        solve("K5", polish="anneal", **budget)


def test_solve_and_sweep_agree_and_record_the_budget(maxcut, tmp_path):
    words, out = (
        ["G11", "--method", "MST", "--polish", "anneal", "--sweeps", 30],
        tmp_path / "o.csv",
    )
    maxcut("sweep", *words, "--seeds", 2, "--jobs", 1, "--out", out)
    for row in csv.DictReader(out.read_text().splitlines()):
        (result,) = json.loads(maxcut("solve", *words, "--seed", row["seed"], "--json")[1])[
            "results"
        ]
        assert (float(row["cut"]), row["sweeps"]) == (result["cut"], "30")
    assert "sweeps = 30" in maxcut("sweep", *words[:-1], 31, "--out", out)[2]
    assert "proved optimal" in maxcut("solve", "G48", "--polish", "anneal", "--time-limit", 0.1)[1]


@pytest.mark.parametrize("weight", [-1e8, 1e8, -1e18])
def test_dominant_edges_do_not_drown_the_others(weight):
    plain = random_graph(24, 0.5, 1, "signs")
    graph = Graph.from_edges(24, np.c_[plain.u, plain.v], [weight, *plain.weights[1:]])
    side = anneal(graph, np.zeros((1, 24), dtype=bool), Budget(sweeps=100))
    assert graph.cut_value(side) == exact_cut(graph)[0]
