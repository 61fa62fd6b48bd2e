"""What the benchmarks share."""

import statistics
import time
from collections.abc import Callable, Sequence


def median_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    samples = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        samples.append(time.perf_counter() - started)
    return statistics.median(samples)


def header(*titles: str) -> None:
    """The top of a Markdown table."""
    row(titles)
    print("|---|" + "---:|" * (len(titles) - 1))


def row(cells: Sequence[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
