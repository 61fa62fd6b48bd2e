"""The server's one scheduler, and waiting for it from a page with progress on show."""

import time
from collections.abc import Callable, Hashable
from concurrent.futures import wait
from typing import TypeVar

import streamlit as st

from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress
from maxcut_ui.compute.job import Job
from maxcut_ui.compute.scheduler import Scheduler

T = TypeVar("T")

_QUIET_SECONDS = 0.5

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
            _show_until_done(job)
        return job.future.result()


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
