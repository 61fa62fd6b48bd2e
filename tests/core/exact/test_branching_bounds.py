"""The parts on which a proof rests, fed with arbitrary values in place of a solver's."""

import itertools
from fractions import Fraction

import numpy as np
import pytest

from maxcut_core.exact.cycles.program import dual_bound
from maxcut_core.exact.cycles.separation import Separator
from maxcut_core.exact.cycles.sides import implied, rounded
from maxcut_core.exact.triangles.certificate import proves_energy
from maxcut_core.exact.triangles.pentagons import violated_pentagons
from maxcut_core.exact.triangles.relaxation import RANK_STEP, Iterate, TriangleRelaxation
from maxcut_core.graphs import Graph
from maxcut_core.numerics.linalg import unit_rows
from tests.support.proofs import WEIGHTS, all_cuts, small_graph


def crossings(graph):
    sides = all_cuts(graph)[0]
    return sides[:, graph.u] != sides[:, graph.v]


def all_rows(n, size):
    corners, patterns = itertools.combinations(range(n), size), range(2 ** (size - 1))
    rows = [(*each, pattern) for each, pattern in itertools.product(corners, patterns)]
    return np.array(rows, dtype=np.uint16).reshape(-1, size + 1)


def both_kinds(n):
    return all_rows(n, 3), all_rows(n, 5)


def squared_sums(rows, vectors):
    """Of each row's signed corners. An inequality says that this is at least 1."""
    corners, patterns = rows[:, :-1], rows[:, -1:].astype(int)
    signs = (-1) ** (2 * patterns >> np.arange(corners.shape[1]) & 1)
    return ((signs[..., None] * vectors[corners]).sum(axis=1) ** 2).sum(axis=1)


@pytest.mark.parametrize("kind", WEIGHTS)
def test_no_multipliers_prove_more_than_the_least_energy(kind):
    """Solved to the end, small relaxations are exact, so only the margin keeps the proof true."""
    for seed in range(40):
        graph, rng = small_graph(seed, kind, (3, 6)), np.random.default_rng(seed)
        weights = graph.adjacency.toarray()
        weights /= abs(weights).max() or 1
        every = 1 - 2 * all_cuts(graph)[0].astype(int)
        exact = np.array([Fraction(w) for w in weights[graph.u, graph.v]], dtype=object)
        energies = (every[:, graph.u] * every[:, graph.v]) @ exact
        too_much = np.nextafter(float(energies.min()), np.inf)

        rows, best = both_kinds(graph.n), every[energies.argmin()]
        choices = np.float32([0, 0, 0, 0, -0.2, 0.2])
        guesses = tuple(rng.choice(choices, len(each)) * int(rng.integers(2)) for each in rows)
        rest = guesses, np.outer(best, best).astype(np.float32), weights.copy()
        assert not proves_energy(too_much, weights, rows, *rest), graph.name

        vectors = rng.standard_normal((graph.n, RANK_STEP * (1 + seed % 5)), dtype=np.float32)
        start = Iterate(vectors, rows, tuple(map(np.zeros_like, guesses)))
        relaxation = TriangleRelaxation(weights, start)
        for done in range(12):
            relaxation.improve(done, 10.0**-done, 0.3)
            assert not relaxation.proves(too_much), graph.name
        assert relaxation.proves(too_much - 2), graph.name


@pytest.mark.parametrize("broken", [np.nan, np.inf])
def test_broken_numbers_prove_nothing(broken):
    weights, rows = 1 - np.eye(5), both_kinds(5)
    multipliers = tuple(np.full(len(each), broken, np.float32) for each in rows)
    cosines = np.full((5, 5), broken, np.float32)
    assert not proves_energy(-1.9, weights, rows, multipliers, cosines, np.empty((5, 5)))


