"""When a search must end."""

import threading
import time


class Stopwatch:
    """Time that stands still while any thread is between a `pause` and its `resume`."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._state = 0, 0.0, time.perf_counter()  # pauses, seconds counted, and since when

    @property
    def paused(self) -> bool:
        return self._state[0] > 0

    def seconds(self) -> float:
        pauses, counted, since = self._state  # in one piece, so that reading needs no lock
        return counted if pauses else counted + time.perf_counter() - since

    def pause(self) -> None:
        self._change(1)

    def resume(self) -> None:
        self._change(-1)

    def _change(self, pauses: int) -> None:
        with self._lock:
            self._state = self._state[0] + pauses, self.seconds(), time.perf_counter()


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
