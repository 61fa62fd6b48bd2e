"""Decide whether a sparse symmetric matrix is positive definite, by Cholesky elimination.

Vertices of low degree are eliminated in sparse rounds. What remains has filled in, and is
factorised as one dense block. On random graphs that is many times faster than staying sparse.
The error bound is from Higham, "Accuracy and Stability of Numerical Algorithms", chapter 10.
"""

import numpy as np
import scipy.sparse as sp
from scipy.linalg import blas, lapack

from maxcut_core.runtime.progress import Progress, silent

LARGEST_DENSE_BLOCK = 7_000  # 392 MB
MOST_SPARSE_ENTRIES = 12_000_000
# Dense flops that take as long as one entry of a sparse round.
_FLOPS_PER_ENTRY = 1_000
# A LAPACK call holds the GIL and cannot be cancelled. Up to this size it takes about 0.2 s.
_MOST_ROWS_AT_ONCE = 3_000
_PANEL_COLUMNS = 512


class TooCostly(Exception):
    """The factorisation would fill in beyond the memory set aside for it."""


def rounding_margin(matrix: sp.csr_array) -> float:
    """A bound on how far below zero the least eigenvalue can be when elimination succeeds.

    In any order of summation the computed factor has LLᵀ = M + E with |E| ≤ γ |L||Lᵀ| and
    γ ≈ (n + 1) × unit roundoff, so ‖E‖₂ ≤ γ trace(M)/(1 − γ). Machine epsilon is twice the unit
    roundoff, and the 16 covers forming M from entries of size 1 at most.
    """
    n = matrix.shape[0]
    return float(np.finfo(np.float64).eps * (n + 16) * (np.abs(matrix.diagonal()).sum() + 1))


def is_positive_definite(matrix: sp.csr_array, progress: Progress = silent) -> bool:
    while matrix.shape[0]:
        size = matrix.shape[0]
        progress(f"Proving the bound: {size:,} rows left")
        pivots = matrix.diagonal()
        if not (pivots > 0).all():
            return False
        chosen = _independent_low_degree_rows(matrix)
        saved_flops = int(chosen.sum()) * size**2
        if size <= LARGEST_DENSE_BLOCK and saved_flops < _FLOPS_PER_ENTRY * (matrix.nnz + 20_000):
            return _is_dense_positive_definite(matrix.toarray(), progress)
        fill = (np.diff(matrix.indptr)[chosen].astype(np.float64) ** 2).sum()
        if matrix.nnz > MOST_SPARSE_ENTRIES or fill > 2 * MOST_SPARSE_ENTRIES:
            raise TooCostly
        rest = matrix[np.flatnonzero(~chosen)]
        factor = rest[:, np.flatnonzero(chosen)]
        factor.data /= np.sqrt(pivots[chosen])[factor.indices]
        matrix = rest[:, np.flatnonzero(~chosen)] - factor @ factor.T
    return True


def _is_dense_positive_definite(matrix: np.ndarray, progress: Progress) -> bool:
    """Cholesky in place. A large matrix goes a panel of columns at a time."""
    if len(matrix) <= _MOST_ROWS_AT_ONCE:
        factor, failed_at = lapack.dpotrf(matrix.T, lower=1, clean=0, overwrite_a=1)
        return not failed_at and bool(np.isfinite(factor.diagonal()).all())
    for first in range(0, len(matrix), _PANEL_COLUMNS):
        progress(f"Proving the bound: {len(matrix) - first:,} rows left")
        width = min(_PANEL_COLUMNS, len(matrix) - first)
        done, panel = matrix[first:, :first], matrix[first:, first : first + width]
        panel -= done @ done[:width].T
        corner, failed_at = lapack.dpotrf(panel[:width], lower=1)
        if failed_at or not np.isfinite(corner.diagonal()).all():
            return False
        panel[width:] = blas.dtrsm(1.0, corner, panel[width:].T, lower=1).T
    return True


def _independent_low_degree_rows(matrix: sp.csr_array) -> np.ndarray:
    """Rows with no entry between them, whose eliminations therefore do not interact."""
    size = matrix.shape[0]
    degrees = np.diff(matrix.indptr)
    candidates = np.flatnonzero(degrees <= np.quantile(degrees, 0.5))
    blocked, chosen = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
    starts = matrix.indptr.tolist()
    for row in candidates[np.argsort(degrees[candidates], kind="stable")].tolist():
        if not blocked[row]:
            chosen[row] = True
            blocked[matrix.indices[starts[row] : starts[row + 1]]] = True
    return chosen
