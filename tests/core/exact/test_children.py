import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

from maxcut_core.exact import children
from maxcut_core.exact.children import ChildDied, child_running, end_idle_children

# It evaluates each question. `hang` holds the GIL, as PyMatching does.
SCRIPT = """
import os, pickle, sys

def hang():
    open(__file__ + ".hanging", "w").close()
    sum(range(10**18))

answer = None
while True:
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.buffer.flush()
    answer = eval(pickle.load(sys.stdin.buffer))
"""
PARENT = """
import os, signal, sys, time
from maxcut_core.exact.children import child_running

def ask(question):
    with child_running(sys.argv[1]) as child:
        return child.ask(question, lambda: 60)
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork and process groups")


@pytest.fixture
def script(tmp_path):
    (path := tmp_path / "child.py").write_text(SCRIPT)
    yield str(path)
    end_idle_children()


def ask(script, question, seconds_left=lambda: 60, keep=True):
    with child_running(script, keep) as child:
        return child.ask(question, seconds_left)


def is_hanging(script):
    return os.access(script + ".hanging", os.F_OK)


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def parent(script, program):
    command = [sys.executable, "-c", PARENT + program, script]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdout=pipe, stderr=pipe, text=True, start_new_session=True)


def test_an_idle_child_serves_again_but_never_two_at_once(script):
    first = ask(script, "os.getpid()")
    with child_running(script) as child:
        assert child.ask("os.getpid()", lambda: 60) == first != ask(script, "os.getpid()")


def test_a_child_at_work_is_killed_when_time_is_up(script):
    end_idle_children()
    before = psutil.Process().children()
    with pytest.raises(TimeoutError):
        ask(script, "hang()", lambda: 0 if is_hanging(script) else 60)
    assert psutil.Process().children() == before
    assert ask(script, "1 + 1") == 2


def test_a_child_that_was_not_asked_in_time_is_kept(script):
    with pytest.raises(TimeoutError), child_running(script) as first:
        first.ask("hang()", lambda: 0)
    with child_running(script) as second:
        assert second is first
        assert second.ask("1 + 1", lambda: 60) == 2


def test_a_child_ends_after_a_while_or_at_once(script, monkeypatch):
    assert not psutil.pid_exists(ask(script, "os.getpid()", keep=False))
    monkeypatch.setattr(children, "_IDLE_SECONDS", 0.01)
    idle = ask(script, "os.getpid()")
    wait_for(lambda: not psutil.pid_exists(idle))


def test_a_child_that_died_while_idle_is_replaced(script):
    with child_running(script) as child:
        idle = psutil.Process(child.ask("os.getpid()", lambda: 60))
    idle.kill()
    wait_for(lambda: not child.is_free)
    assert ask(script, "1 + 1") == 2


def test_a_death_has_its_status_and_last_words_however_many(script):
    with pytest.raises(ChildDied, match=r"status 7;.*farewell"):
        ask(script, r"print('chatter\n' * 10**5, 'farewell', file=sys.stderr), sys.exit(7)")


@pytest.mark.slow
@posix
def test_a_hanging_child_ends_with_a_killed_parent_even_if_a_fork_lives_on(script):
    program = "ask('1')\nif not os.fork(): time.sleep(600)\nask('hang()')"
    with parent(script, program) as process:
        try:
            wait_for(lambda: is_hanging(script))
            family = psutil.Process(process.pid).children()
            ours = [each for each in family if os.getpgid(each.pid) != process.pid]
            process.kill()
            assert len(ours) == 2
            wait_for(lambda: all(map(has_ended, ours)))
        finally:
            os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.slow
@posix
def test_a_fork_and_ctrl_c_leave_the_parent_its_child(script):
    program = """
first = ask("os.getpid()")
if not os.fork():
    sys.exit(ask("os.getpid()") == first)
print(os.wait()[1])
signal.signal(signal.SIGINT, lambda *_: None)
os.killpg(0, signal.SIGINT)
print(ask("os.getpid()") == first, first)
"""
    with parent(script, program) as process:
        said, complaints = process.communicate(timeout=120)
    assert said.split()[:2] == ["0", "True"]
    assert "Traceback" not in complaints
    assert not psutil.pid_exists(int(said.split()[2]))


def test_ctrl_c_kills_a_child_at_work(script):
    def seconds_left():
        if is_hanging(script):
            raise KeyboardInterrupt
        return 60

    working = ask(script, "os.getpid()")
    with pytest.raises(KeyboardInterrupt):
        ask(script, "hang()", seconds_left)
    assert not psutil.pid_exists(working)
