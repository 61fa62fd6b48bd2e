"""Short roundings, run in a process of their own.

A rounding takes and drops the GIL thousands of times. Among busy page threads each time is a
wait, and a class of visitors then gets half the throughput that the cores could give.
"""

import io
import os
import pickle
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from typing import Any, TypeVar

from joblib.externals.loky import ProcessPoolExecutor

from maxcut_core import Relaxation
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.processes import exit_with_parent
from maxcut_core.runtime.progress import Progress

T = TypeVar("T")

_pool: ProcessPoolExecutor | None = None


def start() -> None:
    """Until this has returned, or if it fails, work stays in the server's process."""
    global _pool
    # A signal ends the server before Python tidies up. The tracker then does, and need not say so.
    os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker")
    try:
        pool = ProcessPoolExecutor(
            limit("MAXCUT_WORKERS"),
            initializer=_prepare,
            initargs=(os.getpid(),),
            env={"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
        )
        pool.submit(load_kernels).result()
    except (OSError, RuntimeError):
        return
    _pool = pool


def stop() -> None:
    global _pool
    pool, _pool = _pool, None
    if pool:
        pool.shutdown(kill_workers=True)


def run(work: Callable[..., T], relaxation: Relaxation, progress: Progress) -> T:
    """`work(progress=…)`, which cannot be cancelled once it has left, and so must be short.

    Whatever its result refers to as `relaxation` is that very object, and not a copy.
    """
    if pool := _pool:
        try:
            return _WithRelaxation(pool.submit(_answer, work).result(), relaxation).load()
        except BrokenExecutor:
            stop()
    return work(progress=progress)


def _prepare(parent: int) -> None:
    exit_with_parent(parent)
    load_kernels()


class _WithoutRelaxation(pickle.Pickler):
    def persistent_id(self, item: Any) -> bool | None:
        return isinstance(item, Relaxation) or None


class _WithRelaxation(pickle.Unpickler):
    def __init__(self, data: bytes, relaxation: Relaxation) -> None:
        super().__init__(io.BytesIO(data))
        self._relaxation = relaxation

    def persistent_load(self, mark: Any) -> Relaxation:
        return self._relaxation


def _answer(work: Callable[..., Any]) -> bytes:
    file = io.BytesIO()
    _WithoutRelaxation(file).dump(work())
    return file.getvalue()
