"""The parts on which a proof rests, fed with arbitrary values in place of a solver's."""

import itertools
from fractions import Fraction

import numpy as np
import pytest

from maxcut_core.exact.cycles.program import dual_bound
from maxcut_core.exact.cycles.separation import Separator
from maxcut_core.exact.cycles.sides import implied, rounded
from maxcut_core.exact.triangles.certificate import proves_energy
from maxcut_core.exact.triangles.relaxation import Iterate, TriangleRelaxation
from maxcut_core.graphs import Graph
from tests.support.proofs import WEIGHTS, all_cuts, small_graph


def crossings(graph):
    sides = all_cuts(graph)[0]
    return sides[:, graph.u] != sides[:, graph.v]


def all_triangles(n):
    rows = [(*c, pattern) for c in itertools.combinations(range(n), 3) for pattern in range(4)]
    return np.array(rows, dtype=np.uint16)


def slacks(triangles, signs):
    a, b, c, pattern = triangles.T.astype(int)
    return (signs[a] + signs[b] * (-1) ** (pattern & 1) + signs[c] * (-1) ** (pattern >> 1)) ** 2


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

        triangles, best = all_triangles(graph.n), every[energies.argmin()]
        guesses = rng.choice([0, 0, 0, 0, -0.2, 0.2], len(triangles)) * rng.integers(2)
        rest = guesses.astype(np.float32), np.outer(best, best).astype(np.float32), weights.copy()
        assert not proves_energy(too_much, weights, triangles, *rest), graph.name

        vectors = rng.standard_normal((graph.n, 32), dtype=np.float32)
        start = Iterate(vectors, triangles, np.zeros(len(triangles), dtype=np.float32))
        relaxation = TriangleRelaxation(weights, start)
        for done in range(12):
            relaxation.improve(done, 10.0**-done)
            assert not relaxation.proves(too_much), graph.name
        assert relaxation.proves(too_much - 2), graph.name


@pytest.mark.parametrize("broken", [np.nan, np.inf])
def test_broken_numbers_prove_nothing(broken):
    weights, triangles = 1 - np.eye(3), all_triangles(3)
    multipliers, cosines = np.full(4, broken, np.float32), np.full((3, 3), broken, np.float32)
    assert not proves_energy(-0.9, weights, triangles, multipliers, cosines, np.empty((3, 3)))


@pytest.mark.parametrize("sign", [1, -1])
def test_merged_triangles_are_the_same_inequalities(sign):
    triangles = all_triangles(6)
    old = Iterate(np.ones((6, 32), np.float32), triangles, np.arange(80, dtype=np.float32))
    moves, flips = np.array([0, 1, 2, 3, 1, 4], np.uint16), np.array([1.0, 1, 1, 1, sign, 1])
    new = old.merged(1, 4, moves, flips)
    assert len(new.triangles) == 80 - 4 * 4
    for signs in map(np.array, itertools.product([1, -1], repeat=5)):
        before = slacks(triangles, signs[moves] * flips)[new.multipliers.astype(int)]
        assert (slacks(new.triangles, signs) == before).all()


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
