"""Compare's "Improve this cut": annealing in the background, with a live curve and Stop."""

import secrets
import time
from dataclasses import dataclass, field

import streamlit as st

from maxcut_core import Solution
from maxcut_core.plots.annealing import annealing_figure
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress
from maxcut_core.search.annealing import Budget, Watch
from maxcut_core.solution import polished
from maxcut_core.text.formatting import duration, number
from maxcut_ui.compute import jobs
from maxcut_ui.panels import downloads
from maxcut_ui.widgets import controls, figures

_BUDGETS = (1, 5, 10, 30)
_UNWATCHED_SECONDS = 5


@dataclass
class Attempt:
    subject: tuple
    seconds: int
    watch: Watch = field(default_factory=Watch)
    last_seen: float = field(default_factory=time.monotonic)
    started: bool = False
    ended: bool = False
    result: Solution | None = None


def show(start: Solution, references: dict[str, float]) -> None:
    """`references` are named levels, lowest first: the optimum or best known cut, and the bound."""
    relaxation, rounding = start.relaxation, start.rounding
    subject = start.graph.identity, relaxation.value, start.method, len(start.runs), rounding.seed
    attempt: Attempt | None = st.session_state.get("attempt")
    if attempt and attempt.subject != subject:
        attempt.watch.stop.set()
        attempt = st.session_state["attempt"] = None
    running = attempt is not None and not attempt.ended
    allowed = [f"{s} s" for s in _BUDGETS if s == 1 or s < limit("MAXCUT_MAX_SECONDS")]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        seconds = int(
            controls.segments("Time budget", "budget", allowed, allowed[:2][-1]).split()[0]
        )
        st.button(
            "Improve this cut",
            type="primary",
            disabled=running,
            on_click=_begin,
            args=(start, subject, seconds),
        )
        st.button(
            "Stop", disabled=not running, on_click=attempt.watch.stop.set if attempt else None
        )

    @st.fragment(run_every=0.4 if running else None)
    def live() -> None:
        if attempt is None:
            st.markdown(
                f"Annealing, which is beyond the paper, starts from {start.method}'s cuts and "
                f"never ends below its {number(start.cut)}.{_optimality(start, references)}"
            )
            return
        attempt.last_seen = time.monotonic()
        if running and attempt.ended:
            st.rerun()  # to stop the timer and free the buttons
        records = [(0.0, start.cut), *(r for r in attempt.watch.records if r[1] > start.cut)]
        st.markdown(_sentence(attempt, start, records[-1], references))
        goal = next(iter(references.items()))
        figure = annealing_figure(records, attempt.watch.seconds, attempt.seconds, goal)
        figures.row(start.graph.name, "annealing", figure)

    live()
    if attempt and attempt.result:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            downloads.results(attempt.result, "The improved cut as", ["partition"])


def _begin(start: Solution, subject: tuple, seconds: int) -> None:
    if earlier := st.session_state.get("attempt"):
        earlier.watch.stop.set()
    attempt = st.session_state["attempt"] = Attempt(subject, seconds)
    budget = Budget(time_limit=seconds, threads=max(1, limit("MAXCUT_WORKERS") // 2))

    def work(progress: Progress) -> None:
        def stop_if_unwatched(message: str) -> None:
            if time.monotonic() - attempt.last_seen > _UNWATCHED_SECONDS:
                attempt.watch.stop.set()  # unlike a cancellation, this keeps what was found

        attempt.started = True
        try:
            attempt.result = polished(
                start.rounding, "anneal", budget, stop_if_unwatched, attempt.watch
            )
        finally:
            attempt.ended = True

    with jobs.scheduler.waiting_for(
        secrets.token_hex(8), lambda job: work(job.report), True
    ) as job:
        job.keep_alive(3600)


def _sentence(
    attempt: Attempt, start: Solution, record: tuple[float, float], references: dict[str, float]
) -> str:
    if not attempt.started:
        return "Queued behind other work."
    if not attempt.ended:
        return f"Annealing: **{number(record[1])}** after {attempt.watch.seconds:.0f} s."
    if attempt.result is None:
        return "Annealing failed on our side. Try again."
    verdict = _optimality(attempt.result, references)
    if attempt.result.cut <= start.cut:
        return f"Annealing found nothing above **{number(start.cut)}**.{verdict}"
    return (
        f"Annealing raised the cut from {number(start.cut)} to **{number(attempt.result.cut)}** in "
        f"{duration(record[0])}.{verdict}"
    )


def _optimality(solution: Solution, references: dict[str, float]) -> str:
    if solution.optimal:
        return f" The bound of {number(solution.upper_bound, 6)} **proves it optimal**."
    for name, words in (("Optimum", "the optimum"), ("Best known", "the best known cut")):
        if name in references:
            short = references[name] - solution.cut
            if abs(short) <= 1e-12 * abs(solution.cut):
                return f" That is {words}."
            return f" That is {number(abs(short))} {'below' if short > 0 else 'above'} {words}."
    return ""