@pytest.mark.parametrize("size", [3, 5])
def test_one_inequality_proves_just_its_own_limit(size):
    for row in all_rows(size, size):
        signs = (-1.0) ** (2 * int(row[-1]) >> np.arange(size) & 1)
        weights, cosines = np.outer(signs, signs) - np.eye(size), np.zeros((size, size), np.float32)
        rows = tuple(row[None] if size == k else all_rows(0, k) for k in (3, 5))
        rest = rows, tuple(np.ones(len(each), np.float32) for each in rows), cosines, weights.copy()
        assert proves_energy(-(size // 2) - 1e-9, weights, *rest)
        assert not proves_energy(-(size // 2) + 1e-15, weights, *rest)


@pytest.mark.parametrize("sign", [1, -1])
def test_merged_rows_are_the_same_inequalities(sign):
    rows = both_kinds(7)
    numbers = tuple(np.arange(len(each), dtype=np.float32) for each in rows)
    moves, flips = np.array([0, 1, 2, 3, 1, 4, 5], np.uint16), np.array([1.0, 1, 1, 1, sign, 1, 1])
    new = Iterate(np.ones((7, 32), np.float32), rows, numbers).merged(1, 4, moves, flips)
    assert [len(each) for each in new.rows] == [(35 - 5) * 4, (21 - 10) * 16]
    vectors = np.random.default_rng(0).normal(size=(6, 3))
    for old, merged, kept in zip(rows, new.rows, new.multipliers, strict=True):
        before = squared_sums(old, vectors[moves] * flips[:, None])[kept.astype(int)]
        assert squared_sums(merged, vectors) == pytest.approx(before)
        assert (merged[:, :-2] < merged[:, 1:-1]).all()


@pytest.mark.parametrize("n", [5, 12, 32, 45])
def test_pentagons_that_are_found_are_violated_and_new(n):
    rng = np.random.default_rng(n)
    vectors = unit_rows(rng.normal(size=(n, 3)))
    cosines = np.zeros((80, 80), np.float32)
    cosines[:n, :n] = np.triu(vectors @ vectors.T)
    starts = rng.choice(all_rows(n, 3), 200), rng.integers(n, size=200)
    found, violations = violated_pentagons(n, cosines, *starts, all_rows(0, 5), 0.05)
    assert len(found) == len(np.unique(found, axis=0)) > 0
    assert (found[:, :4] < found[:, 1:5]).all()
    assert violations == pytest.approx((1 - squared_sums(found, vectors)) / 2, abs=1e-4)
    assert violations.min() > 0.05
    assert not len(violated_pentagons(n, cosines, *starts, found, 0.05)[0])


@pytest.mark.parametrize(("pentagons", "least"), [(False, -2.5), (True, -2)])
def test_pentagons_narrow_the_gap_of_five_vertices_that_triangles_leave(pentagons, least):
    rng = np.random.default_rng(0)
    relaxation = TriangleRelaxation(1 - np.eye(5), Iterate.at_random(5, RANK_STEP, rng))
    narrowed = False
    for done in range(100):
        relaxation.improve(done, 0, 0)
        narrowed |= relaxation.proves(-2.4)
        assert not relaxation.proves(least + 1e-9)
        relaxation.renew_triangles()
        if pentagons:
            relaxation.renew_pentagons(rng)
    assert narrowed == pentagons


@pytest.mark.parametrize("packs", [1, 2, 3, 5])
@pytest.mark.parametrize("n", [31, 66, 129])
def test_every_rank_solves_the_plain_relaxation(n, packs):
    """For an odd cycle, its least energy is −n cos(π/n)."""
    order = np.random.default_rng(n).permutation(n)
    weights = np.zeros((n, n))
    weights[order, np.roll(order, 1)] = weights[np.roll(order, 1), order] = 1
    least = -n * np.cos(np.pi / n * (n % 2))
    start = Iterate.at_random(n, packs * RANK_STEP, np.random.default_rng(0))
    relaxation = TriangleRelaxation(weights, start)
    estimates = [relaxation.improve(done, 0, 0) for done in range(150)]
    assert estimates[-1] == pytest.approx(least, abs=0.01)
    assert relaxation.proves(least - 0.1)
    assert not relaxation.proves(least + 1e-9)


@pytest.mark.parametrize(("used", "rank"), [(40, 64), (63, 96), (64, 96)])
def test_only_vectors_that_fill_their_dimensions_get_more(used, rank):
    rng = np.random.default_rng(0)
    start = Iterate.at_random(150, 64, rng)
    start.vectors[:] = unit_rows(start.vectors * (np.arange(64) < used))
    grown = start.with_spare_dimensions(rng)
    assert grown.rank == rank
    assert grown.vectors @ grown.vectors.T == pytest.approx(
        start.vectors @ start.vectors.T, abs=0.01
    )


def test_cycle_inequalities_cut_off_the_point_and_no_cut():
    found = 0
    for seed in range(300):
        graph, rng = small_graph(seed, "unit", (4, 9)), np.random.default_rng(seed)
        x = rng.choice([0, 0.02, 0.3, 0.5, 0.9, 1], graph.m)
        separator, cuts = Separator(graph, rng), crossings(graph)
        rows, limits = separator.violated(x)
        assert (rows @ x > limits).all()
        assert (rows @ cuts.T <= limits[:, None]).all()
        assert not len(separator.violated(cuts[rng.integers(len(cuts), size=3)].mean(axis=0))[1])
        found += len(limits)
    assert found > 500


def test_a_long_odd_cycle_is_found():
    graph = Graph.from_edges(101, [(i, (i + 1) % 101) for i in range(101)])
    rows, limits = Separator(graph, np.random.default_rng(0)).violated(np.full(101, 0.995))
    assert (rows.toarray().tolist(), limits.tolist()) == ([[1] * 101], [100])


@pytest.mark.parametrize("kind", WEIGHTS)
def test_any_dual_values_give_a_bound(kind):
    for seed in range(30):
        graph, rng = small_graph(seed, kind, (4, 6)), np.random.default_rng(seed)
        rows, limits = Separator(graph, rng).violated(1.0 * (graph.weights > 0))
        duals = rng.choice([0, -1, 1, np.nan], len(limits)) * rng.choice([*graph.weights, 0])
        free = np.zeros(graph.m, dtype=bool), np.ones(graph.m, dtype=bool)
        bound, reduced = dual_bound(graph.weights, rows, limits, duals, *free)
        at_worse_end = crossings(graph) != (reduced > 0)
        ceilings = bound - (at_worse_end * abs(reduced)).max(axis=1, initial=0)
        assert (all_cuts(graph)[1] <= ceilings).all(), graph.name


def test_fixed_edges_imply_just_what_all_their_cuts_share():
    for seed in range(100):
        graph, rng = small_graph(seed, "unit", (4, 7)), np.random.default_rng(seed)
        cut, fixed = rng.random((2, graph.m)) < 0.5
        left = crossings(graph)[(crossings(graph) == cut)[:, fixed].all(axis=1)]
        closure = implied(graph, cut & fixed, cut | ~fixed)
        assert (closure is None) == (len(left) == 0)
        if closure:
            assert (closure[0] == left.all(axis=0)).all()
            assert (closure[1] == left.any(axis=0)).all()


def test_a_cut_is_rounded_to_itself():
    graph = small_graph(0, "unit", (6, 6))
    for x in crossings(graph):
        side = rounded(graph, 1.0 * x)
        assert ((side[graph.u] != side[graph.v]) == x).all()
