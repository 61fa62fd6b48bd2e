"""Does `best_cut` keep its time limit and its memory on large graphs of awkward shapes?"""

import argparse
import time
from collections.abc import Callable

import numpy as np
import psutil

from benchmarks.timing import header, row
from maxcut_core import Graph, best_cut
from maxcut_core.best import load_kernels


def random_blocks(n: int, size: int, degree: int) -> np.ndarray:
    """Random edges within blocks of `size` vertices, each sharing one vertex with the next."""
    random, m = np.random.default_rng(0), n * degree // 2
    first = (size - 1) * random.integers((n - 1) // (size - 1), size=(m, 1))
    ends = np.sort(first + random.integers(size, size=(m, 2)))
    return np.unique(ends[ends[:, 0] < ends[:, 1]], axis=0)


def grid(n: int, wrapped: bool) -> np.ndarray:
    places = np.arange(int(n**0.5) ** 2).reshape(int(n**0.5), -1)
    edges = np.concatenate([np.c_[places.flat, np.roll(places, -1, axis).flat] for axis in (0, 1)])
    return edges if wrapped else edges[edges[:, 0] < edges[:, 1]]


SHAPES: dict[str, Callable[[int], np.ndarray]] = {
    "random, degree 3": lambda n: random_blocks(n, n, 3),
    "random, degree 10": lambda n: random_blocks(n, n, 10),
    "blocks of 8": lambda n: random_blocks(n, 8, 10),
    "blocks of 60": lambda n: random_blocks(n, 60, 8),
    "grid": lambda n: grid(n, wrapped=False),
    "torus": lambda n: grid(n, wrapped=True),
}


def measure(graph: Graph, time_limit: float) -> list[str]:
    process, started = psutil.Process(), time.perf_counter()
    reports: list[tuple[float, int]] = []

    def note(message: str) -> None:
        reports.append((time.perf_counter() - started, process.memory_info().rss))

    answers: list[float] = []
    best = best_cut(
        graph,
        time_limit,
        progress=note,
        on_update=lambda _: answers.append(time.perf_counter() - started),
    )
    note("done")
    seconds, sizes = np.array(reports).T
    times = (f"{each:.2f}" for each in (answers[0], np.diff(seconds).max(), seconds[-1]))
    return [f"{best.cut:.0f}", f"{best.upper_bound:.0f}", *times, f"{sizes.max() / 2**20:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=200_000)
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    load_kernels()
    header("graph, ±1", "cut", "upper bound", "first answer, s", "longest silence, s", "s", "MB")
    for name, shape in SHAPES.items():
        edges = shape(arguments.vertices)
        signs = np.random.default_rng(1).choice([-1, 1], len(edges))
        graph = Graph.from_edges(arguments.vertices, edges, signs)
        row([name, *measure(graph, arguments.time_limit)])
    cliques = np.transpose(np.triu_indices(5, 1)) + 5 * np.arange(50_000)[:, None, None]
    row(["50,000 K5, unit", *measure(Graph.from_edges(250_000, cliques.reshape(-1, 2)), 10)])
    pairs = np.transpose(np.triu_indices(2000, 1))
    signs = np.random.default_rng(1).choice([-1, 1], len(pairs))
    row(["K2000, in 2 s", *measure(Graph.from_edges(2000, pairs, signs), 2)])


if __name__ == "__main__":
    main()
