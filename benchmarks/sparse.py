"""Time to a proof on sparse graphs: `best_cut` against the textbook integer program in HiGHS.

The folder holds the Biq Mac library's t2g15_5555, t3g5_5555 and t3g6_5555, packed or not.
"""

import argparse
import statistics
import time
from pathlib import Path

import networkx as nx
import numpy as np
import scipy.sparse as sp
from scipy.optimize import Bounds, LinearConstraint, milp

from benchmarks.biqmac import TIME_LIMIT, timed, warm_up
from benchmarks.timing import header, row
from maxcut_core import Graph, load_graph

NAMED = ("karate", "regular:n=200,degree=3,seed=1", "scalefree:n=200,links=2,seed=1")
FILES = ("t2g15_5555", "t3g5_5555", "t3g6_5555")


def textbook(graph: Graph) -> tuple[bool, float]:
    """Whether it proves its cut, and its seconds. A binary s_v per vertex, an x_e per edge.

    A positive edge has x ≤ s_u + s_v and x ≤ 2 − s_u − s_v, and a negative one x ≥ |s_u − s_v|.
    """
    started, n, m = time.perf_counter(), graph.n, graph.m
    sign = np.where(graph.weights > 0, 1.0, -1.0)
    first = sp.csr_array((np.ones(m), (np.arange(m), graph.u)), shape=(m, n))
    ends = first + sp.csr_array((sign, (np.arange(m), graph.v)), shape=(m, n))
    rows = sp.block_array([[-ends, sp.diags_array(sign)], [ends, sp.diags_array(sign)]])
    result = milp(
        np.concatenate([np.zeros(n), -graph.weights]),
        constraints=LinearConstraint(rows, ub=np.concatenate([np.zeros(m), 1 + sign])),
        integrality=np.arange(n + m) < n,
        bounds=Bounds(0, np.arange(n + m) > 0),  # mirror images are the same cut
        options={"time_limit": TIME_LIMIT, "mip_rel_gap": 0},
    )
    return result.success, min(time.perf_counter() - started, TIME_LIMIT)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    graphs = {name: load_graph(name) for name in NAMED}
    graphs["Les Misérables"] = load_graph(nx.les_miserables_graph())
    for name in FILES:
        if (path := next(folder.glob(f"{name}*"), None)) is None:
            parser.error(f"{folder} does not hold {name}")
        graphs[name] = load_graph(path)
    warm_up()
    header("graph", "cut", "proof", "our s", "textbook s", "ratio")
    ratios = []
    for name, graph in graphs.items():
        best, seconds = sorted((timed(graph) for _ in range(3)), key=lambda run: run[1])[1]
        finished, theirs = textbook(graph)
        ratios.append(theirs / seconds)
        ours = [f"{best.cut:,.0f}", best.proof if best.optimal else "open", f"{seconds:.2f}"]
        row([name, *ours, f"{theirs:.2f}" if finished else "open", f"{ratios[-1]:.1f}"])
    print(f"Geometric mean: {statistics.geometric_mean(ratios):.0f}")


if __name__ == "__main__":
    main()
