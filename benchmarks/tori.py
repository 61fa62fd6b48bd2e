"""`best_cut` on the G-set's 17 tori, with their vertices and edges shuffled."""

import argparse

import numpy as np

from benchmarks.timing import header, row
from maxcut_core import Graph, best_cut, load_graph
from maxcut_core.best import load_kernels
from maxcut_core.graphs.catalog import gset


def shuffled(graph: Graph, random: np.random.Generator) -> Graph:
    vertices, edges = random.permutation(graph.n), random.permutation(graph.m)
    return Graph.from_edges(graph.n, vertices[np.c_[graph.u, graph.v][edges]], graph.weights[edges])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--time-limit", type=float, default=15)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    random, results = np.random.default_rng(arguments.seed), []
    load_kernels()
    header("graph", "best known", "cut", "upper bound", "proof", "s")
    for name, entry in gset().items():
        if entry.family == "toroidal":
            best = best_cut(shuffled(load_graph(name), random), arguments.time_limit)
            results.append((best.cut >= entry.best_known, best.optimal, best.gap))
            figures = (f"{each:.0f}" for each in (entry.best_known, best.cut, best.upper_bound))
            row([name, *figures, best.proof, f"{best.seconds:.2f}"])
    reached, proved, gaps = zip(*results, strict=True)
    print(f"\nBest known cut on {sum(reached)}, {sum(proved)} proved, widest gap {max(gaps):.0f}")


if __name__ == "__main__":
    main()
