"""The Solve page's buttons, and the timer that redraws it when there is news."""

import streamlit as st

from maxcut_core import InputError
from maxcut_core.analysis.ladder import Rounded
from maxcut_core.text.formatting import duration
from maxcut_ui import results
from maxcut_ui.compute import jobs
from maxcut_ui.compute.job import Job
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.views.solve.search import Search, budgets
from maxcut_ui.widgets import controls

_POLL_SECONDS = 0.5


def buttons(search: Search) -> None:
    if search.best.optimal:
        return
    offered, place = budgets(), st.container(width="content")
    chosen = controls.segments(
        "For how long", "budget", list(offered), label_visibility="collapsed"
    )
    # Separate keys, so that a late click on Stop cannot start a search.
    if search.job:
        place.button("Stop", "stop", icon=":material/stop:", on_click=search.stop, width=140)
    else:
        place.button(
            "Keep going",
            "keep_going",
            type="primary",
            icon=":material/play_arrow:",
            on_click=lambda: search.keep_going(
                offered.get(st.session_state["budget"], offered[chosen])
            ),
            width=140,
        )


def rounded(settings: Settings, search: Search) -> Rounded | Job | str:
    """The paper's pipeline, or the job that it waits for, or why there is none."""
    subject = *results.relaxation_key(settings), settings.method, settings.runs, settings.seed
    earlier, job = st.session_state.pop("rounding_job", (None, None))
    try:
        if earlier == subject and job.future.done() and not job.future.cancelled():
            job.future.result()  # a failure is not cached, and must not be tried for ever
        with jobs.without_waiting():
            found = results.rounded(settings)
            search.offer(found.side, results.relaxation(settings))
            return found
    except jobs.Pending as pending:
        st.session_state["rounding_job"] = subject, pending.job
        return pending.job
    except InputError as error:
        if earlier == subject:
            st.session_state["rounding_job"] = subject, job
        return str(error)


def status(search: Search, rounding: Job | None) -> None:
    @st.fragment(run_every=_POLL_SECONDS if search.job or rounding else None)
    def line(drawn_with_page: list[bool]) -> None:
        for job in filter(None, [search.job, rounding]):
            jobs.look_in(job)
        # Rerunning at once would starve a page whose news comes faster than it is drawn.
        if not drawn_with_page and (search.has_news or (rounding and rounding.future.done())):
            st.rerun()
        drawn_with_page.clear()
        if search.job and search.job.started is None:
            st.markdown(":material/hourglass_top: Queued behind other work")
        elif search.job and search.job.latest is None:
            st.markdown(":material/progress_activity: Getting ready to search")
        elif search.job:
            st.markdown(
                f":material/progress_activity: Searching · {search.job.working_seconds:.0f} s"
            )
        else:
            verb = "Solved in" if search.best.optimal else "Searched for"
            st.markdown(f"{verb} {duration(search.best.seconds)}")

    with st.container(key="status", width="stretch"):
        line([True])
