"""The mixing method on an augmented Lagrangian, as in Schwiddessen's MixCut.

It works in float32 and proves nothing: it only proposes vectors and multipliers. Matrices are
square and padded with zeros, and only their part right of the diagonal counts. Each vector is a
whole number of packs. Unsigned indices spare Numba its check for negative ones.
"""

from typing import NamedTuple

import numpy as np
from numba.extending import register_jitable

from maxcut_core.exact.triangles.inequalities import PENTAGON, TRIANGLE, Both, corner_sign
from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.simd import LANES, fma, load, splat, store, total

_GROUP = 4  # vertices whose sums are made together
_OVERSHOOT = np.float32(1.4)
_FOLLOWING = np.float32(0.2)  # how far a multiplier moves towards its force in one sweep
_PENALTY_PER_MULTIPLIER = np.float32(1.5)  # so inequalities on heavy edges get a large penalty
_PENTAGON_PENALTY = np.float32(0.25)  # as a share of a triangle's
_ZERO, _ONE, _TWO = np.float32(0), np.float32(1), np.float32(2)


class _Terms(NamedTuple):
    """The inequalities of one size. Each pair of corners has a place in a matrix, and a sign."""

    places: np.ndarray
    signs: np.ndarray
    penalties: np.ndarray
    penalty_per_multiplier: np.float32
    slacks: np.ndarray
    multipliers: np.ndarray
    forces: np.ndarray


@kernel
def sweep(
    count: int,
    weights: np.ndarray,
    vectors: np.ndarray,
    columns: np.ndarray,
    cosines: np.ndarray,
    folded: np.ndarray,
    rows: Both,
    multipliers: Both,
    penalty_factors: np.ndarray,
    caution: np.float32,
) -> tuple[float, Both]:
    """Sweep `count` times. Returns the Lagrangian, which estimates the least energy, and forces.

    An inequality pushes with the force max(0, multiplier − penalty × slack). Forces are held still
    during a sweep, so each vertex is damped by `caution` times the curvature of its penalties.
    Afterwards `cosines` suits the vectors.
    """
    n, width = len(penalty_factors), len(weights)
    damping, pulls = np.zeros(n, np.float32), np.empty((_GROUP, len(columns)), np.float32)
    _update_cosines(n, vectors, columns, cosines)
    triangles = _lay_out(TRIANGLE, rows[0], multipliers[0], cosines, penalty_factors, damping)
    pentagons = _lay_out(PENTAGON, rows[1], multipliers[1], cosines, penalty_factors, damping)
    for i in range(n):
        damping[i] *= caution
    for _ in range(count):
        for i in range(n):
            for at in range(i * width + i - i % LANES, i * width + n, LANES):
                store(folded, at, load(weights, at))
        _push(TRIANGLE, triangles, folded.ravel())
        _push(PENTAGON, pentagons, folded.ravel())
        _move_vectors(folded, damping, vectors, pulls)
        _update_cosines(n, vectors, columns, cosines)
        _measure(TRIANGLE, triangles, cosines.ravel())
        _measure(PENTAGON, pentagons, cosines.ravel())
    energy = 0.0
    for terms in (triangles, pentagons):
        _update_forces(terms, _ZERO)
        for t in range(len(terms.slacks)):
            energy -= terms.forces[t] * terms.slacks[t]
    for i in range(n):
        for j in range(np.uint64(i + 1), np.uint64(n)):
            energy += np.float64(weights[i, j]) * cosines[i, j]
    return energy, (triangles.forces, pentagons.forces)


