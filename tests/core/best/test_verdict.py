"""Whatever says "optimal", and every bound, against brute force in Python's integers."""

import itertools
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from maxcut_core import Graph, InputError, best_cut, check_cut, load_graph, solve
from maxcut_core.best import combined, verdict
from maxcut_core.best.answer import answer_of
from maxcut_core.exact import reduction
from maxcut_core.exact.provers.enumeration import EnumerationProver
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import Model
from tests.support.awkward import any_shape, true_cut
from tests.support.graphs import random_graph

AMPLE = 600  # seconds; these searches end by themselves
SCALE = 2**1074  # every float is a whole multiple of its inverse


def signs(random, m):
    return random.choice([-1.0, -1.0, 1.0], m)


CANCELLING = {
    "near ties": lambda r, m: signs(r, m) * 10.0 ** r.integers(12, 17) + 50 * r.integers(0, 3, m),
    "last digits": lambda r, m: signs(r, m) * (2**53 - r.integers(0, 4, m)),
    "beside small": lambda r, m: np.where(
        r.random(m) < 0.7, signs(r, m) * 1e17, r.integers(-2, 5, m)
    ),
    "powers of ten": lambda r, m: signs(r, m) * r.integers(1, 4, m) * 1e23,
    "three scales": lambda r, m: signs(r, m) * r.choice([1, 3e16, 7e40], m),
    "halves": lambda r, m: signs(r, m) * 2e15 + r.integers(0, 3, m) / 2,
    "last bits": lambda r, m: signs(r, m) * (1 + r.integers(0, 3, m) * 2.0**-52),
    "thirds": lambda r, m: r.integers(-4, 5, m) / 3,
    "beside tiny": lambda r, m: signs(r, m) * r.choice([1, 1e99, 1e-200, 5e-324], m),
    "all tiny": lambda r, m: r.normal(size=m) * 1e-315,
}


def graphs(kind, count):
    for seed in range(count):
        random = np.random.default_rng([seed, len(kind)])
        shape = nx.complete_graph(5 + seed % 3) if seed % 2 else any_shape(random)
        yield Graph.from_edges(len(shape), shape.edges, CANCELLING[kind](random, shape.size()))


def every_cut(graph):
    """All sides with their exact values, largest first."""
    whole = np.array([int(Fraction(w) * SCALE) for w in graph.weights], dtype=object)
    sides = (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n)) & 1 == 1
    values = [sum(whole[row]) for row in sides[:, graph.u] != sides[:, graph.v]]
    order = sorted(range(len(sides)), key=values.__getitem__, reverse=True)
    return [(sides[place], Fraction(values[place], SCALE)) for place in order]


def assert_true(result, optimum, tolerance):
    value = true_cut(result.graph, result.side)
    assert result.cut == float(value)
    assert result.upper_bound >= optimum
    assert not result.optimal or optimum - value <= Fraction(tolerance) * value


@pytest.mark.parametrize("count", [6, pytest.param(60, marks=pytest.mark.slow)])
@pytest.mark.parametrize("kind", CANCELLING)
def test_weights_that_cancel_give_no_false_word(kind, count):
    for graph in graphs(kind, count):
        cuts, updates = every_cut(graph), []
        optimum, best = cuts[0][1], best_cut(graph, AMPLE, threads=1, on_update=updates.append)
        for each in (*updates, best):
            assert_true(each, optimum, each.tolerance)
        assert best.optimal or "too few digits" in best.explanation
        for side, _ in (*cuts[:4], cuts[-1]):
            checked = check_cut(graph, side, known=best)
            assert_true(checked, optimum, checked.best.tolerance)
        assert_true(solution := solve(graph, "RR", runs=5, polish="walk"), optimum, 0)
        together = combined(updates[0], solution.relaxation, solution.side)
        assert_true(together, optimum, together.tolerance)


