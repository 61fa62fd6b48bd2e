"""Products of tall matrices that give the same bits whatever the number of BLAS threads."""

import numpy as np
from scipy.linalg import eigh

from maxcut_core.numerics.jit import kernel


def cross(rows: np.ndarray, others: np.ndarray) -> np.ndarray:
    """rowsᵀ others, for C-contiguous float64 arrays of one shape."""
    product = np.zeros((rows.shape[1], rows.shape[1]))
    _add_cross(rows, others, product)
    return product


@kernel
def _add_cross(rows: np.ndarray, others: np.ndarray, product: np.ndarray) -> None:
    n, k = rows.shape
    for i in range(n):
        for a in range(k):
            entry = rows[i, a]
            for b in range(k):
                product[a, b] += entry * others[i, b]


def times(rows: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    """rows @ matrix, for C-contiguous float64 arrays."""
    product = np.zeros((rows.shape[0], matrix.shape[1]))
    _add_times(rows, matrix, product)
    return product


@kernel
def _add_times(rows: np.ndarray, matrix: np.ndarray, product: np.ndarray) -> None:
    for i in range(rows.shape[0]):
        for a in range(matrix.shape[0]):
            entry = rows[i, a]
            for b in range(matrix.shape[1]):
                product[i, b] += entry * matrix[a, b]


def row_dots(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return np.einsum("...k,...k->...", a, b)


def edge_dots(rows: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    """rows[u[e]]·rows[v[e]] for each e, a few at a time to spare memory."""
    chunks = [slice(first, first + 50_000) for first in range(0, len(u) + 1, 50_000)]
    return np.concatenate([row_dots(rows[u[chunk]], rows[v[chunk]]) for chunk in chunks])


def unit_rows(rows: np.ndarray) -> np.ndarray:
    """Each row scaled to length 1, in float64. A zero row becomes the first axis."""
    rows = np.array(rows, dtype=np.float64, order="C")
    lengths = np.sqrt(row_dots(rows, rows))
    rows[..., 0] += lengths == 0
    rows /= np.where(lengths == 0, 1, lengths)[..., None]
    return rows


def principal_axes(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The squared length along each principal axis, largest first, and the axes as columns."""
    lengths, axes = eigh(cross(rows, rows), driver="ev")  # the one driver that stays on one thread
    axes *= np.sign(axes[np.abs(axes).argmax(axis=0), np.arange(len(axes))])  # whatever the LAPACK
    return lengths[::-1], np.ascontiguousarray(axes[:, ::-1])


def on_principal_axes(rows: np.ndarray) -> np.ndarray:
    """The same rows, turned so that each axis holds more of their squared length than the next."""
    return times(rows, principal_axes(rows)[1])
