"""Child processes that answer questions, can be killed at any time, and wait a while for more.

A child in native code cannot see its parent end. So each has a guard: a tiny process that kills
it once the guard's input closes, as it does however the parent ends.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from typing import Any

from maxcut_core.runtime.threads import ONE_THREAD

_IDLE_SECONDS = 60
_POLL_SECONDS = 0.02
_DYING_SECONDS = 1  # for a child that has closed its output to end by itself
_LAST_LINES = 5
_GUARD = "import os, sys; os.read(0, 1); os.kill(int(sys.argv[1]), 9)"

_lock = threading.RLock()
_living: set["Child"] = set()
_idle: dict["Child", threading.Timer] = {}  # each with the timer that ends it


class ChildDied(Exception):
    """The message, for a log, has the exit status and the last words."""


class Child:
    """Runs a script that pickles a greeting, and then an answer for each pickled question."""

    def __init__(self, script: str) -> None:
        self.script = script
        self._processes: list[subprocess.Popen] = []
        self._last_words: deque[bytes] = deque(maxlen=_LAST_LINES)
        try:
            with _lock:  # so that a fork finds every pipe that it must close
                _living.add(self)
                self._process = self._start("-P", script)
                self._start("-I", "-S", "-c", _GUARD, str(self._process.pid))
            self._silence = _in_background(lambda: self._last_words.extend(self._process.stderr))
            self._greeting = self._answer = _in_background(self._read)
        except (OSError, RuntimeError) as error:  # the latter if no thread can start
            self.end()
            raise ChildDied(f"could not start: {error}") from error

    @property
    def is_free(self) -> bool:
        """Whether it could take a question, now or once it has started."""
        asked = self._answer is not self._greeting and not self._answer.done()
        return not asked and self._process.poll() is None

    def wait_until_ready(self, seconds_left: Callable[[], float]) -> None:
        self._result(self._greeting, seconds_left)

    def ask(self, question: object, seconds_left: Callable[[], float]) -> Any:
        """The answer. Raises TimeoutError when no seconds are left, or ChildDied."""
        self._result(self._answer, seconds_left)
        if seconds_left() <= 0:
            raise TimeoutError
        self._answer = Future()  # not free, even if Ctrl-C comes within the next line
        self._answer = _in_background(lambda: self._exchange(question))
        return self._result(self._answer, seconds_left)

    def end(self) -> None:
        with _lock:
            _idle.pop(self, None)
            ending = self._processes[::-1]  # the guard first, or it might kill a reused id
            for process in ending:
                process.kill()
        for process in ending:
            process.wait()
        with _lock:
            _living.discard(self)
            for pipe in self._pipes():
                with suppress(OSError):
                    pipe.close()

    def disown(self) -> None:
        """After a fork, let go of the pipes, without their buffers' locks and unsent bytes."""
        for pipe in self._pipes():
            pipe.raw.close()
        for process in self._processes:
            process.returncode = 0

    def _pipes(self) -> list[Any]:
        return [pipe for each in self._processes for pipe in (each.stdin, each.stdout, each.stderr)]

    def _start(self, *arguments: str) -> Any:
        """In a session or console of its own, as Ctrl-C is for the parent to act on."""
        path = os.pathsep.join(str(folder) for folder in sys.path if folder)
        process = subprocess.Popen(
            [sys.executable or "", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | ONE_THREAD | {"PYTHONPATH": path},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._processes.append(process)
        return process

    def _read(self) -> Any:
        return pickle.load(self._process.stdout)

    def _exchange(self, question: object) -> Any:
        pickle.dump(question, self._process.stdin)
        self._process.stdin.flush()
        return self._read()

    def _result(self, answer: Future, seconds_left: Callable[[], float]) -> Any:
        while not wait([answer], _POLL_SECONDS).done:
            if seconds_left() <= 0:
                raise TimeoutError
        if answer.exception() is None:
            return answer.result()
        wait([self._silence], _DYING_SECONDS)
        self.end()
        words = b"".join(list(self._last_words)).decode(errors="replace").strip()
        raise ChildDied(f"ended with status {self._process.returncode}; last words: {words!r}")


@contextmanager
def child_running(script: str, keep: bool = True) -> Iterator[Child]:
    """An idle child, or a new one. With `keep` it may serve again, unless it is left at work."""
    child = _take_idle(script) or Child(script)
    try:
        yield child
    finally:
        if keep and child.is_free:
            _keep_idle(child)
        else:
            child.end()


@atexit.register
def end_idle_children() -> None:
    with _lock:
        for child, timer in list(_idle.items()):
            timer.cancel()
            child.end()


def _take_idle(script: str) -> Child | None:
    with _lock:
        for child in reversed([each for each in _idle if each.script == script]):
            _idle.pop(child).cancel()
            if child.is_free:
                return child
            child.end()
    return None


def _keep_idle(child: Child) -> None:
    def expire() -> None:
        with _lock:
            if _idle.get(child) is timer:
                child.end()

    timer = threading.Timer(_IDLE_SECONDS, expire)
    timer.daemon = True
    with _lock:
        _idle[child] = timer
        timer.start()


def _in_background(work: Callable[[], Any]) -> Future:
    """Windows cannot poll a pipe, so a thread waits on it. Unlike a pool's, it delays no exit."""
    future: Future = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, name="child", daemon=True).start()
    return future


def _disown_all() -> None:
    global _lock
    for child in _living:
        child.disown()
    _living.clear()
    _idle.clear()
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _lock.acquire(),
        after_in_parent=lambda: _lock.release(),
        after_in_child=_disown_all,
    )