@pytest.mark.slow
@pytest.mark.parametrize("kind", CANCELLING)
def test_nor_do_they_without_enumeration(kind, monkeypatch):
    monkeypatch.setattr(reduction, "_SMALL_BLOCK", 0)
    monkeypatch.setattr(EnumerationProver, "suits", lambda _: False)
    for graph in graphs(kind, 10):
        best = best_cut(graph, 0.3, threads=1)
        assert_true(best, every_cut(graph)[0][1], best.tolerance)


@pytest.mark.parametrize("numbers", CANCELLING)
@pytest.mark.parametrize("kind", ["qubo", "ising"])
def test_nor_do_they_in_models(kind, numbers):
    for seed in range(6):
        random, sense = np.random.default_rng(seed), (-1) ** seed
        pairs = random.integers(0, 5, (14, 2)) if seed < 2 else np.transpose(np.triu_indices(5))
        coefficients = CANCELLING[numbers](random, len(pairs))
        model = Model(kind, tuple("abcde"), pairs, coefficients, [0, 1e17, 3][seed % 3], sense > 0)

        def objective(x, model=model):
            terms = zip(model.pairs.tolist(), model.coefficients.tolist(), strict=True)
            products = (Fraction(c) * x[i] * (1 if i == j else x[j]) for (i, j), c in terms)
            return sum(products, Fraction(model.offset))

        optimum = max(sense * objective(x) for x in itertools.product(model.levels, repeat=5))
        best = best_cut(graph := equivalent_graph(model), AMPLE, threads=1)
        others = [check_cut(graph, side, known=best) for side, _ in every_cut(graph)[:3]]
        for answer in map(answer_of, (best, *others)):
            value = objective(answer.values.tolist())
            assert answer.objective == float(value)
            assert sense * answer.bound >= optimum
            loss = optimum - sense * value
            assert not answer.optimal or loss <= Fraction(answer.tolerance) * abs(value)


def test_near_ties_are_told_apart():
    pairs = list(itertools.combinations(range(5), 2))
    signs_, extras = np.array([1, -1, -1, -1, -1, 1, -1, -1, -1, 1]), np.arange(10) % 3 * 70
    graph = Graph.from_edges(5, pairs, signs_ * 3e15 + extras)
    best = best_cut(graph, AMPLE)
    assert 0 < best.cut == every_cut(graph)[0][1] < 1000
    assert (best.optimal, best.tolerance, best.gap) == (True, 0, 0)


