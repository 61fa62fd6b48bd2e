"""Time and memory from G81's size to ten times that, and on awkward weights."""

import resource
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from benchmarks.timing import header, median_seconds, row
from maxcut_core import Graph, relax, solve
from maxcut_core.graphs.recipes import build_recipe
from maxcut_core.sdp.mixing import Mixer

SIGNS = "-random 0 1 1 -times 2 -plus -1"
RECIPES = {
    "±1 torus, 20,000": f"-toroidal_grid_2D 200 100 {SIGNS}",
    "±1 torus, 80,000": f"-toroidal_grid_2D 400 200 {SIGNS}",
    "±1 torus, 200,000": f"-toroidal_grid_2D 500 400 {SIGNS}",
    "random, degree 5, 20,000": "-rnd_graph 20000 0.025 1",
    "random, degree 5, 80,000": "-rnd_graph 80000 0.00625 1",
    "random, degree 5, 200,000": "-rnd_graph 200000 0.0025 1",
    "complete ±1, 2,000": "",
    "G22, weights 1e-9 to 1e9": "-rnd_graph 2000 1 20001",
}


def build(name: str) -> Graph:
    random = np.random.default_rng(0)
    if name.startswith("complete"):
        edges = np.transpose(np.triu_indices(2000, 1))
        return Graph.from_edges(2000, edges, random.choice([-1, 1], len(edges)))
    graph = build_recipe(RECIPES[name])
    if "weights" in name:
        weights = 10 ** random.uniform(-9, 9, graph.m)
        return Graph.from_edges(graph.n, np.c_[graph.u, graph.v], weights)
    return graph


def measure(name: str) -> list[str]:
    graph = build(name)
    solve("G11", runs=1)  # load the kernels
    started = time.perf_counter()
    relaxation = relax(graph)
    solution = solve(relaxation)
    seconds = time.perf_counter() - started
    peak_megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    sweep = median_seconds(partial(Mixer(graph.active_adjacency).advance, 10)) / 10
    return [
        name,
        f"{1e3 * sweep:.2f}",
        f"{relaxation.seconds:.1f}",
        f"{solution.seconds:.1f}",
        f"{seconds:.1f}",
        f"{peak_megabytes:,.0f}",
        f"{relaxation.gap:.0e}, {'proved' if relaxation.certified else 'estimated'}",
    ]


def main() -> None:
    header("graph", "ms a sweep", "relax s", "K-MeansNM s", "total s", "peak MB", "gap")
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh_process:
        for cells in fresh_process.map(measure, RECIPES):
            row(cells)


if __name__ == "__main__":
    main()
