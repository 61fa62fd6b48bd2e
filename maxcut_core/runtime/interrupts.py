"""Ctrl-C without a traceback. This loads before anything else, so it imports next to nothing."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

STATUS = 130
pressed = False


def take_over() -> None:
    """For a program that catches KeyboardInterrupt: exit at once where that would not reach it.

    An import may turn it into another error, print it or swallow it, and a callback only prints it.
    """
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a background job ignores it
        signal.signal(signal.SIGINT, _interrupt)
        sys.unraisablehook = _exit_if_interrupted


def _interrupt(number: int, frame: FrameType | None) -> None:
    global pressed
    pressed = True
    while frame:
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            os._exit(STATUS)
        frame = frame.f_back
    raise KeyboardInterrupt


def _exit_if_interrupted(unraisable: Any) -> None:
    if isinstance(unraisable.exc_value, KeyboardInterrupt):
        os._exit(STATUS)
    sys.__unraisablehook__(unraisable)


@contextmanager
def kept_from_children() -> Iterator[None]:
    """Processes that start here never see Ctrl-C, which a terminal sends to all of them."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # starting it would unblock the signal
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
