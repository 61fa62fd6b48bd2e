import threading
from concurrent.futures import wait
from contextlib import ExitStack
from types import SimpleNamespace
from unittest import mock

import pytest

from maxcut_ui.compute import jobs
from maxcut_ui.compute.scheduler import Scheduler
from tests.support.server import wait_until


def reports_behind(others, monkeypatch):
    """A page waits behind so many jobs. Gives its pauses and what it shows between them."""
    scheduler, release = Scheduler(10**6, light_workers=1), threading.Event()
    slot, pauses = mock.Mock(), []

    def pause(futures, seconds):
        """No time passes in the first two, and the work ends in the third."""
        pauses.append(seconds)
        if len(pauses) == 3:
            release.set()
        return wait(futures, 30 if release.is_set() else 0)

    monkeypatch.setattr(jobs, "scheduler", scheduler)
    monkeypatch.setattr(jobs, "wait", pause)
    monkeypatch.setattr(jobs, "st", SimpleNamespace(session_state={"progress_slot": slot}))
    with ExitStack() as stack:
        for key in range(others):
            job = stack.enter_context(scheduler.waiting_for(key, lambda _: release.wait(30)))
            wait_until(lambda: key or job.started)  # noqa: B023
        assert jobs.result("mine", lambda progress: "done") == "done"
    slot.empty.assert_called_once()
    return pauses, [call.args[0] for call in slot.markdown.call_args_list]


@pytest.mark.parametrize(
    ("others", "least", "most"), [(1, 0.5, 0.5), (11, 0.5, 0.5), (60, 1.9, 2.1), (500, 4, 4)]
)
def test_reports_slow_down_in_a_crowd_but_never_stop(others, least, most, monkeypatch):
    pauses, shown = reports_behind(others, monkeypatch)
    assert [least <= seconds <= most for seconds in pauses] == [True] * 3
    assert ["Queued behind other work" in report for report in shown] == [True] * 2
