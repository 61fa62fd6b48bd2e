"""A lecture: the time that a step takes to show, and a hall that opens the lesson at once."""

import argparse
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np

from benchmarks.timing import header, row
from benchmarks.visitor import Visitor, socket_to, wait_for_warm_up
from maxcut_core.teaching.contents import STEPS
from tests.support.server import chromium, serving, settle

BUDGET_MS = 100
# From the click to the first task after the next frame has been painted.
_SHOW_STEP = """(address) => new Promise((resolve) => {
    const started = performance.now();
    document.querySelector(`.mc-progress [data-step="${address}"]`).click();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
})"""


def follow(url: str, rounds: int) -> tuple[list[float], int]:
    """The milliseconds for each step, and the messages and requests that they caused."""
    sent: list[object] = []
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.on("websocket", lambda socket: socket.on("framesent", lambda data: sent.append(data)))
        page.goto(f"{url}/learn?step=10")
        settle(page)
        sent.clear()
        page.on("request", lambda request: sent.append(request))
        times = []
        for address in rounds * list(STEPS):
            times.append(page.evaluate(_SHOW_STEP, address))
            page.wait_for_timeout(100)
    return times, len(sent)


def arrive(visitor: Visitor) -> tuple[float, bool]:
    """The seconds to the whole page, and whether it had errors."""
    started = time.perf_counter()
    _, errors = visitor.show("learn", {})
    return time.perf_counter() - started, bool(errors)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--visitors", type=int, default=100)
    parser.add_argument("--rounds", type=int, default=5, help="through all the steps")
    arguments = parser.parse_args()
    with ExitStack() as stack:
        server = stack.enter_context(serving(stack.enter_context(tempfile.TemporaryDirectory())))
        wait_for_warm_up(server.pid)
        times, sent = follow(server.url, arguments.rounds)
        sockets = [stack.enter_context(socket_to(server.port)) for _ in range(arguments.visitors)]
        crowd = stack.enter_context(ThreadPoolExecutor(len(sockets)))
        seconds, faults = np.array(list(crowd.map(arrive, map(Visitor, sockets)))).T
    header("steps", "median ms", "95 % ms", "slowest ms", "messages to the server")
    row([len(times), *np.quantile(times, [0.5, 0.95, 1]).round(), sent])
    print()
    header("arrivals", "median s", "95 % s", "slowest s", "faults")
    row([len(seconds), *np.quantile(seconds, [0.5, 0.95, 1]).round(2), int(faults.sum())])
    return int(faults.any() or sent > 0 or np.quantile(times, 0.95) > BUDGET_MS)


if __name__ == "__main__":
    sys.exit(main())
