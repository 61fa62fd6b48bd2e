"""`best_cut` on planar graphs: Delaunay triangulations of random points, and long tubes."""

import argparse
from collections.abc import Iterator

import numpy as np
from scipy.spatial import Delaunay

from benchmarks.timing import header, row
from maxcut_core import Graph, best_cut
from maxcut_core.best import load_kernels

_TUBE_VERTICES = 7_500


def triangulations(vertices: int, random: np.random.Generator) -> Iterator[tuple[str, Graph]]:
    points = random.random((vertices, 2))
    sides = Delaunay(points).simplices[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2)
    edges = np.unique(np.sort(sides), axis=0)
    weights = {
        "1 to 100": random.integers(1, 101, len(edges)),
        "normal": random.standard_normal(len(edges)),
        "lengths": np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1),
    }
    for kind, values in weights.items():
        yield f"triangulation, {kind}", Graph.from_edges(vertices, edges, values)


def tubes(random: np.random.Generator) -> Iterator[tuple[str, Graph]]:
    """A cycle times a path."""
    for around in (3, 4, 5, 15, 75):
        grid = np.arange(_TUBE_VERTICES).reshape(-1, around)
        rings = np.c_[grid.ravel(), np.roll(grid, 1, axis=1).ravel()]
        edges = np.r_[rings, np.c_[grid[:-1].ravel(), grid[1:].ravel()]]
        for least in (1, 999, -1000):
            graph = Graph.from_edges(grid.size, edges, random.integers(least, 1001, len(edges)))
            yield f"tube of {around}-cycles, {least} to 1000", graph


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=20_000, help="of the triangulations")
    parser.add_argument("--time-limit", type=float, default=15)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    random = np.random.default_rng(arguments.seed)
    load_kernels()
    header("graph", "cut", "proved", "proof", "s")
    for name, graph in [*triangulations(arguments.vertices, random), *tubes(random)]:
        best = best_cut(graph, arguments.time_limit)
        row([name, f"{best.cut:.7g}", best.optimal, best.proof, f"{best.seconds:.2f}"])


if __name__ == "__main__":
    main()
