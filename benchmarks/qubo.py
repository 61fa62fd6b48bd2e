"""Optima and proofs on the QUBO instances of the Biq Mac library, with the kernels loaded.

The folder holds the instances, and an optima.csv with the columns file, problem and optimum.
"""

import argparse
import csv
from pathlib import Path

from benchmarks.biqmac import warm_up
from benchmarks.timing import header, row
from maxcut_core import best_cut, load_graph
from maxcut_core.best.answer import answer_of


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--time-limit", type=float, default=30)
    arguments = parser.parse_args()
    listed = csv.DictReader((arguments.folder / "optima.csv").read_text().splitlines())
    optima = {each["file"]: float(each["optimum"]) for each in listed if each["problem"] == "qubo"}
    warm_up()
    header("instance", "optimum", "objective", "bound", "proof", "s")
    reached = proved = 0
    for name, optimum in optima.items():
        best = best_cut(load_graph(arguments.folder / name, problem="qubo"), arguments.time_limit)
        answer = answer_of(best)
        if not answer or not answer.bound <= optimum <= answer.objective:
            raise SystemExit(f"{name}: {answer} leaves out {optimum}.")
        values = (f"{value:,.0f}" for value in (optimum, answer.objective, answer.bound))
        row([name, *values, best.proof if answer.optimal else "open", f"{best.seconds:.2f}"])
        reached, proved = reached + (answer.objective == optimum), proved + answer.optimal
    print(f"Of {len(optima)}: {reached} optima reached, {proved} proved.")


if __name__ == "__main__":
    main()
