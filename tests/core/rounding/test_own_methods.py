import itertools
import pickle
import sys
import threading

import numpy as np
import pytest
from sklearn.cluster import AgglomerativeClustering, KMeans
from sklearn.decomposition import PCA
from sklearn.mixture import GaussianMixture
from sklearn.pipeline import make_pipeline

from maxcut_core import Graph, InputError, solve
from maxcut_core.analysis.comparison import compare
from maxcut_core.rounding.own.adapter import MOST_YIELDS
from maxcut_core.rounding.own.failures import MethodError
from maxcut_core.rounding.registry import find_method
from tests.support.graphs import naive_cut, relaxed
from tests.support.methods import broken, hyperplane, power_steps


@pytest.mark.parametrize("labels", [(False, True), (0, 1), (1.0, -1.0), (2, 7), ("x", "y")])
def test_any_two_labels_are_sides(labels):
    relaxation = relaxed("karate")
    side = relaxation.vectors[:, 0] < 0
    solution = solve(relaxation, lambda v, rng: [labels[int(x < 0)] for x in v[:, 0]], runs=1)
    assert solution.cut == naive_cut(relaxation.graph, side) > 0


def test_a_generator_gets_a_trajectory_of_what_it_yielded():
    def one_more_each_step(vectors, rng):
        sides = np.zeros(len(vectors), dtype=int)
        for vertex in range(5):
            yield sides  # the same array every time
            sides[vertex] = 1

    solution = solve(relaxed("K5"), one_more_each_step, runs=1)
    assert solution.runs[0].cut.tolist() == [0, 4, 6, 6, 4]
    assert solution.rounding.sides(0).sum(axis=1).tolist() == [0, 1, 2, 3, 4]
    assert (solution.method, solution.runs[0].converged) == ("one_more_each_step", True)


def test_an_endless_generator_is_stopped():
    (run,) = solve(relaxed("K5"), lambda v, rng: itertools.repeat(v[:, 0] < 0), runs=1).runs
    assert (run.steps, run.converged) == (MOST_YIELDS, False)


@pytest.mark.parametrize(
    "method",
    [
        power_steps,
        KMeans(2, n_init=1, random_state=5),
        make_pipeline(PCA(4), GaussianMixture(2, max_iter=200)),
    ],
)
def test_the_seed_decides(method):
    first, again, other = (solve(relaxed("G11"), method, runs=4, seed=s) for s in (1, 1, 2))
    assert first.run_cuts.tolist() == again.run_cuts.tolist() != other.run_cuts.tolist()
    assert len(set(first.run_cuts)) > 1


def test_a_clusterer_is_scikit_learns_own_answer_and_is_left_unfitted():
    relaxation, ward = relaxed("G14"), AgglomerativeClustering(2)
    solution = solve(relaxation, ward, linkage="average")
    assert not hasattr(ward, "labels_")
    assert (solution.method, len(solution.runs)) == ("AgglomerativeClustering", 1)
    labels = ward.set_params(linkage="average").fit_predict(relaxation.vectors.astype(float))
    assert solution.cut == naive_cut(relaxation.graph, labels)


def test_it_cannot_alter_the_vectors_for_others_or_for_its_next_run():
    def vandal(vectors, rng):
        sides = vectors[:, 0] < 0
        vectors[:] = 0
        return sides

    relaxation = relaxed("karate")
    before = relaxation.vectors.copy()
    first, second = solve(relaxation, vandal, runs=2).runs
    assert first.best_cut == second.best_cut > 0
    assert np.array_equal(relaxation.vectors, before)


def test_isolated_vertices_are_left_out():
    seen = []
    solve(Graph.from_edges(5, [(1, 3)]), lambda v, rng: seen.append(len(v)) or [0, 1], runs=1)
    assert seen == [2]


@pytest.mark.parametrize(
    ("method", "message"),
    [
        (broken, r"broken failed: ZeroDivisionError: no luck \(methods.py, line \d+\)"),
        (lambda v, rng: sys.exit(3), "lambda failed: SystemExit: 3"),
        (lambda v: v, "failed: TypeError: .* takes 1 positional argument"),
        (lambda v, rng: None, "returned None, not a side for each of the 34 vectors"),
        (lambda v, rng: [0, 1], "returned sides of length 2 for 34 vectors"),
        (lambda v, rng: v < 0, r"returned sides of shape \(34, \d\)"),
        (lambda v, rng: v[:, 0], r"returned \d+ clusters, .* split by sign"),
        (lambda v, rng: np.full(34, np.nan), "returned NaN"),
        (lambda v, rng: [None, 1] * 17, "cannot be compared"),
        (lambda v, rng: iter([]), "yielded no sides"),
        (lambda v, rng: iter([v[:, 0] < 0, [1]]), "yielded sides of length 1"),
        (KMeans(3), "KMeans returned 3 clusters, and a cut has at most two"),
    ],
)
def test_a_failure_names_the_method_and_the_cause(method, message):
    with pytest.raises(MethodError, match=message):
        solve(relaxed("karate"), method)


@pytest.mark.parametrize(("method", "message"), [(KMeans, "not the class"), (3, "This int is")])
def test_what_is_no_method_is_refused(method, message):
    with pytest.raises(InputError, match=message):
        solve("K5", method)


def test_a_comparison_carries_its_failures_beside_the_other_results():
    found = compare(relaxed("karate"), [broken, hyperplane], runs=2)
    assert list(found.solutions["walk"]) == ["RR", "hyperplane"]
    assert "broken failed: ZeroDivisionError" in found.failures["broken"]


def test_the_standard_pickle_carries_a_closure_and_reports_what_it_cannot():
    axis, lock = 1, threading.Lock()
    sent = find_method(lambda vectors, rng: vectors[:, axis] < 0)
    received = pickle.loads(pickle.dumps(sent))
    assert solve("karate", received, runs=1).cut == solve("karate", sent, runs=1).cut
    stuck = pickle.loads(pickle.dumps(find_method(lambda vectors, rng: lock)))
    with pytest.raises(MethodError, match=r"could not be sent to another process.*lock"):
        solve("karate", stuck)
