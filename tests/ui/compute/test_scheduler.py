import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np
import pytest

from maxcut_core import InputError
from maxcut_ui.compute.scheduler import Workshop
from tests.support.server import wait_until


def fetch(workshop, key, work, heavy=False):
    with workshop.order(key, work, heavy) as job:
        return job.future.result(30)


def endless(progress):
    for _ in range(3000):
        progress("still here")
        time.sleep(0.01)


def test_thirty_orders_cause_one_computation():
    workshop, calls = Workshop(10**6), []

    def work(progress):
        calls.append(1)
        time.sleep(0.2)
        return "done"

    with ThreadPoolExecutor(30) as visitors:
        answers = list(visitors.map(lambda _: fetch(workshop, "key", work), range(30)))
    assert (answers, calls) == (["done"] * 30, [1])


def test_the_cache_forgets_the_oldest_beyond_its_size():
    workshop = Workshop(2500)
    for key in "abc":
        fetch(workshop, key, lambda _: np.zeros(1000, dtype=np.uint8))
    assert fetch(workshop, "a", lambda _: "again") == "again"
    assert len(fetch(workshop, "c", lambda _: "again")) == 1000


def test_abandoned_work_stops_and_can_be_ordered_again():
    workshop = Workshop(10**6)
    with workshop.order("key", endless) as job:
        wait_until(lambda: job.message == "still here")
    wait_until(job.future.cancelled, 10)
    assert fetch(workshop, "key", lambda _: 1) == 1


def test_heavy_work_queues_and_light_work_passes_it():
    workshop, release = Workshop(10**6, light_workers=1), threading.Event()
    with ExitStack() as stack:
        first, second = (
            stack.enter_context(workshop.order(key, lambda _: release.wait(30), heavy=True))
            for key in "ab"
        )
        assert fetch(workshop, "light", lambda _: "quick") == "quick"
        assert second.started is None
        release.set()
        assert first.future.result(30)
        assert second.future.result(30)


def test_work_past_the_time_limit_is_refused_and_not_remembered():
    workshop = Workshop(10**6, most_seconds=0.1)
    with pytest.raises(InputError, match=r"limit of 0\.1 seconds"):
        fetch(workshop, "key", endless)
    assert fetch(workshop, "key", lambda _: 1) == 1
