import json
import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import pdist

from maxcut_core import InputError, solve
from maxcut_core.rounding import spectral
from maxcut_core.search.walk import adaptive_walk, walk_flips
from tests.support.graphs import naive_cut, random_graph, relaxed, small_graphs


def same_split(first, second):
    return max((first == second).mean(), (first != second).mean())


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", ["karate", "G12", "G31", "G43"])
def test_kmeans_nm_starts_from_rr_and_is_never_below_it(name, seed):
    rr, nm = (solve(relaxed(name), method, seed=seed) for method in ("RR", "K-MeansNM"))
    assert [run.cut[0] for run in nm.runs] == rr.run_cuts.tolist()
    assert nm.cut >= rr.cut


@pytest.mark.parametrize("method", ["K-MeansNM", "K-Means2N", "K-MeansRand", "K-MeansDet"])
def test_kmeans_lowers_the_cosine_cost_to_a_fixed_point(method):
    solution = solve(relaxed("G43"), method, runs=10)
    vectors = solution.relaxation.vectors.astype(float)
    for index, run in enumerate(solution.runs):
        assert run.converged
        assert (np.diff(run.cosine_cost) < 1e-6).all()
        side = solution.rounding.sides(index)[-1]
        first, second = (
            s / np.linalg.norm(s) for s in (vectors[~side].sum(0), vectors[side].sum(0))
        )
        assert ((vectors @ (first - second) < 0) == side).all()


@pytest.mark.parametrize("fuzzifier", [2, 1.5])
def test_fuzzy_follows_the_textbook_update(fuzzifier):
    solution = solve(relaxed("G14"), "Fuzzy", runs=1, fuzzifier=fuzzifier)
    vectors, centroids = solution.relaxation.vectors.astype(float), solution.runs[0].centroids
    closeness = (1 - vectors @ centroids[1].T) ** (-1 / (fuzzifier - 1))
    sums = ((closeness / closeness.sum(axis=1, keepdims=True)) ** fuzzifier).T @ vectors
    np.testing.assert_allclose(
        centroids[2], sums / np.linalg.norm(sums, axis=1)[:, None], atol=1e-5
    )


def test_deterministic_starts_are_the_farthest_pair():
    relaxation = relaxed("G14")
    for method, options in (("K-MeansDet", {}), ("K-MedDet", {}), ("Fuzzy", {"start": "farthest"})):
        (run,) = solve(relaxation, method, **options).runs
        distance = np.linalg.norm(np.subtract(*run.centroids[0]))
        assert distance == pytest.approx(pdist(relaxation.vectors).max(), abs=1e-6)


@pytest.mark.parametrize("name", ["karate", "G11", "G43", "G50"])
def test_mst_is_single_linkage(name):
    relaxation = relaxed(name)
    tree, side = linkage(relaxation.vectors, "single"), solve(relaxation, "MST").runs[0].best_side
    apart = np.linalg.norm(relaxation.vectors[side][:, None] - relaxation.vectors[~side], axis=2)
    assert apart.min() == pytest.approx(tree[-1, 2], abs=1e-4)
    if tree[-1, 2] > tree[-2, 2] + 1e-4:
        assert same_split(side, fcluster(tree, 2, "maxclust") == 1) == 1


@pytest.mark.parametrize(("most_exact", "agreement"), [(1000, 0.999), (500, 0.98)])
def test_spectral_matches_a_dense_eigendecomposition(monkeypatch, most_exact, agreement):
    monkeypatch.setattr(spectral, "MOST_EXACT", most_exact)
    relaxation = relaxed("G14")
    affinities = np.maximum(relaxation.vectors @ relaxation.vectors.T, 0) - np.eye(800)
    degrees = affinities.sum(axis=1)
    second = np.linalg.eigh(affinities / np.sqrt(np.outer(degrees, degrees)))[1][:, -2]
    assert same_split(solve(relaxation, "Spectral").side, second < 0) >= agreement


@pytest.mark.slow
def test_results_do_not_depend_on_the_thread_count():
    def report(threads):
        command = [sys.executable, "-m", "maxcut_core", "solve", "G57", "--method=all", "--json"]
        threaded = os.environ | {"OPENBLAS_NUM_THREADS": threads, "OMP_NUM_THREADS": threads}
        made = json.loads(subprocess.check_output(command, env=threaded))
        return [each | {"seconds": 0} for each in (made["sdp"], *made["results"])]

    assert report("1") == report("2")


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.slow
def test_all_methods_run_on_g81_within_a_gigabyte():
    program = (
        "import maxcut_core as m; r = m.relax('G81'); kept = [m.solve(r, x) for x in m.METHODS];"
        "print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    assert int(subprocess.check_output([sys.executable, "-c", program])) < 1_000_000


def test_the_empty_cut_stands_in_for_negative_ones():
    graph = random_graph(30, 0.5, seed=2)
    below = [solve(graph, "MST"), solve(relaxed("G81"), "MST"), solve(relaxed("G7"), "MST")]
    negative = [solution for solution in below if solution.run_cuts.max() < 0]
    assert negative
    assert all(solution.cut == 0 and not solution.side.any() for solution in negative)


@given(small_graphs)
def test_the_walk_climbs_to_a_local_optimum(graph):
    side = np.arange(graph.n) % 3 == 0
    (walked,), noise = adaptive_walk(graph, side[None]), 1e-14 * abs(graph.weights).sum()
    for vertex in walk_flips(graph, side):
        before = naive_cut(graph, side)
        side[vertex] ^= True
        assert naive_cut(graph, side) > before - noise
    assert (side == walked).all()
    neighbours = walked ^ np.eye(graph.n, dtype=bool)
    assert max(naive_cut(graph, s) for s in neighbours) <= naive_cut(graph, walked) + noise


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"method": "kmeans"}, "Unknown method"),
        ({"runs": 0}, "Runs must"),
        ({"seed": -1}, "seed must"),
        ({"polish": "wax"}, "Unknown polish"),
        ({"tol": float("nan")}, "tolerance"),
        ({"method": "Fuzzy", "fuzzifier": 1}, "fuzzifier"),
    ],
)
def test_bad_settings_are_refused_by_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        solve("triangle", **options)
