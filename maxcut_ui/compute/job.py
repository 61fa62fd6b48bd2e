"""One computation, as the pages that wait for it and the work itself see it."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from typing import Any


class Cancelled(BaseException):
    """Raised inside work that nobody wants any more. `except Exception` lets it through."""


@dataclass(eq=False)
class Job:
    """A long search publishes its best so far in `latest`, and ends with it once `stop` is set."""

    heavy: bool = False
    checkpoint: Callable[["Job"], None] = lambda job: None
    future: Future = field(default_factory=Future)
    message: str = "Working"
    latest: Any = None
    stop: threading.Event = field(default_factory=threading.Event)
    started: float | None = None  # None while queued
    last_checkpoint: float = 0.0
    paused_seconds: float = 0.0
    waiters: int = 0
    wanted_until: float = 0.0

    def report(self, message: str) -> None:
        """The work's `progress`. It is also the scheduler's chance to pause or end the work."""
        self.message = message
        self.checkpoint(self)

    def keep_alive(self, seconds: float) -> None:
        """For a page that looks in now and then, and does not wait."""
        self.wanted_until = max(self.wanted_until, time.monotonic() + seconds)

    @property
    def wanted(self) -> bool:
        return self.waiters > 0 or time.monotonic() < self.wanted_until

    @property
    def working_seconds(self) -> float:
        return 0 if self.started is None else time.monotonic() - self.started - self.paused_seconds
