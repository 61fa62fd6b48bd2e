"""Readers catch errors to try other readings. A cancellation must get past them."""

from collections.abc import Iterator
from contextlib import contextmanager

from maxcut_core.runtime.progress import Progress


class _Cancelled(BaseException):
    """Carries what the callback raised."""


@contextmanager
def uncatchable(progress: Progress) -> Iterator[Progress]:
    """A callback like `progress`, whose errors are raised only where the block ends."""

    def report(message: str) -> None:
        try:
            progress(message)
        except Exception as error:
            raise _Cancelled(error) from None

    try:
        yield report
    except _Cancelled as cancelled:
        raise cancelled.args[0] from None
