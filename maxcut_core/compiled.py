"""The settings that every Numba kernel shares."""

from collections.abc import Callable
from typing import Any

import numba
import numpy as np
import scipy.sparse as sp


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    """Compile on first use, and keep the machine code on disk where that is possible.

    Kernels release the GIL and never use `parallel=True`: Numba's fallback thread layer aborts
    the process when two threads enter it, and each visitor of the dashboard is a thread.
    """
    try:
        return numba.njit(function, nogil=True, error_model="numpy", cache=True)
    except RuntimeError:  # no writable folder for the cache
        return numba.njit(function, nogil=True, error_model="numpy")


def csr_structure(matrix: sp.csr_array) -> tuple[np.ndarray, np.ndarray]:
    """`indptr` and `indices` for a kernel: one type, and unsigned to skip wrap-around checks."""
    return matrix.indptr.astype(np.uint32), matrix.indices.astype(np.uint32)
