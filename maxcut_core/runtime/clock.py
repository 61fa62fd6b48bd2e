"""When a search must end."""

import threading
import time


class Stopwatch:
    """Time that stands still while any thread is between a `pause` and its `resume`."""

    def __init__(self) -> None:
        self._lock, self._pauses = threading.Lock(), 0
        self._counted, self._since = 0.0, time.perf_counter()

    @property
    def paused(self) -> bool:
        return self._pauses > 0

    def seconds(self) -> float:
        with self._lock:
            return self._counted + (0 if self._pauses else time.perf_counter() - self._since)

    def pause(self) -> None:
        with self._lock:
            if not self._pauses:
                self._counted += time.perf_counter() - self._since
            self._pauses += 1

    def resume(self) -> None:
        with self._lock:
            self._pauses, self._since = self._pauses - 1, time.perf_counter()


class Clock:
    """Runs out after `limit` seconds of its `stopwatch`, or sooner if `end` is called."""

    def __init__(self, limit: float, outer: "Clock | None" = None) -> None:
        self.limit = limit
        self.stopwatch: Stopwatch = outer.stopwatch if outer else Stopwatch()
        self._ended: threading.Event = outer._ended if outer else threading.Event()
        self._started = self.stopwatch.seconds()

    def seconds(self) -> float:
        return self.stopwatch.seconds() - self._started

    def left(self) -> float:
        return 0.0 if self._ended.is_set() else max(self.limit - self.seconds(), 0.0)

    def is_over(self) -> bool:
        return not self.left()

    def end(self) -> None:
        self._ended.set()

    def sleep(self, seconds: float) -> None:
        self._ended.wait(seconds)

    def within(self, seconds: float) -> "Clock":
        """A clock that starts now, and runs out after `seconds` or with this one."""
        return Clock(min(seconds, self.left()), self)
