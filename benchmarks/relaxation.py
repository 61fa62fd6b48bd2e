"""Time to a proved gap of 1e-4: on ten graphs, on all 71, and against CVXPY with SCS on G1."""

import time
from functools import partial

import numpy as np

from benchmarks.mixing import GRAPHS
from benchmarks.timing import header, median_seconds, row
from maxcut_core import load_graph, relax
from maxcut_core.graphs import catalog
from maxcut_core.sdp.scs import textbook_problem


def main() -> None:
    first = median_seconds(partial(relax, "G14"), 1)
    print(f"First use, which compiles or loads the kernels: {first:.1f} s")
    graphs = {name: load_graph(name) for name in catalog.gset()}
    rounds = [[relax(graph) for graph in graphs.values()] for _ in range(3)]
    seconds = dict(
        zip(graphs, np.median([[r.seconds for r in each] for each in rounds], 0), strict=True)
    )
    header("graph", "sweeps", "rank", "ms")
    for found in rounds[0]:
        assert found.certified
        assert found.gap <= 1e-4
        if (name := found.graph.name) in GRAPHS:
            row([name, found.iterations, found.rank, f"{1e3 * seconds[name]:,.0f}"])
    print(f"All {len(graphs)} graphs, proved: {sum(seconds.values()):.1f} s")

    problem, _ = textbook_problem(graphs["G1"])
    started = time.perf_counter()
    problem.solve(solver="SCS", eps=1e-4)
    theirs, ours = time.perf_counter() - started, median_seconds(partial(relax, graphs["G1"]), 21)
    print(f"G1: SCS {theirs:.1f} s unproved, ours {1e3 * ours:.1f} ms, {theirs / ours:,.0f} times")


if __name__ == "__main__":
    main()
