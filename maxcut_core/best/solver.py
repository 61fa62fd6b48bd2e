"""`best_cut`: start the threads, watch over them, and keep to the time limit."""

import math
import threading
import time
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import replace
from numbers import Real

import numpy as np

from maxcut_core.best.result import BestCut
from maxcut_core.best.tally import Tally
from maxcut_core.best.warming import paused_by_compiling
from maxcut_core.best.workload import Workload
from maxcut_core.cuts import Partition, read_cut
from maxcut_core.errors import InputError
from maxcut_core.graphs.loading import GraphSource, load_graph
from maxcut_core.rounding.rounding import check_runs_and_seed
from maxcut_core.runtime.clock import Clock
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.runtime.threads import single_blas_thread
from maxcut_core.sdp import Relaxation
from maxcut_core.search.annealing import Budget
from maxcut_core.search.first_cut import first_cut
from maxcut_core.text.formatting import bound, number

DEFAULT_SECONDS = 10
_REPORT_SECONDS = 0.05
_COLLECTING_SHARE = 0.05  # of the time, at most, for mapping the pieces' cuts back to the graph
_GRACE_SECONDS = 0.25  # for threads to stop; one in a step that cannot stop is left to end alone
_COMPILING = "Compiling, which happens once and does not count against the time limit"


def best_cut(
    graph: GraphSource,
    time_limit: float = DEFAULT_SECONDS,
    *,
    seed: int = 0,
    threads: int | None = None,
    start: BestCut | Partition | None = None,
    form: str | None = None,
    relaxation: Relaxation | None = None,
    progress: Progress = silent,
    on_update: Callable[[BestCut], object] | None = None,
    stop: threading.Event | None = None,
) -> BestCut:
    """The largest cut and the tightest proved bound within `time_limit` seconds.

    It ends early once the cut is proved optimal. Compiling, in the first run after installing,
    takes time of its own. `graph` is anything that `load_graph` takes. `seed` varies the search,
    which the clock makes unrepeatable all the same. `threads` defaults to every core, and is never
    more.

    `start` is a cut to beat, which is read with `form` as `check_cut` reads it, or an earlier
    result for the same problem. Then its bound is kept, and its search goes on where it stopped.
    `relaxation` is the graph's, if it is at hand, and gives a first bound.

    `progress` is called with a line of text many times a second, and raising from it cancels the
    search. `on_update` is called with the first result and with each better one. Both run in the
    calling thread. Setting `stop` ends the search with what it has.

    >>> best = best_cut("petersen")
    >>> best.cut, best.upper_bound, best.optimal
    (12.0, 12.0, True)
    """
    check_settings(time_limit, seed, threads)
    graph = load_graph(graph)
    notes: list[str] = []
    if start is not None and not isinstance(start, BestCut):
        given = read_cut(graph, start, form)
        start, notes = given.side, [given.reading] if given.reading else []
    clock, earlier_seconds = Clock(time_limit), start.seconds if isinstance(start, BestCut) else 0
    random = np.random.default_rng([seed, round(1e6 * earlier_seconds)])  # no search is repeated
    progress("Looking for a first cut")
    tally = Tally(graph)
    for known in (relaxation, start, None if earlier_seconds else first_cut(graph, random)):
        if known is not None:
            tally.learn(known)

    def result() -> BestCut:
        best = tally.result(earlier_seconds + clock.seconds())
        return replace(best, warnings=(*best.warnings, *dict.fromkeys(notes)))

    def report(improved: bool) -> None:
        if improved and on_update:
            on_update(result())
        verdict = tally.verdict
        figures = f"Best cut {number(verdict.value, 7)}, upper bound {bound(verdict.limit, 7)}"
        progress(_COMPILING if clock.stopwatch.paused else figures)
        if stop and stop.is_set():
            clock.end()

    report(True)
    if tally.verdict.optimal:
        return result()
    workload = _taken_workload(start) or Workload(graph, tally.side, random)
    # Several threads call LAPACK on small matrices, and its own threads would get in their way.
    with single_blas_thread():
        _supervise(workload, tally, clock, _thread_count(threads), report)
    notes += [warning for piece in workload.pieces for warning in piece.warnings]
    if tally.collect(workload) and on_update:
        on_update(result())
    is_open = workload.resumable and not tally.verdict.optimal
    return replace(result(), unfinished=[workload] if is_open else [])


def check_settings(time_limit: float, seed: int, threads: int | None) -> None:
    if not (isinstance(time_limit, Real) and 0 < time_limit < math.inf):
        raise InputError(f"The time limit must be a number of seconds above 0, not {time_limit}.")
    check_runs_and_seed(1, seed)
    Budget(threads=threads)


def _taken_workload(start: object) -> Workload | None:
    """Of several searches that start from one result, even at once, only one gets its work."""
    try:
        return start.unfinished.pop() if isinstance(start, BestCut) else None
    except IndexError:
        return None


def _supervise(
    workload: Workload, tally: Tally, clock: Clock, threads: int, report: Callable[[bool], None]
) -> None:
    def work() -> None:
        with paused_by_compiling(clock.stopwatch):
            workload.work(clock)

    pool, collect_at = ThreadPoolExecutor(threads, "best"), 0.0
    try:
        running = [pool.submit(work) for _ in range(threads)]
        while not (tally.verdict.optimal or clock.is_over()):
            left = math.inf if clock.stopwatch.paused else clock.left()
            if wait(running, min(_REPORT_SECONDS, left), FIRST_COMPLETED).done:
                break
            improved, before = False, time.perf_counter()
            if before >= collect_at:
                improved = tally.collect(workload)
                collect_at = before + (time.perf_counter() - before) / _COLLECTING_SHARE
            report(improved)
    except BaseException:
        clock.end()
        pool.shutdown()
        raise
    clock.end()
    ended, late = wait(running, _GRACE_SECONDS)
    pool.shutdown(wait=not late)
    for thread in ended:
        thread.result()  # raises what the thread raised


def _thread_count(asked: int | None) -> int:
    from joblib import cpu_count  # it knows about containers' limits

    return min(asked or cpu_count(), cpu_count())
