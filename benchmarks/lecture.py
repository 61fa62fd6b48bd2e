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


def follow(url: str, rounds: int) -> tuple[np.ndarray, list[object]]:
    """Each step's milliseconds on the clock and on the page's thread, and all that was sent."""
    sent: list[object] = []
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.on("websocket", lambda socket: socket.on("framesent", lambda data: sent.append(data)))
        page.goto(f"{url}/learn?step=10")
        settle(page)
        sent.clear()
        # The first word in italics fetches their font, which the browser then keeps.
        page.on("request", lambda got: None if got.resource_type == "font" else sent.append(got))
        meter = page.context.new_cdp_session(page)
        meter.send("Performance.enable", {"timeDomain": "threadTicks"})

        def worked() -> float:
            metrics = meter.send("Performance.getMetrics")["metrics"]
            return next(1000 * each["value"] for each in metrics if each["name"] == "TaskDuration")

        times = []
        for address in rounds * list(STEPS):
            before = worked()
            times.append((page.evaluate(_SHOW_STEP, address), worked() - before))
            page.wait_for_timeout(100)
    return np.array(times).T, sent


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
    header("a step", "median ms", "95 % ms", "slowest ms")
    for name, values in zip(("on the clock", "processor time"), times, strict=True):
        row([name, *np.quantile(values, [0.5, 0.95, 1]).round()])
    print(f"\nSent to the server in {times.shape[1]} steps: {sent or 'nothing'}\n")
    header("arrivals", "median s", "95 % s", "slowest s", "faults")
    row([len(seconds), *np.quantile(seconds, [0.5, 0.95, 1]).round(2), int(faults.sum())])
    return int(faults.any() or bool(sent) or np.quantile(times[0], 0.95) > BUDGET_MS)


if __name__ == "__main__":
    sys.exit(main())
