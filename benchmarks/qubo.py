"""Optima and proofs on the QUBO instances of the Biq Mac library, with the kernels loaded.

The folder holds the instances, and an optima.csv with the columns file, problem and optimum.
Without a folder, it solves random problems of 120 to 499 variables, drawn like those of the set be.
"""

import argparse
import csv
import itertools
from pathlib import Path

import numpy as np

from benchmarks.biqmac import warm_up
from benchmarks.timing import header, row
from maxcut_core import best_cut, load_graph
from maxcut_core.best.answer import answer_of

RANDOM = [(120, 0.8), (150, 0.3), (150, 0.8), (200, 0.3), (200, 0.8), (250, 0.1), (499, 0.1)]


def random_matrix(variables: int, density: float, seed: int) -> np.ndarray:
    rng, shape = np.random.default_rng([variables, seed]), (variables, variables)
    upper = np.triu(rng.integers(-50, 51, shape) * (rng.random(shape) < density), 1)
    return upper + upper.T + np.diag(rng.integers(-100, 101, variables))


def report_random(time_limit: float) -> None:
    header("variables", "density", "seed", "gap", "s")
    for (variables, density), seed in itertools.product(RANDOM, range(2)):
        graph = load_graph(random_matrix(variables, density, seed), problem="qubo")
        best = best_cut(graph, time_limit)
        gap = "proved" if best.optimal else f"{best.upper_bound / best.cut - 1:.2%}"
        row([str(variables), str(density), str(seed), gap, f"{best.seconds:.2f}"])


def report_library(folder: Path, time_limit: float) -> None:
    listed = csv.DictReader((folder / "optima.csv").read_text().splitlines())
    optima = {each["file"]: float(each["optimum"]) for each in listed if each["problem"] == "qubo"}
    header("instance", "optimum", "objective", "bound", "proof", "s")
    reached = proved = 0
    for name, optimum in optima.items():
        best = best_cut(load_graph(folder / name, problem="qubo"), time_limit)
        answer = answer_of(best)
        if not answer or not answer.bound <= optimum <= answer.objective:
            raise SystemExit(f"{name}: {answer} leaves out {optimum}.")
        values = (f"{value:,.0f}" for value in (optimum, answer.objective, answer.bound))
        row([name, *values, best.proof if answer.optimal else "open", f"{best.seconds:.2f}"])
        reached, proved = reached + (answer.objective == optimum), proved + answer.optimal
    print(f"Of {len(optima)}: {reached} optima reached, {proved} proved.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--time-limit", type=float, default=30)
    arguments = parser.parse_args()
    warm_up()
    if arguments.folder:
        report_library(arguments.folder, arguments.time_limit)
    else:
        report_random(arguments.time_limit)


if __name__ == "__main__":
    main()
