"""Whole processes: a first and a second start, and the paper's experiment.

A first start has no compiled kernels and an empty cache.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from typing import Any

from benchmarks.timing import header, row
from tests.support.server import chromium, serving

REPEATS = 3


def command_seconds(folder: str, *words: str) -> float:
    environment = os.environ | {"MAXCUT_HOME": folder, "NUMBA_CACHE_DIR": folder}
    started = time.perf_counter()
    command = [sys.executable, "-m", "maxcut_core", *words]
    subprocess.run(command, env=environment, check=True, capture_output=True)
    return time.perf_counter() - started


def figure_seconds(folder: str, browser: Any) -> float:
    page, started = browser.new_page(), time.perf_counter()
    with serving(folder, env={"NUMBA_CACHE_DIR": folder}) as server:
        page.goto(server.url)
        page.wait_for_selector("[data-drawn]", timeout=90_000)
        seconds = time.perf_counter() - started
        page.close()
    return seconds


def main() -> None:
    header("from launch to", "first start s", "second start s")
    with chromium() as browser:
        cases = {
            "the end of `maxcut solve G43`": lambda folder: command_seconds(folder, "solve", "G43"),
            "the dashboard's first figure": lambda folder: figure_seconds(folder, browser),
        }
        for name, measure in cases.items():
            pairs = []
            for _ in range(REPEATS):
                with tempfile.TemporaryDirectory() as folder:
                    pairs.append((measure(folder), measure(folder)))
            row([name, *(f"{statistics.median(each):.1f}" for each in zip(*pairs, strict=True))])
    with tempfile.TemporaryDirectory() as folder:
        runs = [command_seconds(folder, "sweep", "--out", f"{folder}/{i}.csv") for i in range(2)]
        row(["the end of `maxcut sweep paper`", *(f"{seconds:.1f}" for seconds in runs)])


if __name__ == "__main__":
    main()
