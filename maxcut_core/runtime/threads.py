"""Keep the linear algebra libraries to one thread while several of ours call them."""

import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

# For the environment of a process that has not imported NumPy yet.
ONE_THREAD = {
    f"{library}_THREADS": "1"
    for library in ("OPENBLAS_NUM", "OMP_NUM", "MKL_NUM", "VECLIB_MAXIMUM")
}

_lock, _limit, _holders = threading.Lock(), ExitStack(), 0


@cache
def _blas_pools() -> ThreadpoolController:
    return ThreadpoolController()


@contextmanager
def single_blas_thread() -> Iterator[None]:
    """The limit is the whole process's, so it stays until the last of its holders leaves."""
    global _holders
    with _lock:
        # Finding the pools can deadlock with an import in another thread: a server sets ONE_THREAD.
        if not _holders and not ONE_THREAD.items() <= os.environ.items():
            _limit.enter_context(_blas_pools().limit(limits=1))
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _limit.close()
