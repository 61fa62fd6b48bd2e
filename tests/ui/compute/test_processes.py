import os
from functools import partial

import psutil
import pytest

from maxcut_core import InputError, solve
from maxcut_core.runtime.progress import silent
from maxcut_ui.compute import helper, processes
from maxcut_ui.compute.job import Cancelled
from tests.support import work
from tests.support.graphs import relaxed

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", autouse=True)
def one_helper():
    processes.start(1)
    yield
    processes.stop()


def run(function, progress=silent):
    return processes.run(function, relaxed("petersen"), progress)


def test_a_result_refers_to_the_callers_relaxation_and_an_error_keeps_its_traceback():
    assert run(partial(solve, relaxed("petersen"))).relaxation is relaxed("petersen")
    with pytest.raises(ZeroDivisionError) as caught:
        run(work.divide_by_zero)
    assert "in divide_by_zero" in caught.value.__notes__[0]


def test_cancelled_work_frees_its_helper(monkeypatch):
    def cancel_once_it_runs(message):
        if message == "still here":
            raise Cancelled

    monkeypatch.setattr(helper, "_CANCEL_SECONDS", 60)
    before = run(work.process_id)
    with pytest.raises(Cancelled):
        run(work.endless, cancel_once_it_runs)
    assert run(work.process_id) == before != os.getpid()


def test_a_dead_helper_is_logged_and_restarted(caplog):
    psutil.Process(before := run(work.process_id)).kill()
    assert run(work.process_id) not in (before, os.getpid())
    assert "Restarting it" in caplog.text


def test_work_that_ignores_its_cancellation_is_killed(monkeypatch):
    def cancel(message):
        raise Cancelled

    monkeypatch.setattr(helper, "_CANCEL_SECONDS", 0.1)
    before = run(work.process_id)
    with pytest.raises(Cancelled):
        run(work.deaf, cancel)
    assert not psutil.pid_exists(before)


def test_work_that_kills_its_helper_never_runs_in_the_server():
    with pytest.raises(InputError, match="stopped its process twice"):
        run(work.crash)
