"""Pages take turns to start. A hundred threads at once would spend their time passing the GIL."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_LONGEST_TURN_SECONDS = 0.2  # after which a slow page goes on beside the next

_next_in_line = threading.Lock()
_latest: threading.Event | None = None  # set when that turn has ended
_own: ContextVar[threading.Event | None] = ContextVar("own_turn", default=None)


@contextmanager
def taken() -> Iterator[None]:
    global _latest
    with _next_in_line:
        if _latest:
            _latest.wait(_LONGEST_TURN_SECONDS)
        _own.set(_latest := threading.Event())
    try:
        yield
    finally:
        end()


def end() -> None:
    """For a page that now waits. It does not queue again."""
    if turn := _own.get():
        turn.set()
