"""Warnings and progress on standard error."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from maxcut_core.runtime.progress import Progress


def warn(messages: list[str] | tuple[str, ...]) -> None:
    for message in messages:
        print(f"warning: {message}", file=sys.stderr)


@contextmanager
def status_line() -> Iterator[Progress]:
    """Progress on a terminal's standard error, once the work has taken a second."""
    next_at, shown = time.monotonic() + 1, False

    def report(message: str) -> None:
        nonlocal next_at, shown
        if time.monotonic() > next_at and sys.stderr.isatty():
            print(f"\r\x1b[K{message}", end="", file=sys.stderr, flush=True)
            next_at, shown = time.monotonic() + 0.1, True

    try:
        yield report
    finally:
        if shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
