"""The server's one scheduler, and waiting for it from a page with progress on show."""

import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any, NamedTuple, TypeVar

import streamlit as st

from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress
from maxcut_ui.compute import private, turns
from maxcut_ui.compute.job import Job
from maxcut_ui.compute.scheduler import Scheduler, Work

T = TypeVar("T")

_QUIET_SECONDS, _LONGEST_SILENCE_SECONDS = 0.5, 4
_SHORT_BACKLOG = 15  # jobs; one Compare page has 11
_UNWATCHED_SECONDS = 8  # a slow browser is silent for seconds while it loads Plotly
_may_wait = ContextVar("may_wait", default=True)
_run_started: ContextVar[float | None] = ContextVar("run_started", default=None)

scheduler = Scheduler(
    cache_bytes=limit("MAXCUT_MEMORY_MB") * 2**20,
    light_workers=limit("MAXCUT_WORKERS"),
    heavy_workers=max(1, limit("MAXCUT_WORKERS") // 2),
    most_seconds=limit("MAXCUT_MAX_SECONDS"),
)


def is_heavy(vertices: int, edges: int, runs: int = 1) -> bool:
    """G-set graphs of up to 3,000 vertices are light, at the default number of runs."""
    return max(1, runs // DEFAULT_RUNS) * (10 * vertices + edges) > 60_000


class Request(NamedTuple):
    """`work` must not call Streamlit. Its value is cached under `key`."""

    key: Hashable
    work: Callable[[Progress], Any]
    heavy: bool = False


def result(key: Hashable, work: Callable[[Progress], T], heavy: bool = False) -> T:
    return outcomes([Request(key, work, heavy)])[0].result()


def outcomes(
    requests: Sequence[Request], meanwhile: Callable[[list[Future]], None] = lambda futures: None
) -> list[Future]:
    """A finished future for each request. `meanwhile` sees them now and then before that."""
    with ExitStack() as stack:
        since, asked = _run_started.get(), time.monotonic()
        waited = [
            stack.enter_context(scheduler.waiting_for(key, partial(_reporting, work), heavy, since))
            for key, work, heavy in requests
        ]
        futures = [job.future for job in waited]
        if not all(future.done() for future in futures):
            turns.end()
            if wait(futures, _report_seconds()).not_done:
                _show_until_done(waited, asked, partial(meanwhile, futures))
        return futures


def _report_seconds() -> float:
    """Longer in a crowd, whose progress messages would otherwise take half the server's time."""
    return min(
        _QUIET_SECONDS * max(1, scheduler.backlog / _SHORT_BACKLOG), _LONGEST_SILENCE_SECONDS
    )


def _reporting(work: Callable[[Progress], T], job: Job) -> T:
    return work(job.report)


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


def _show_until_done(waited: list[Job], since: float, meanwhile: Callable[[], None]) -> None:
    # Each Streamlit call here is also where a change of settings ends this run, and so the job.
    slot = st.session_state["progress_slot"]
    while left := [job for job in waited if not job.future.done()]:
        if not _may_wait.get():
            look_in(left[0])
            raise Pending(left[0])
        message = next((job.message for job in left if job.started), "Queued behind other work")
        if len(waited) > 1:
            message += f" · {len(waited) - len(left)} of {len(waited)} done"
        slot.markdown(f":material/progress_activity: {message} · {time.monotonic() - since:.0f} s")
        meanwhile()
        wait([job.future for job in left], _report_seconds())
    slot.empty()


def reserve_progress_slot() -> None:
    """Called as a run begins. Progress floats, so that the page does not jump when work ends."""
    _run_started.set(time.monotonic())
    st.session_state["progress_slot"] = st.container(key="progress").empty()
