"""How long computations report, and how they are stopped."""

from collections.abc import Callable

# Called often with a line such as "Relaxing: sweep 120". Raising from it cancels the work.
Progress = Callable[[str], None]


def silent(message: str) -> None:
    """Ignore a progress report."""
