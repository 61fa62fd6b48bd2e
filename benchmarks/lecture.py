"""A hall that follows the lesson together: all ask for each step at once, or nearly."""

import argparse
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial

import numpy as np

from benchmarks.timing import header, row
from benchmarks.visitor import Visitor, socket_to, wait_for_warm_up
from maxcut_ui.views.lesson import STEPS
from tests.support.server import serving


def follow(step: str, visitor: Visitor, delay: float) -> tuple[float, bool]:
    """The seconds to the whole page, and whether it was faulty."""
    time.sleep(delay)
    started = time.perf_counter()
    text, errors = visitor.show("learn", {"step": step})
    shown = any(line.startswith(f"{step}. ") for line in text.splitlines())
    return time.perf_counter() - started, bool(errors) or not shown


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--visitors", type=int, default=100)
    parser.add_argument("--spread", type=float, default=0, help="seconds over which they click")
    arguments, random = parser.parse_args(), np.random.default_rng(0)
    count = arguments.visitors
    with ExitStack() as stack:
        server = stack.enter_context(serving(stack.enter_context(tempfile.TemporaryDirectory())))
        wait_for_warm_up(server.pid)
        hall = [Visitor(stack.enter_context(socket_to(server.port))) for _ in range(count)]
        crowd = stack.enter_context(ThreadPoolExecutor(count))
        answers: list[tuple[float, bool]] = []
        for step in STEPS:
            answers += crowd.map(
                partial(follow, step), hall, arguments.spread * random.random(count)
            )
            time.sleep(1)
    seconds, faults = np.array(answers).T
    header("responses", "median s", "95 % s", "slowest s", "faults")
    row([len(seconds), *np.quantile(seconds, [0.5, 0.95, 1]).round(2), int(faults.sum())])
    return int(faults.any())


if __name__ == "__main__":
    sys.exit(main())
