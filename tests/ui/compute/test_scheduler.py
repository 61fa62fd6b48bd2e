import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np
import pytest

from maxcut_core import InputError
from maxcut_ui.compute.scheduler import Scheduler
from tests.support.server import wait_until


def fetch(scheduler, key, work, heavy=False):
    with scheduler.waiting_for(key, work, heavy) as job:
        return job.future.result(30)


def endless(job):
    for _ in range(3000):
        job.report("still here")
        time.sleep(0.01)


def test_thirty_requests_cause_one_computation():
    scheduler, calls = Scheduler(10**6), []

    def work(job):
        calls.append(1)
        time.sleep(0.2)
        return "done"

    with ThreadPoolExecutor(30) as visitors:
        answers = list(visitors.map(lambda _: fetch(scheduler, "key", work), range(30)))
    assert (answers, calls) == (["done"] * 30, [1])


def test_the_cache_forgets_the_oldest_beyond_its_size():
    scheduler = Scheduler(2500)
    for key in "abc":
        fetch(scheduler, key, lambda _: np.zeros(1000, dtype=np.uint8))
    assert fetch(scheduler, "a", lambda _: "again") == "again"
    assert len(fetch(scheduler, "c", lambda _: "again")) == 1000


def test_abandoned_work_stops_and_can_be_asked_for_again():
    scheduler = Scheduler(10**6)
    with scheduler.waiting_for("key", endless) as job:
        wait_until(lambda: job.message == "still here")
    wait_until(job.future.cancelled, 10)
    assert fetch(scheduler, "key", lambda _: 1) == 1


def test_heavy_work_queues_and_light_work_passes_it():
    scheduler, release = Scheduler(10**6, light_workers=1), threading.Event()
    with ExitStack() as stack:
        first, second = (
            stack.enter_context(scheduler.waiting_for(key, lambda _: release.wait(30), heavy=True))
            for key in "ab"
        )
        assert fetch(scheduler, "light", lambda _: "quick") == "quick"
        assert second.started is None
        release.set()
        assert first.future.result(30)
        assert second.future.result(30)


def test_work_past_the_time_limit_is_refused_and_not_remembered():
    scheduler = Scheduler(10**6, most_seconds=0.1)
    with pytest.raises(InputError, match=r"limit of 0\.1 seconds"):
        fetch(scheduler, "key", endless)
    assert fetch(scheduler, "key", lambda _: 1) == 1


def test_a_long_search_reports_as_it_goes_and_stops_with_what_it_has():
    def search(job):
        job.latest = 0
        while not job.stop.wait(0.01):
            job.report("searching")
            job.latest += 1
        return job.latest

    with Scheduler(10**6).waiting_for("key", search, heavy=True) as job:
        job.keep_alive(60)
    wait_until(lambda: (job.latest or 0) > 80)  # longer than a job that nobody wants would live
    job.stop.set()
    assert job.future.result(30) == job.latest


@pytest.mark.parametrize("error", [ZeroDivisionError("cause"), SystemExit(1), InputError("secret")])
def test_every_failed_job_is_logged_but_not_a_visitors_text(error, caplog):
    def fail(job):
        raise error

    with pytest.raises(type(error)):
        fetch(Scheduler(10**6), ("rounding", 1), fail)
    assert "A rounding job" in caplog.text
    assert ("Traceback" in caplog.text) != isinstance(error, InputError)
    assert "secret" not in caplog.text


def test_the_page_that_has_waited_longest_goes_first():
    scheduler, release, order = Scheduler(10**6, light_workers=1), threading.Event(), []
    with ExitStack() as stack:
        busy = stack.enter_context(scheduler.waiting_for("busy", lambda _: release.wait(30)))
        wait_until(lambda: busy.started)
        for since in (3, 1, 2):
            work = lambda _, since=since: order.append(since)  # noqa: E731
            stack.enter_context(scheduler.waiting_for(since, work, since=since))
        release.set()
        wait_until(lambda: len(order) == 3)
    assert order == [1, 2, 3]
