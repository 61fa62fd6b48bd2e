"""The server's one scheduler, and waiting for it from a page with progress on show."""

import time
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

import streamlit as st

from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress
from maxcut_ui.compute import private
from maxcut_ui.compute.job import Job
from maxcut_ui.compute.scheduler import Scheduler, Work

T = TypeVar("T")

_QUIET_SECONDS = 0.5
_UNWATCHED_SECONDS = 4
_may_wait = ContextVar("may_wait", default=True)

scheduler = Scheduler(
    cache_bytes=limit("MAXCUT_MEMORY_MB") * 2**20,
    light_workers=limit("MAXCUT_WORKERS"),
    heavy_workers=max(1, limit("MAXCUT_WORKERS") // 2),
    most_seconds=limit("MAXCUT_MAX_SECONDS"),
)


def is_heavy(vertices: int, edges: int, runs: int = 1) -> bool:
    """G-set graphs of up to 3,000 vertices are light, at the default number of runs."""
    return max(1, runs // DEFAULT_RUNS) * (10 * vertices + edges) > 60_000


def result(key: Hashable, work: Callable[[Progress], T], heavy: bool = False) -> T:
    """`work`'s value, from the cache if `key` is there. `work` must not call Streamlit."""
    with scheduler.waiting_for(key, lambda job: work(job.report), heavy) as job:
        if not wait([job.future], _QUIET_SECONDS).done:
            if not _may_wait.get():
                look_in(job)
                raise Pending(job)
            _show_until_done(job)
        return job.future.result()


def spare_threads() -> int:
    """For a search: every core, or half of them while others are visiting."""
    workers = limit("MAXCUT_WORKERS")
    return max(1, workers // 2) if private.has_company() else workers


def start(key: Hashable, work: Work, heavy: bool) -> Job:
    """A job that the page does not wait for. It lives while the page calls `look_in`."""
    with scheduler.waiting_for(key, work, heavy) as job:
        look_in(job)
        return job


def look_in(job: Job) -> None:
    job.keep_alive(_UNWATCHED_SECONDS)


class Pending(Exception):
    """Raised by `result` inside `without_waiting`. The job goes on, as if `start` had made it."""

    def __init__(self, job: Job) -> None:
        self.job = job


@contextmanager
def without_waiting() -> Iterator[None]:
    """For the part of a page that must not hold up the rest."""
    token = _may_wait.set(False)
    try:
        yield
    finally:
        _may_wait.reset(token)


def _show_until_done(job: Job) -> None:
    # Each Streamlit call here is also where a change of settings ends this run, and so the job.
    since, slot = time.monotonic() - _QUIET_SECONDS, st.session_state["progress_slot"]
    while not job.future.done():
        message = "Queued behind other work" if job.started is None else job.message
        slot.markdown(f":material/progress_activity: {message} · {time.monotonic() - since:.0f} s")
        wait([job.future], 0.25)
    slot.empty()


def reserve_progress_slot() -> None:
    """One floating place for progress, so that the page does not jump when work ends."""
    st.session_state["progress_slot"] = st.container(key="progress").empty()
