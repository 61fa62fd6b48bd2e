"""A hall of visitors on a real server on loopback, while one more works on G81.

Each changes the graph, the method or the seed, waits for the whole page, and pauses. Every answer
must name that visitor's own settings, and no two visitors ever share a seed.
"""

import argparse
import random
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil

from benchmarks.timing import header, row
from benchmarks.visitor import Visitor, socket_to, wait_for_warm_up
from maxcut_core import METHODS
from maxcut_core.graphs import catalog
from tests.support.server import serving

PAGES = ("trajectory", "compare", "vectors")
GRAPHS = [name for name, entry in catalog.gset().items() if entry.n <= 2_000]


def visit(
    number: int, visitors: int, port: int, end: float, pause: float
) -> tuple[list[float], list[str]]:
    chance, heavy = random.Random(number), number == visitors
    options = {
        "graph": ["G81"] if heavy else GRAPHS,
        "method": list(METHODS),
        "seed": range(number, 10**6, visitors + 1),
    }
    settings: dict = {key: chance.choice(values) for key, values in options.items()}
    page, seconds, faults = chance.choice(PAGES), [], []
    with socket_to(port) as socket:
        visitor = Visitor(socket)
        visitor.show(page, {})
        while time.monotonic() < end:
            time.sleep(0 if heavy else chance.uniform(0, 2 * pause))
            changed = "seed" if heavy else chance.choice(list(options))
            settings[changed] = chance.choice(options[changed])
            page = chance.choice(PAGES) if chance.random() < 0.2 else page
            started = time.perf_counter()
            text, errors = visitor.show(page, settings)
            seconds.append(time.perf_counter() - started)
            own = "graph={graph}&method={method}&runs=50&seed={seed}".format(**settings)
            if own not in text or f" {settings['graph']} " not in text.replace(",", " "):
                errors.append(f"Visitor {number} asked for {own} and got: {text[:200]}")
            faults += errors
    return seconds, faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=int, default=10, choices=range(1, 31), metavar="1-30")
    parser.add_argument("--pause", type=float, default=3, help="mean seconds between changes")
    parser.add_argument("--visitors", type=int, default=100)
    arguments = parser.parse_args()
    visitors = arguments.visitors
    with (
        tempfile.TemporaryDirectory() as home,
        serving(home) as server,
        ThreadPoolExecutor(visitors + 1) as crowd,
    ):
        with socket_to(server.port) as socket:
            Visitor(socket).show("compare", {})
        wait_for_warm_up(server.pid)
        end, process = time.monotonic() + 60 * arguments.minutes, psutil.Process(server.pid)
        visits = [
            crowd.submit(visit, i, visitors, server.port, end, arguments.pause)
            for i in range(visitors + 1)
        ]
        megabytes = []
        while time.monotonic() < end:
            family = [process, *process.children()]
            megabytes.append(sum(each.memory_info().rss for each in family) / 2**20)
            time.sleep(0.5)
        *light, heavy = (each.result() for each in visits)
    seconds = np.concatenate([times for times, _ in light])
    faults = [fault for _, found in (*light, heavy) for fault in found]
    header("responses", "median s", "95 % s", "slowest s", "faults", "G81 pages")
    row([len(seconds), *np.quantile(seconds, [0.5, 0.95, 1]).round(2), len(faults), len(heavy[0])])
    print(
        "Peak MB by minute:",
        *(f"{m.max():.0f}" for m in np.array_split(megabytes, arguments.minutes)),
    )
    print(*faults[:5], sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
