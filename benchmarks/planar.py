"""`best_cut` on Delaunay triangulations of random points, with three kinds of weights."""

import argparse

import numpy as np
from scipy.spatial import Delaunay

from benchmarks.timing import header, row
from maxcut_core import Graph, best_cut
from maxcut_core.best import load_kernels


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=20_000)
    parser.add_argument("--time-limit", type=float, default=15)
    arguments = parser.parse_args()
    random = np.random.default_rng(0)
    points = random.random((arguments.vertices, 2))
    sides = Delaunay(points).simplices[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2)
    edges = np.unique(np.sort(sides), axis=0)
    weights = {
        "1 to 100": random.integers(1, 101, len(edges)),
        "normal": random.standard_normal(len(edges)),
        "lengths": np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1),
    }
    load_kernels()
    header("weights", "cut", "proved", "proof", "s")
    for kind, values in weights.items():
        best = best_cut(Graph.from_edges(len(points), edges, values), arguments.time_limit)
        row([kind, f"{best.cut:.7g}", best.optimal, best.proof, f"{best.seconds:.2f}"])


if __name__ == "__main__":
    main()
