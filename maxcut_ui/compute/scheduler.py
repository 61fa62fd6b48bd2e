"""Computes each result once, on a few threads, for as long as somebody wants it."""

import heapq
import itertools
import logging
import math
import threading
import time
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any

from cachetools import LRUCache

from maxcut_core import InputError
from maxcut_ui.compute.job import Cancelled, Job
from maxcut_ui.compute.memory import bytes_held

Work = Callable[[Job], Any]

# A rerun for a display option leaves a job and joins it again within this time.
_GRACE_SECONDS = 0.5
# While light work is in hand, heavy work pauses this many times as long as it runs.
_PAUSE_RATIO, _LONGEST_PAUSE_SECONDS = 3, 1

_log = logging.getLogger(__name__)


class Scheduler:
    """Heavy work has a queue of its own, so that it cannot hold up light work."""

    def __init__(
        self,
        cache_bytes: int,
        light_workers: int = 2,
        heavy_workers: int = 1,
        most_seconds: float = math.inf,
    ) -> None:
        self._results: LRUCache = LRUCache(cache_bytes, getsizeof=lambda entry: entry[1])
        self._jobs: dict[Hashable, Job] = {}
        self._queues: dict[bool, list] = {False: [], True: []}
        self._tickets = itertools.count()
        self._lock = threading.Lock()
        self._most_seconds = most_seconds
        self._light = ThreadPoolExecutor(light_workers, "light")
        self._heavy = ThreadPoolExecutor(heavy_workers, "heavy")

    @property
    def backlog(self) -> int:
        """The number of jobs that are queued or under way."""
        return len(self._jobs)

    @contextmanager
    def waiting_for(
        self, key: Hashable, work: Work, heavy: bool = False, since: float | None = None
    ) -> Iterator[Job]:
        """The job for `key`: finished, under way or new.

        It runs while this block is open, and afterwards while somebody calls its `keep_alive`.
        Jobs start in the order of `since`, so a page that needs several queues only once.
        """
        with self._lock:
            if key in self._results:
                job = Job()
                job.future.set_result(self._results[key][0])
            elif key in self._jobs:
                job = self._jobs[key]
            else:
                job = self._jobs[key] = Job(heavy, partial(self._checkpoint, key))
                place = time.monotonic() if since is None else since, next(self._tickets)
                heapq.heappush(self._queues[heavy], (place, key, job, work))
                (self._heavy if heavy else self._light).submit(self._run_next, heavy)
            job.waiters += 1
        try:
            yield job
        finally:
            with self._lock:
                job.keep_alive(_GRACE_SECONDS)
                job.waiters -= 1

    def _run_next(self, heavy: bool) -> None:
        with self._lock:
            _, key, job, work = heapq.heappop(self._queues[heavy])
        job.started = job.last_checkpoint = time.monotonic()
        try:
            self._cancel_if_unwanted(key, job)
            value = work(job)
            size = min(bytes_held(value), int(self._results.maxsize))
        except Cancelled:
            job.future.cancel()
        except BaseException as error:  # whatever it is, the waiters must hear of it
            _log_failure(key, error)
            with self._lock:
                del self._jobs[key]
            job.future.set_exception(error)
        else:
            with self._lock:
                self._results[key] = value, size
                del self._jobs[key]
            job.future.set_result(value)

    def _checkpoint(self, key: Hashable, job: Job) -> None:
        self._pause_for_light_work(job)
        self._enforce_time_limit(job)
        self._cancel_if_unwanted(key, job)

    def _pause_for_light_work(self, job: Job) -> None:
        if job.heavy and not all(other.heavy for other in list(self._jobs.values())):
            worked = time.monotonic() - job.last_checkpoint
            pause = min(_PAUSE_RATIO * worked, _LONGEST_PAUSE_SECONDS)
            time.sleep(pause)
            job.paused_seconds += pause
        job.last_checkpoint = time.monotonic()

    def _enforce_time_limit(self, job: Job) -> None:
        if job.working_seconds > self._most_seconds:
            raise InputError(
                f"This took longer than the server's limit of {self._most_seconds:g} seconds. "
                "Try a smaller graph or fewer runs."
            )

    def _cancel_if_unwanted(self, key: Hashable, job: Job) -> None:
        with self._lock:
            if not job.wanted:
                del self._jobs[key]  # under the lock, so that nobody joins a dying job
                raise Cancelled


def _log_failure(key: Hashable, error: BaseException) -> None:
    kind = key[0] if isinstance(key, tuple) else key
    if isinstance(error, InputError):  # its message may quote a visitor's private file
        _log.warning("A %s job was refused, and its visitor was told why.", kind)
    else:
        _log.error("A %s job failed.", kind, exc_info=error)
