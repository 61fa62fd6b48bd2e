"""The settings that every Numba kernel shares."""

import contextlib
from collections.abc import Callable
from typing import Any

import numba
import numpy as np
import scipy.sparse as sp
from numba.core.caching import FunctionCache


class _ForgivingCache(FunctionCache):
    """Numba's own fails the call when the disk is full or an entry is damaged."""

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:
            with contextlib.suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with contextlib.suppress(Exception):
            super().save_overload(sig, data)


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    """Compile on first use, and keep the machine code on disk where that is possible.

    Kernels release the GIL and never use `parallel=True`: Numba's fallback thread layer aborts
    the process when two threads enter it, and each visitor of the dashboard is a thread.
    Those that the first figure needs leave allocation to their callers: `np.zeros` in a kernel
    doubles its time to compile.
    """
    compiled: Any = numba.njit(function, nogil=True, error_model="numpy")
    with contextlib.suppress(RuntimeError):  # no writable folder for the cache
        # Numba has no public way to choose a cache. With `cache=True`, one damaged file fails
        # every later start: see test_damaged_machine_code_is_compiled_again.
        compiled._cache = _ForgivingCache(function)
    return compiled


def csr_structure(matrix: sp.csr_array) -> tuple[np.ndarray, np.ndarray]:
    """`indptr` and `indices` for a kernel: one type, and unsigned to skip wrap-around checks."""
    return matrix.indptr.astype(np.uint32), matrix.indices.astype(np.uint32)
