"""Computes each result once, on a few threads, for as long as somebody waits for it."""

import threading
import time
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from cachetools import LRUCache

from maxcut_core import InputError
from maxcut_core.runtime.progress import Progress

Work = Callable[[Progress], Any]

# A rerun for a display option leaves a job and joins it again within this time.
_GRACE_SECONDS = 0.5
# While light work is in hand, heavy work rests this many times as long as it runs.
_YIELD = 3


class Abandoned(Exception):
    """Raised inside work that nobody waits for any more."""


@dataclass
class Job:
    future: Future = field(default_factory=Future)
    message: str = "Working"
    started: float | None = None  # None while queued
    heavy: bool = False
    waiters: int = 0
    last_left: float = 0.0


class Workshop:
    """Heavy work has a lane of its own, so that it cannot hold up light work."""

    def __init__(
        self,
        cache_bytes: int,
        light_workers: int = 2,
        heavy_workers: int = 1,
        most_seconds: float = np.inf,
    ) -> None:
        self._results: LRUCache = LRUCache(cache_bytes, getsizeof=lambda entry: entry[1])
        self._jobs: dict[Hashable, Job] = {}
        self._lock = threading.Lock()
        self._most_seconds = most_seconds
        self._lanes = {
            False: ThreadPoolExecutor(light_workers, "light"),
            True: ThreadPoolExecutor(heavy_workers, "heavy"),
        }

    @contextmanager
    def order(self, key: Hashable, work: Work, heavy: bool = False) -> Iterator[Job]:
        """The job for `key`: finished, under way or new. It runs while this block is open."""
        with self._lock:
            if key in self._results:
                job = Job()
                job.future.set_result(self._results[key][0])
            elif key in self._jobs:
                job = self._jobs[key]
            else:
                job = self._jobs[key] = Job(heavy=heavy)
                self._lanes[heavy].submit(self._run, key, job, work)
            job.waiters += 1
        try:
            yield job
        finally:
            with self._lock:
                job.waiters, job.last_left = job.waiters - 1, time.monotonic()

    def leave(self, key: Hashable, work: Work) -> None:
        """Queue heavy work that nobody waits for, and that ends by itself."""
        with self.order(key, work, heavy=True) as job, self._lock:
            job.waiters += 1

    def _run(self, key: Hashable, job: Job, work: Work) -> None:
        resumed = started = job.started = time.monotonic()

        def progress(message: str) -> None:
            nonlocal started, resumed
            if job.heavy and not all(
                other.heavy for other in list(self._jobs.values())
            ):  # the pause is not held against the job
                pause = min(_YIELD * (time.monotonic() - resumed), 1)
                time.sleep(pause)
                started += pause
            job.message = message
            now = resumed = time.monotonic()
            if now - started > self._most_seconds:
                raise InputError(
                    f"This took longer than the server's limit of {self._most_seconds:g} seconds. "
                    "Try a smaller graph or fewer runs."
                )
            with self._lock:
                if not job.waiters and now - job.last_left > _GRACE_SECONDS:
                    del self._jobs[key]  # under the lock, so that nobody joins a dying job
                    raise Abandoned

        try:
            progress(job.message)
            value = work(progress)
            size = min(weigh(value), int(self._results.maxsize))
        except Abandoned:
            job.future.cancel()
        except Exception as error:
            with self._lock:
                del self._jobs[key]
            job.future.set_exception(error)
        else:
            with self._lock:
                self._results[key] = value, size
                del self._jobs[key]
            job.future.set_result(value)


def weigh(value: Any) -> int:
    """About how many bytes `value` keeps alive, without a relaxation that it merely refers to."""
    seen, waiting, size = set(), [value], 0
    while waiting:
        item = waiting.pop()
        if id(item) in seen:
            continue
        seen.add(id(item))
        size += 100
        if isinstance(item, np.ndarray):
            size += item.nbytes
        elif isinstance(item, pd.DataFrame):
            size += int(item.memory_usage(deep=True).sum())
        elif isinstance(item, go.Figure):  # its attributes lead to all of Plotly
            waiting += [item._data, item._layout]
        elif isinstance(item, str | bytes):
            size += len(item)
        elif isinstance(item, dict):
            waiting += item.values()
        elif isinstance(item, list | tuple):
            if item and isinstance(item[0], str | int | float):
                size += 70 * len(item)
            else:
                waiting += item
        elif hasattr(item, "__dict__"):
            waiting += (part for name, part in vars(item).items() if name != "relaxation")
    return size
