import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from maxcut_ui.compute import jobs, turns
from maxcut_ui.compute.scheduler import Scheduler
from tests.support.pages import open_page
from tests.support.server import wait_until

PATIENCE = 20  # seconds; a turn that is not ended lasts longer


@pytest.fixture(autouse=True)
def long_turns(monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_TURN_SECONDS", 2 * PATIENCE)
    monkeypatch.setattr(turns, "_latest", None)


@pytest.fixture
def next_page():
    """Starts a page in another thread. Gives an event that is set when its turn has come."""
    with ThreadPoolExecutor() as threads:

        def start():
            started = threading.Event()
            threads.submit(turns.taken()(started.set))
            wait_until(lambda: started.is_set() or turns._next_in_line.locked(), PATIENCE)
            return started

        yield start


@pytest.mark.parametrize("fails", [False, True])
def test_a_page_waits_until_the_one_before_has_ended(next_page, fails):
    with suppress(ZeroDivisionError), turns.taken():
        started = next_page()
        assert not started.wait(0.05)
        if fails:
            raise ZeroDivisionError
    assert started.wait(PATIENCE)


def test_a_crowd_goes_one_at_a_time():
    inside, most = set(), []

    @turns.taken()
    def page(number):
        inside.add(number)
        threading.Event().wait(0.002)  # the others would come in here
        most.append(len(inside))
        inside.remove(number)

    with ThreadPoolExecutor(30) as crowd:
        list(crowd.map(page, range(30)))
    assert most == [1] * 30


def test_a_slow_page_goes_on_beside_the_next(next_page, monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_TURN_SECONDS", 0.01)
    with turns.taken():
        assert next_page().wait(PATIENCE)


def test_nobody_ends_anothers_turn(next_page):
    with turns.taken():
        started, stranger = next_page(), threading.Thread(target=turns.end)
        stranger.start()
        stranger.join()
        assert not started.wait(0.05)


def test_a_page_gives_up_its_turn_to_wait_for_work_but_not_for_a_kept_result(
    next_page, monkeypatch
):
    monkeypatch.setattr(jobs, "scheduler", Scheduler(10**6))
    monkeypatch.setattr(jobs, "_QUIET_SECONDS", 2 * PATIENCE)
    monkeypatch.setattr(jobs, "_LONGEST_SILENCE_SECONDS", 2 * PATIENCE)
    jobs.result("kept", lambda progress: 1)
    with turns.taken():
        started = next_page()
        assert jobs.result("kept", lambda progress: 2) == 1
        assert not started.wait(0.05)
        assert jobs.result("new", lambda progress: started.wait(PATIENCE))


@pytest.mark.slow
def test_a_real_page_takes_a_turn_and_ends_it():
    open_page("learn")
    assert turns._latest.is_set()
