"""How long computations report, how they are stopped, and how they are timed."""

import sys
import time
from collections.abc import Callable

# Called often with a line such as "Relaxing: sweep 120". Raising from it cancels the work.
Progress = Callable[[str], None]

# For work on one thread: a busy server does not stretch this clock. Windows' is too coarse.
work_clock = time.perf_counter if sys.platform == "win32" else time.thread_time


def silent(message: str) -> None:
    """Ignore a progress report."""
