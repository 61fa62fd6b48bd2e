"""Prove a lower limit on the energy, in float64, from any multipliers and any cosines.

With multipliers y ≥ 0, subtracting y × (each triangle's slack) cannot raise a cut's energy. That
folds the triangles into the weights: E ≥ sᵀCs/2 − Σy. If C + Diag(d) is positive semidefinite,
then sᵀCs ≥ −Σd, so E ≥ −Σd/2 − Σy. We choose d to give the limit that is asked for, and a
Cholesky factorisation that runs to its end shows the matrix to be semidefinite, up to
(n + 1) ε × its trace (Rump, Verification of positive definiteness, 2006).
"""

import numpy as np

from maxcut_core.numerics.jit import kernel

EPSILON = float(np.finfo(np.float64).eps)


@kernel
def proves_energy(
    least: float,
    weights: np.ndarray,
    triangles: np.ndarray,
    multipliers: np.ndarray,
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
    spare = -least
    for t in range(len(triangles)):
        y = np.float64(multipliers[t])
        if y > 0:
            a, b, c, pattern = triangles[t, 0], triangles[t, 1], triangles[t, 2], triangles[t, 3]
            sign_b, sign_c = 1.0 - 2.0 * (pattern & 1), 1.0 - (pattern & 2)
            matrix[a, b] -= sign_b * y
            matrix[a, c] -= sign_c * y
            matrix[b, c] -= sign_b * sign_c * y
            spare -= y
            size += 4 * y
    # At the relaxation's optimum d_i = −Σ_j C_ij X_ij. What is left to spare is shared equally.
    for i in range(n):
        for j in range(i + 1, n):
            term = matrix[i, j] * cosines[i, j]
            matrix[i, i] -= term
            matrix[j, j] -= term
            spare += term
            size += abs(term)
    spare -= 4 * EPSILON * ((n + 2) ** 2 + len(triangles)) * size
    if not np.isfinite(spare):
        return False
    for i in range(n):
        matrix[i, i] += 2 * spare / n
    for i in range(n):
        if not matrix[i, i] > 0:
            return False
        root = np.sqrt(matrix[i, i])
        for j in range(np.uint64(i), np.uint64(n)):
            matrix[i, j] /= root
        for k in range(i + 1, n):
            factor = matrix[i, k]
            for j in range(np.uint64(k), np.uint64(n)):
                matrix[k, j] -= factor * matrix[i, j]
    return True