@register_jitable(forceinline=True)  # so that loops over the corners unroll
def _lay_out(
    corners: int,
    rows: np.ndarray,
    multipliers: np.ndarray,
    cosines: np.ndarray,
    penalty_factors: np.ndarray,
    curvatures: np.ndarray,
) -> _Terms:
    """Also adds to each vertex's curvature."""
    count, pairs = len(rows), corners * (corners - 1) // 2
    places, signs = np.empty((count, pairs), np.uint32), np.empty((count, pairs), np.float32)
    penalties, slacks = np.empty(count, np.float32), np.empty(count, np.float32)
    along = np.empty(corners, np.float32)  # the sum of the signed vectors, along each of them
    share = _ONE if corners == TRIANGLE else _PENTAGON_PENALTY
    per_multiplier = share * _PENALTY_PER_MULTIPLIER
    for t in range(count):
        pair, pattern, slack, factors = 0, rows[t, corners], np.float32(corners // 2), _ZERO
        for i in range(corners):
            along[i] = _ONE
            factors += penalty_factors[rows[t, i]]
            for j in range(i):
                sign = corner_sign(pattern, i) * corner_sign(pattern, j)
                places[t, pair], signs[t, pair] = rows[t, j] * len(cosines) + rows[t, i], sign
                cosine = sign * cosines[rows[t, j], rows[t, i]]
                along[i] += cosine
                along[j] += cosine
                slack += cosine
                pair += 1
        mean = factors * np.float32(1 / corners)
        penalties[t], slacks[t] = share * mean * mean * mean, slack
        penalty = penalties[t] + per_multiplier * multipliers[t]
        for i in range(corners):
            curvatures[rows[t, i]] += penalty * (_TWO * slack + _ONE - along[i] * along[i])
    forces = np.empty(count, np.float32)
    return _Terms(places, signs, penalties, per_multiplier, slacks, multipliers, forces)


@register_jitable
def _update_forces(terms: _Terms, following: np.float32) -> None:
    _, _, penalties, per_multiplier, slacks, multipliers, forces = terms
    for t in range(len(slacks)):
        y = multipliers[t]
        force = max(_ZERO, y - (penalties[t] + per_multiplier * y) * slacks[t])
        forces[t], multipliers[t] = force, y + following * (force - y)


@register_jitable(forceinline=True)
def _push(corners: int, terms: _Terms, folded: np.ndarray) -> None:
    _update_forces(terms, _FOLLOWING)
    places, signs, forces = terms.places, terms.signs, terms.forces
    for t in range(len(forces)):
        force = forces[t]
        for pair in range(corners * (corners - 1) // 2):
            folded[places[t, pair]] -= signs[t, pair] * force


@register_jitable(forceinline=True)
def _measure(corners: int, terms: _Terms, cosines: np.ndarray) -> None:
    places, signs, slacks = terms.places, terms.signs, terms.slacks
    for t in range(len(slacks)):
        slack = np.float32(corners // 2)
        for pair in range(corners * (corners - 1) // 2):
            slack += signs[t, pair] * cosines[places[t, pair]]
        slacks[t] = slack


@register_jitable
def _update_cosines(n: int, vectors: np.ndarray, columns: np.ndarray, cosines: np.ndarray) -> None:
    """From the diagonal rightwards only, four rows at a time."""
    rank, width = columns.shape
    for i in range(n):
        for k in range(rank):
            columns[k, i] = vectors[i, k]
    for j in range(0, n, LANES):
        for i in range(0, min(j + LANES, n), 4):
            x0 = x1 = x2 = x3 = splat(0)
            for k in range(rank):
                pack = load(columns, k * width + j)
                x0 = fma(splat(vectors[np.uint64(i), k]), pack, x0)
                x1 = fma(splat(vectors[np.uint64(i + 1), k]), pack, x1)
                x2 = fma(splat(vectors[np.uint64(i + 2), k]), pack, x2)
                x3 = fma(splat(vectors[np.uint64(i + 3), k]), pack, x3)
            store(cosines, i * width + j, x0)
            store(cosines, (i + 1) * width + j, x1)
            store(cosines, (i + 2) * width + j, x2)
            store(cosines, (i + 3) * width + j, x3)


@register_jitable
def _move_vectors(
    folded: np.ndarray, damping: np.ndarray, vectors: np.ndarray, pulls: np.ndarray
) -> None:
    """Turn each vector in turn away from the weighted sum of the others."""
    n, rank = len(damping), vectors.shape[1]
    for first in range(0, n, _GROUP):
        _pull_from_outside(n, first, folded, vectors, pulls)
        for i in range(first, min(first + _GROUP, n)):
            own, row, squares = i * rank, (i - first) * rank, splat(0)
            for k in range(0, rank, LANES):
                pull = fma(splat(-damping[i]), load(vectors, own + k), load(pulls, row + k))
                for j in range(first, first + _GROUP):
                    weight = folded[np.uint64(min(i, j)), np.uint64(max(i, j))]
                    pull = fma(splat(weight), load(vectors, j * rank + k), pull)
                store(pulls, row + k, pull)
                squares = fma(pull, pull, squares)
            length = np.sqrt(total(squares))
            if length > 1e-15:
                keep, step = splat(_ONE - _OVERSHOOT), splat(-_OVERSHOOT / length)
                for k in range(0, rank, LANES):
                    moved = fma(keep, load(vectors, own + k), step * load(pulls, row + k))
                    store(vectors, own + k, moved)
                _normalise(vectors, i)


@register_jitable
def _pull_from_outside(
    n: int, first: int, folded: np.ndarray, vectors: np.ndarray, pulls: np.ndarray
) -> None:
    """For a group of vertices, the weighted sums of all other vectors, which are read just once."""
    rank = vectors.shape[1]
    a, b, c, d = np.uint64(first), np.uint64(first + 1), np.uint64(first + 2), np.uint64(first + 3)
    for k in range(0, rank, LANES):
        g0 = g1 = g2 = g3 = splat(0)
        for j in range(first):
            pack, other = load(vectors, j * rank + k), np.uint64(j)
            g0, g1 = fma(splat(folded[other, a]), pack, g0), fma(splat(folded[other, b]), pack, g1)
            g2, g3 = fma(splat(folded[other, c]), pack, g2), fma(splat(folded[other, d]), pack, g3)
        for j in range(first + _GROUP, n):
            pack, other = load(vectors, j * rank + k), np.uint64(j)
            g0, g1 = fma(splat(folded[a, other]), pack, g0), fma(splat(folded[b, other]), pack, g1)
            g2, g3 = fma(splat(folded[c, other]), pack, g2), fma(splat(folded[d, other]), pack, g3)
        store(pulls, k, g0)
        store(pulls, rank + k, g1)
        store(pulls, 2 * rank + k, g2)
        store(pulls, 3 * rank + k, g3)


@register_jitable
def _normalise(vectors: np.ndarray, i: int) -> None:
    rank, squares = vectors.shape[1], splat(0)
    for at in range(i * rank, (i + 1) * rank, LANES):
        squares = fma(load(vectors, at), load(vectors, at), squares)
    factor = splat(_ONE / np.sqrt(total(squares)))
    for at in range(i * rank, (i + 1) * rank, LANES):
        store(vectors, at, factor * load(vectors, at))


@kernel
def spread(n: int, vectors: np.ndarray, columns: np.ndarray, amount: float) -> None:
    """Add `amount` to the squared extent of the vectors in every dimension (Gram–Schmidt).

    Sweeps flatten the vectors into few dimensions, and those that new triangles call for grow
    back slowly. Meanwhile the multipliers suit the flat vectors only, and prove little.
    The vectors come back with length 1.
    """
    rank, width = columns.shape
    for k in range(min(n, rank)):
        for i in range(n):
            columns[k, i] = vectors[i, k]
        for earlier in range(k + 1):
            product = splat(0)
            for j in range(0, n, LANES):
                own = load(columns, k * width + j)
                product = fma(own, load(columns, earlier * width + j), product)
            overlap = total(product)
            share = splat(-overlap if earlier < k else 1 / np.sqrt(overlap + 1e-20) - 1)
            for j in range(0, n, LANES):
                own = load(columns, k * width + j)
                store(columns, k * width + j, fma(share, load(columns, earlier * width + j), own))
        extra = np.float32(np.sqrt(overlap + amount) - np.sqrt(overlap))
        for i in range(n):
            vectors[i, k] += extra * columns[k, i]
    for i in range(n):
        _normalise(vectors, i)
