"""When a search must end."""

import threading
import time


class Clock:
    """Runs out after `limit` seconds, or sooner if `end` is called."""

    def __init__(self, limit: float) -> None:
        self.limit, self._started, self._ended = limit, time.perf_counter(), threading.Event()

    def seconds(self) -> float:
        return time.perf_counter() - self._started

    def left(self) -> float:
        return 0.0 if self._ended.is_set() else max(self.limit - self.seconds(), 0.0)

    def is_over(self) -> bool:
        return not self.left()

    def end(self) -> None:
        self._ended.set()

    def sleep(self, seconds: float) -> None:
        self._ended.wait(seconds)

    def check(self, message: str = "") -> None:
        """A progress report that raises TimeoutError once the clock has run out."""
        if self.is_over():
            raise TimeoutError

    def within(self, seconds: float) -> "Clock":
        """A clock that starts now, and runs out after `seconds` or with this one."""
        shorter = Clock(min(seconds, self.left()))
        shorter._ended = self._ended
        return shorter