@pytest.mark.parametrize(("light", "optimum"), [((1, 2), 3), ((1, -2), 0)])
def test_rigid_groups_whose_ties_cancel(light, optimum):
    """Two cliques that cannot be cut, with ±1e16 between them that add up to nothing."""
    within = [(u, v) for u, v in itertools.combinations(range(26), 2) if u // 13 == v // 13]
    between = {(k, 13 + k): w for k, w in enumerate([1e16, -1e16] * 3 + list(light))}
    graph = Graph.from_edges(26, [*within, *between], [-1e16] * len(within) + [*between.values()])
    best = best_cut(graph, AMPLE)
    assert (best.cut, best.upper_bound, best.optimal, best.tolerance) == (optimum, optimum, True, 0)


def test_where_digits_run_out_it_says_so():
    """Folding adds small weights to huge ones, and has to round the sums up."""
    *_, graph = graphs("beside small", 50)
    best = best_cut(graph, AMPLE)
    assert best.cut <= every_cut(graph)[0][1] < best.upper_bound < 100
    assert not best.optimal
    assert "too few digits" in best.explanation


def test_a_bound_beyond_a_floats_digits_rounds_up():
    best = best_cut(Graph.from_edges(3, [(0, 1), (1, 2)], [1e18, 1]))
    assert (best.cut, best.upper_bound, best.optimal, best.gap) == (1e18, 1e18 + 128, True, 0)


def test_decimals_count_as_written_and_computed_weights_do_not():
    whole = random_graph(40, 0.5, 0, "signs")
    edges, counts = np.c_[whole.u, whole.v], whole.weights * (1 + np.arange(whole.m) % 7)
    optimum = best_cut(Graph.from_edges(40, edges, counts), AMPLE).cut
    for weights, divisor, tolerance in ((counts / 10, 10, 0), (counts / 3, 3, 1e-6)):
        best = best_cut(Graph.from_edges(40, edges, weights), AMPLE)
        assert (best.optimal, best.tolerance) == (True, tolerance)
        assert best.cut == pytest.approx(optimum / divisor, rel=1e-14)
        assert best.upper_bound == pytest.approx(best.cut, rel=1e-12)


@pytest.mark.parametrize(
    ("weights", "cut", "ending"),
    [
        ([1] * 4, 4, "positive weights."),
        ([1] * 5, 4, "each vertex's weights add up to an even number, so every cut does."),
        ([0.3] * 5, 1.2, "an even multiple of 0.3, so every cut does."),
    ],
)
def test_a_sum_that_is_larger_than_the_cut_does_not_prove_it_alone(weights, cut, ending):
    graph = Graph.from_edges(len(weights), nx.cycle_graph(len(weights)).edges, weights)
    best = best_cut(graph, start=np.arange(graph.n) % 2 == 1)
    assert (best.cut, best.optimal, best.proof) == (cut, True, "positive weights")
    assert best.explanation.endswith(ending)


def test_the_explanation_names_every_step():
    petersen = load_graph("petersen")
    rough = replace(best_cut(petersen), grounds=None, optimal=False, upper_bound=15.0)
    assert combined(rough, solve(petersen).relaxation).explanation == (
        "Proved by the semidefinite relaxation. That rounds down, as every cut is a whole number."
    )
    assert best_cut("K5", start=[0] * 5).explanation == "Proved by trying every cut."
    mixed = nx.disjoint_union(nx.complete_graph(7), nx.gnp_random_graph(45, 0.5, 1))
    mixed.add_edge(0, 7)
    told = best_cut(mixed, AMPLE).explanation
    for step in ("simplifying the graph", "trying every cut", "branch and bound", "rounds down"):
        assert step in told


def test_an_open_gap_blames_the_digits_only_when_they_are_the_cause():
    bound = verdict.Bound(Fraction(40), ("relaxation",))
    heavy = Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [-1e17, 1e17 + 16, -1e17])
    assert "too few digits" in verdict.judge(heavy, Fraction(16), bound).explanation
    assert "digits" not in verdict.judge(load_graph("karate"), Fraction(16), bound).explanation


TERMS = {("a", "a"): -1, ("b", "b"): -2, ("a", "b"): 4}
MODEL = load_graph(TERMS, problem="qubo")


def changed(**changes):
    return equivalent_graph(replace(MODEL.problem.model, **changes))


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (changed(offset=100.0), "offset"),
        (changed(names=("b", "a")), "labels"),
        (changed(maximize=True, coefficients=-MODEL.problem.model.coefficients), "maximised"),
        (replace(MODEL, problem=None), "only one"),
    ],
)
def test_a_known_result_must_be_for_the_same_problem(other, cause):
    assert other.fingerprint == MODEL.fingerprint
    best = best_cut(MODEL)
    with pytest.raises(InputError, match=cause):
        check_cut(other, best.side, known=best)
    with pytest.raises(InputError, match=cause):
        best_cut(other, start=best)


def test_a_known_result_answers_for_the_graph_that_was_asked_about():
    best, renamed = best_cut(MODEL), replace(load_graph(TERMS, problem="qubo"), name="mine")
    assert check_cut(renamed, best.side, known=best).graph is renamed
    assert best_cut(renamed, start=best).graph is renamed


def test_a_float_reaches_the_optimum_only_where_it_tells_cuts_apart():
    def path(*weights):
        return Graph.from_edges(3, [(0, 1), (1, 2)], weights)

    assert verdict.reaches(path(0.1, 0.2), 0.3, 0.1 + 0.2)
    assert not verdict.reaches(path(0.1, 0.2), 0.2, 0.1 + 0.2)
    assert not verdict.reaches(path(1e18, 1), 1e18, 1e18)
