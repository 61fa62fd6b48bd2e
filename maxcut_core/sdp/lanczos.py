"""An estimate, from above, of a sparse symmetric matrix's least eigenvalue (Lanczos, 1950)."""

import numpy as np
import scipy.sparse as sp
from scipy.linalg import eigvalsh_tridiagonal

from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.linalg import unit_rows

_STEPS_PER_LOOK = 50
_MOST_STEPS = 400


def least_eigenvalue(
    matrix: sp.csr_array, start: np.ndarray, resolution: float, give_up_below: float = -np.inf
) -> float:
    """The least Ritz value, once it moves by less than `resolution` between looks."""
    structure = csr_structure(matrix)
    current, previous = unit_rows(start), np.zeros(len(start))
    diagonal, beside = np.zeros(_MOST_STEPS), np.zeros(_MOST_STEPS + 1)
    estimate = np.inf
    for first in range(0, _MOST_STEPS, _STEPS_PER_LOOK):
        last = first + _STEPS_PER_LOOK
        done = _steps(*structure, matrix.data, current, previous, diagonal, beside, first, last)
        lowest = eigvalsh_tridiagonal(
            diagonal[:done], beside[1:done], select="i", select_range=(0, 0)
        )[0]
        settled, estimate = estimate - lowest < resolution, float(lowest)
        if settled or estimate < give_up_below or beside[done] == 0:
            break
    return estimate


@kernel
def _steps(
    indptr: np.ndarray,
    indices: np.ndarray,
    values: np.ndarray,
    current: np.ndarray,
    previous: np.ndarray,
    diagonal: np.ndarray,
    beside: np.ndarray,
    first: int,
    last: int,
) -> int:
    """β' q' = M q − α q − β q₋ for steps first … last − 1. Returns how many are filled."""
    n = len(current)
    for step in range(first, last):
        alpha = squares = 0.0
        for i in range(n):
            entry = -beside[step] * previous[i]
            for e in range(indptr[i], indptr[i + 1]):
                entry += values[e] * current[indices[e]]
            previous[i] = entry
            alpha += entry * current[i]
        for i in range(n):
            previous[i] -= alpha * current[i]
            squares += previous[i] * previous[i]
        diagonal[step] = alpha
        if squares < 1e-26:  # the Krylov space is exhausted
            return step + 1
        beside[step + 1] = np.sqrt(squares)
        shrink = 1 / beside[step + 1]
        for i in range(n):
            current[i], previous[i] = previous[i] * shrink, current[i]
    return last
