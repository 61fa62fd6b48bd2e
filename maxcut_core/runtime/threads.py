"""Keep the linear algebra libraries to one thread while several of ours call them."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

_lock, _limit, _holders = threading.Lock(), ExitStack(), 0


@cache
def blas_pools() -> ThreadpoolController:
    """Making it can deadlock with an import in another thread, so a server calls this first."""
    return ThreadpoolController()


@contextmanager
def single_blas_thread() -> Iterator[None]:
    """The limit is the whole process's, so it stays until the last of its holders leaves."""
    global _holders
    with _lock:
        if not _holders:
            _limit.enter_context(blas_pools().limit(limits=1))
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _limit.close()
