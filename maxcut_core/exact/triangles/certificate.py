"""Prove a lower limit on the energy, in float64, from any multipliers and any cosines.

With multipliers y ≥ 0, subtracting y × (each inequality's slack) cannot raise a cut's energy. That
folds them into the weights: E ≥ sᵀCs/2 − Y, where Y adds up y for each triangle and 2y for each
pentagon. If C + Diag(d) is positive semidefinite, then sᵀCs ≥ −Σd, so E ≥ −Σd/2 − Y. We choose d
to give the limit that is asked for, and a Cholesky factorisation that runs to its end shows the
matrix to be semidefinite, up to (n + 1) ε × its trace (Rump, Verification of positive
definiteness, 2006).
"""

import numpy as np
from numba.extending import register_jitable

from maxcut_core.exact.triangles.inequalities import PENTAGON, TRIANGLE, Both, corner_sign
from maxcut_core.numerics.jit import kernel

EPSILON = float(np.finfo(np.float64).eps)
_UNDERFLOW = 1e-290  # more than all results too small for float64 can lose together


@kernel
def proves_energy(
    least: float,
    weights: np.ndarray,
    rows: Both,
    multipliers: Both,
    cosines: np.ndarray,
    matrix: np.ndarray,
) -> bool:
    """True only if no signs have an energy below `least`. `matrix` is scratch space."""
    n = len(weights)
    size = abs(least)  # of everything that is added up, for the margin
    for i in range(n):
        matrix[i, i] = 0
        for j in range(i + 1, n):
            matrix[i, j] = weights[i, j]
            size += abs(weights[i, j])
    triangles = _fold(TRIANGLE, rows[0], multipliers[0], matrix)
    pentagons = _fold(PENTAGON, rows[1], multipliers[1], matrix)
    spare = -least - triangles - 2 * pentagons
    size += 4 * triangles + 12 * pentagons
    # At the relaxation's optimum d_i = −Σ_j C_ij X_ij. What is left to spare is shared equally.
    for i in range(n):
        for j in range(i + 1, n):
            term = matrix[i, j] * cosines[i, j]
            matrix[i, i] -= term
            matrix[j, j] -= term
            spare += term
            size += abs(term)
    spare -= 4 * EPSILON * ((n + 2) ** 2 + len(rows[0]) + len(rows[1])) * size + _UNDERFLOW
    if not np.isfinite(spare):
        return False
    for i in range(n):
        matrix[i, i] += 2 * spare / n
    return _has_cholesky_factor(matrix)


@register_jitable(forceinline=True)
def _fold(corners: int, rows: np.ndarray, multipliers: np.ndarray, matrix: np.ndarray) -> float:
    """Subtract the inequalities with positive multipliers, and return the sum of those."""
    total = 0.0
    for t in range(len(rows)):
        y, pattern = np.float64(multipliers[t]), rows[t, corners]
        if y > 0:
            total += y
            for i in range(corners):
                for j in range(i + 1, corners):
                    sign = corner_sign(pattern, i) * corner_sign(pattern, j)
                    matrix[rows[t, i], rows[t, j]] -= sign * y
    return total


@register_jitable
def _has_cholesky_factor(matrix: np.ndarray) -> bool:
    """Factorise the upper triangle in place. Rows are subtracted four at a time, for speed."""
    n = len(matrix)
    for i in range(n):
        start, end = np.uint64(i), np.uint64(n)
        for k in range(0, i - 3, 4):
            a, b, c, d = matrix[k], matrix[k + 1], matrix[k + 2], matrix[k + 3]
            ai, bi, ci, di = a[i], b[i], c[i], d[i]
            for j in range(start, end):
                matrix[i, j] -= (ai * a[j] + bi * b[j]) + (ci * c[j] + di * d[j])
        for k in range(i - i % 4, i):
            factor = matrix[k, i]
            for j in range(start, end):
                matrix[i, j] -= factor * matrix[k, j]
        if not matrix[i, i] > 0:
            return False
        root = np.sqrt(matrix[i, i])
        for j in range(start, end):
            matrix[i, j] /= root
    return True
