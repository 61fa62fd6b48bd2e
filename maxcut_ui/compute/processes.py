"""Short roundings, run in helper processes.

A rounding takes and drops the GIL thousands of times. Among busy page threads each time is a
wait, and a class of visitors then gets half the throughput that the cores could give.
"""

import contextlib
import logging
import os
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import TypeVar

from maxcut_core import InputError, Relaxation
from maxcut_core.runtime.progress import Progress
from maxcut_ui.compute.helper import Died, Helper

T = TypeVar("T")

_log = logging.getLogger(__name__)
_idle: SimpleQueue[Helper] = SimpleQueue()


def start(count: int) -> None:
    """Until a helper is ready, or if none can start, work stays in the server's process."""
    # A signal ends the server before Python tidies up. The tracker then does, and need not say so.
    os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker")
    for _ in range(count):
        try:
            helper = Helper()
            helper.wait_until_ready()
        except (OSError, Died):
            _log.exception("A helper process could not start.")
        else:
            _idle.put(helper)


def stop() -> None:
    """Busy helpers end by themselves, when they find the server gone."""
    with contextlib.suppress(Empty):
        while True:
            _idle.get_nowait().kill()


def run(work: Callable[..., T], relaxation: Relaxation, progress: Progress) -> T:
    """`work(progress=…)`, in a helper if one is free. Raising from `progress` cancels it."""
    try:
        helper = _idle.get_nowait()
    except Empty:
        return work(progress=progress)
    try:
        # The second try is in a helper too, as the work itself may be what killed the first.
        for _ in range(2):
            helper = _revived(helper)
            with contextlib.suppress(Died):
                return helper.run(work, relaxation, progress)
    finally:
        _idle.put(_revived(helper))
    raise InputError("This stopped its process twice, perhaps for lack of memory.")


def _revived(helper: Helper) -> Helper:
    if helper.process.is_alive():
        return helper
    _log.warning("A helper process ended with status %s. Restarting it.", helper.process.exitcode)
    try:
        return Helper()
    except OSError:
        _log.exception("It could not start. The next job will try again.")
        return helper
