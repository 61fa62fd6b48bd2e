"""Seconds from choosing a graph that the warm server has not seen to its drawn figure."""

import statistics
import tempfile
import time
from typing import Any

from benchmarks.visitor import wait_for_warm_up
from tests.support.server import chromium, pick, serving, settle

PAGES = ("trajectory", "compare", "vectors")
GRAPHS = ("G1", "G22", "G32", "G36", "G81")  # the 2,000-vertex graphs are one of each family
REPEATS = 3


def seconds_to_figure(page: Any, graph: str) -> float:
    box = page.get_by_role("combobox", name="Graph", exact=True)
    box.click()
    box.fill(f"{graph} ·")
    option = page.get_by_role("option").filter(has_text=f"{graph} ·").first
    option.wait_for()
    started = time.perf_counter()
    option.click()
    page.wait_for_function(
        "name => document.querySelector('[data-drawn]')?.dataset.drawn.split(/\\W/).includes(name)",
        arg=graph,
        timeout=60_000,
    )
    seconds = time.perf_counter() - started
    settle(page)
    return seconds


def measure(browser: Any, name: str) -> dict[str, float]:
    """With a new server and an empty cache."""
    with tempfile.TemporaryDirectory() as home, serving(home) as server:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(f"{server.url}/{name}")
        settle(page)
        wait_for_warm_up(server.pid)
        pick(page, "Graph", "G35")
        settle(page)
        seconds = {graph: seconds_to_figure(page, graph) for graph in GRAPHS}
        page.close()
    return seconds


def main() -> None:
    print("| page | " + " | ".join(GRAPHS) + " |\n|---|" + "---:|" * len(GRAPHS))
    with chromium() as browser:
        for name in PAGES:
            rounds = [measure(browser, name) for _ in range(REPEATS)]
            medians = [statistics.median(each[graph] for each in rounds) for graph in GRAPHS]
            print(f"| {name} | " + " | ".join(f"{value:.2f}" for value in medians) + " |")


if __name__ == "__main__":
    main()
