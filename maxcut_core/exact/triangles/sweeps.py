"""The mixing method on an augmented Lagrangian, as in Schwiddessen's MixCut.

It works in float32 and proves nothing: it only proposes vectors and multipliers. Matrices are
square, and padded with zeros to a whole number of packs. Each vector is one pack. Unsigned
indices spare Numba its check for negative ones.
"""

import numpy as np
from numba.extending import register_jitable

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.simd import LANES, fma, load, splat, store, total

_OVERSHOOT = np.float32(1.4)
_FOLLOWING = np.float32(0.1)  # how far a multiplier moves towards its force in one sweep
_PENALTY_PER_MULTIPLIER = np.float32(1.5)  # so triangles among heavy edges get a large penalty
_ZERO, _ONE, _TWO = np.float32(0), np.float32(1), np.float32(2)


@kernel
def sweep(
    count: int,
    weights: np.ndarray,
    vectors: np.ndarray,
    columns: np.ndarray,
    cosines: np.ndarray,
    folded: np.ndarray,
    triangles: np.ndarray,
    multipliers: np.ndarray,
    forces: np.ndarray,
    penalty_factors: np.ndarray,
    damping: np.ndarray,
    caution: np.float32,
) -> float:
    """Sweep `count` times, and return the Lagrangian: an estimate of the least energy.

    A triangle pushes with the force max(0, multiplier − penalty × slack). Forces are held still
    during a sweep, so each vertex is damped by `caution` times the curvature of its penalties.
    `damping` arrives as n zeros. Afterwards `cosines` and `forces` suit the vectors.
    """
    n, energy = len(damping), 0.0
    for done in range(count + 1):
        _update_cosines(n, vectors, columns, cosines)
        for at in range(0, n * len(weights), LANES):
            store(folded, at, load(weights, at))
        for t in range(len(triangles)):
            a, b, c, pattern = triangles[t, 0], triangles[t, 1], triangles[t, 2], triangles[t, 3]
            sign_b, sign_c = _ONE - _TWO * np.float32(pattern & 1), _ONE - np.float32(pattern & 2)
            ab, ac = sign_b * cosines[a, b], sign_c * cosines[a, c]
            bc = sign_b * sign_c * cosines[b, c]
            penalty = penalty_factors[a] * penalty_factors[b] * penalty_factors[c]
            penalty += _PENALTY_PER_MULTIPLIER * multipliers[t]
            slack = _ONE + ab + ac + bc
            force = max(_ZERO, multipliers[t] - penalty * slack)
            if done == 0:
                damping[a] += caution * penalty * (_TWO + _TWO * bc - (ab + ac) * (ab + ac))
                damping[b] += caution * penalty * (_TWO + _TWO * ac - (ab + bc) * (ab + bc))
                damping[c] += caution * penalty * (_TWO + _TWO * ab - (ac + bc) * (ac + bc))
            if done == count:
                forces[t] = force
                energy -= force * slack
                continue
            multipliers[t] += _FOLLOWING * (force - multipliers[t])
            folded[a, b] = folded[b, a] = folded[a, b] - sign_b * force
            folded[a, c] = folded[c, a] = folded[a, c] - sign_c * force
            folded[b, c] = folded[c, b] = folded[b, c] - sign_b * sign_c * force
        if done < count:
            _move_vectors(folded, damping, vectors)
    for i in range(n):
        for j in range(np.uint64(i + 1), np.uint64(n)):
            energy += np.float64(weights[i, j]) * cosines[i, j]
    return energy


@register_jitable
def _update_cosines(n: int, vectors: np.ndarray, columns: np.ndarray, cosines: np.ndarray) -> None:
    """From the diagonal rightwards only, four rows at a time."""
    width = len(cosines)
    for i in range(n):
        for k in range(LANES):
            columns[k, i] = vectors[i, k]
    for i in range(0, n, 4):
        for j in range(i - i % LANES, n, LANES):
            x0 = x1 = x2 = x3 = splat(0)
            for k in range(LANES):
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
def _move_vectors(folded: np.ndarray, damping: np.ndarray, vectors: np.ndarray) -> None:
    """Turn each vector away from the weighted sum of the others, summed four at a time."""
    n = len(damping)
    for i in range(n):
        own = load(vectors, i * LANES)
        g0 = splat(-damping[i]) * own
        g1 = g2 = g3 = splat(0)
        for j in range(0, n, 4):
            g0 = fma(splat(folded[i, np.uint64(j)]), load(vectors, j * LANES), g0)
            g1 = fma(splat(folded[i, np.uint64(j + 1)]), load(vectors, (j + 1) * LANES), g1)
            g2 = fma(splat(folded[i, np.uint64(j + 2)]), load(vectors, (j + 2) * LANES), g2)
            g3 = fma(splat(folded[i, np.uint64(j + 3)]), load(vectors, (j + 3) * LANES), g3)
        pull = (g0 + g1) + (g2 + g3)
        length = np.sqrt(total(pull * pull))
        if length > 1e-15:
            moved = fma(splat(_ONE - _OVERSHOOT), own, splat(-_OVERSHOOT / length) * pull)
            store(vectors, i * LANES, moved * splat(_ONE / np.sqrt(total(moved * moved))))


@kernel
def spread(n: int, vectors: np.ndarray, columns: np.ndarray, amount: float) -> None:
    """Add `amount` to the squared extent of the vectors in every dimension (Gram–Schmidt).

    Sweeps flatten the vectors into few dimensions, and those that new triangles call for grow
    back slowly. Meanwhile the multipliers suit the flat vectors only, and prove little.
    The vectors come back with length 1.
    """
    width = columns.shape[1]
    for k in range(min(n, LANES)):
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
        own = load(vectors, i * LANES)
        store(vectors, i * LANES, own * splat(1 / np.sqrt(total(own * own))))
