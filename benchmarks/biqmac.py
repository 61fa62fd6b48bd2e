"""Time to a proof on the Max-Cut instances of the Biq Mac library, with the kernels loaded.

The folder holds the instances, and an optima.csv with the columns file, set and optimum.
"""

import argparse
import csv
import time
from pathlib import Path

from benchmarks.timing import header, row
from maxcut_core import Graph, best_cut, load_graph
from maxcut_core.best import BestCut, load_kernels

TIME_LIMIT = 60


def warm_up() -> None:
    load_kernels()
    best_cut(load_graph("regular:n=300,degree=5,seed=0"), time_limit=5)


def timed(graph: Graph) -> tuple[BestCut, float]:
    started = time.perf_counter()
    return best_cut(graph, time_limit=TIME_LIMIT), time.perf_counter() - started


def report(folder: Path, instances: list[dict[str, str]]) -> None:
    header("instance", "optimum", "cut", "bound", "proof", "s")
    reached, proved, times = 0, 0, []
    for instance in instances:
        name, optimum = instance["file"], float(instance["optimum"])
        best, seconds = timed(load_graph(folder / name))
        if not best.cut <= optimum <= best.upper_bound:
            raise SystemExit(f"{name}: {best.cut} to {best.upper_bound} leaves out {optimum}.")
        values = (f"{value:,.0f}" for value in (optimum, best.cut, best.upper_bound))
        row([name, *values, best.proof if best.optimal else "open", f"{seconds:.2f}"])
        reached, proved = reached + (best.cut == optimum), proved + best.optimal
        times.append(seconds)
    print(f"Of {len(times)}: {reached} optima reached, {proved} proved.")
    print(f"{sum(times):.1f} s in all, and {max(times):.1f} s at most.\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--set", choices=["rudy", "ising"], help="default: both")
    arguments = parser.parse_args()
    listed = list(csv.DictReader((arguments.folder / "optima.csv").read_text().splitlines()))
    warm_up()
    for name in [arguments.set] if arguments.set else ["rudy", "ising"]:
        if instances := [instance for instance in listed if instance["set"] == name]:
            report(arguments.folder, instances)


if __name__ == "__main__":
    main()
