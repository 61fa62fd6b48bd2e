"""This tab's search for the best cut: a short one unasked, and longer ones on request."""

import copy
import secrets
import threading
import time
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from maxcut_core import BestCut, Graph, InputError, best_cut
from maxcut_core.best import combined, load_kernels
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress
from maxcut_ui import results
from maxcut_ui.compute import jobs
from maxcut_ui.compute.job import Job

_OPENING_SECONDS, _UNASKED_SECONDS = 0.25, 5
_BUDGETS: tuple[float, ...] = (10, 30, 60, 300)

History = tuple[tuple[float, float, float], ...]  # seconds, cut, bound


@dataclass(eq=False)
class Search:
    """`best` never gets worse. `job` is None unless a search is queued or under way."""

    seed: int
    best: BestCut
    history: History = ()
    job: Job | None = None
    asked: bool = False
    trouble: str = ""
    _seen: Any = None

    @property
    def has_news(self) -> bool:
        return bool(self.job and (self.job.future.done() or self.job.latest is not self._seen))

    def take_news(self) -> None:
        if not (job := self.job):
            return
        ended, self._seen = job.future.done(), job.latest
        if ended:
            self.job = None
        if ended and not job.future.cancelled():
            if error := job.future.exception():
                failed = "The search failed on our side. What it had found is kept."
                self.trouble = str(error) if isinstance(error, InputError) else failed
            else:
                self._seen = self._seen or job.future.result()  # a cached job has no `latest`
        if self._seen:
            found, self.history = self._seen
            self.best = combined(found, self.best)
        results.keep_best(self.best)

    def offer(self, *others: Any) -> None:
        """Cuts and relaxations from elsewhere on the page."""
        self.best = combined(self.best, *others)
        results.keep_best(self.best)

    def keep_going(self, seconds: float) -> None:
        if self.job is None:
            self.asked, self.trouble = True, ""
            work = partial(_search, self.best, self.history, seconds, self.seed)
            self.job = jobs.start(("search", secrets.token_hex(8)), work, heavy=True)

    def stop(self) -> None:
        if self.job and self.asked:  # other visitors may be watching the unasked one
            self.job.stop.set()
        self.take_news()
        self.job = None


def budgets() -> dict[str, float]:
    """The times on offer, by their labels."""
    most = _most_seconds()
    return {f"{s:g} s": s for s in [s for s in _BUDGETS if s <= most] or [round(most, 1)]}


def current(graph: Graph, seed: int) -> Search:
    search: Search | None = st.session_state.get("search")
    if search and (search.best.graph.identity, search.seed) != (graph.identity, seed):
        search.stop()
        search = None
    if search is None:
        search = st.session_state["search"] = _begin(graph, seed)
    search.take_news()
    return search


def _begin(graph: Graph, seed: int) -> Search:
    # A light job, so that the page opens on an answer while the heavy queue is busy.
    opening = jobs.result(("first cut", graph.identity, seed), partial(_opening, graph, seed))
    search = Search(seed, opening)
    search.offer(*filter(None, [results.best_found(graph)]))
    if not search.best.optimal:
        work = partial(_search, opening, (), min(_UNASKED_SECONDS, _most_seconds()), seed)
        search.job = jobs.start(("search", graph.identity, seed), work, heavy=True)
    return search


def _opening(graph: Graph, seed: int, progress: Progress) -> BestCut:
    """It waits for no compiler, which a time limit alone would do."""
    stop, late = threading.Event(), time.monotonic() + 2 * _OPENING_SECONDS

    def watch(message: str) -> None:
        progress(message)
        if time.monotonic() > late:
            stop.set()

    found = best_cut(graph, _OPENING_SECONDS, seed=seed, threads=1, progress=watch, stop=stop)
    return copy.copy(found)


def _most_seconds() -> float:
    """What a search may ask for, so that it ends before the server's limit ends it."""
    return max(0.2, min(limit("MAXCUT_MAX_SECONDS") / 1.1 - 0.5, max(_BUDGETS)))


def _search(
    start: BestCut, history: History, seconds: float, seed: int, job: Job
) -> tuple[BestCut, History]:
    def publish(best: BestCut) -> None:
        nonlocal history
        history = (*history, (best.seconds, best.cut, best.upper_bound))
        job.latest = best, history

    job.report("Compiling, which happens once")
    load_kernels()  # now, as the server's limit on a job would count a pause in the search
    found = best_cut(
        start.graph,
        seconds,
        seed=seed,
        threads=jobs.spare_threads(),
        start=start,
        progress=job.report,
        on_update=publish,
        stop=job.stop,
    )
    publish(found)
    return copy.copy(found), history  # a copy leaves its search tree out of the cache
