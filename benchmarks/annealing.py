"""Our annealer against dwave-samplers' at equal wall time, on one thread each.

Our time includes the relaxation and the rounding. Theirs runs as one long anneal and as ten short
ones, with the number of sweeps set from a trial run to fill the time.
"""

import argparse
import statistics
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.timing import header, row
from maxcut_core import Graph, load_graph, solve
from maxcut_core.search.annealing import Budget, anneal
from maxcut_core.solution import polished

GRAPHS = ("G1", "G11", "G14", "G22", "G32", "G35", "G39", "G55", "G63", "G70", "G81")
SEEDS, SECONDS = 3, 5.0


def gap(graph: Graph, side: np.ndarray) -> float:
    return 100 * (1 - graph.cut_value(side) / (graph.best_known or np.nan))


def ours(graph: Graph, seed: int) -> tuple[float, float]:
    started = time.perf_counter()
    rounding = solve(graph, seed=seed).rounding
    left = SECONDS - 0.05 - (time.perf_counter() - started)
    side = polished(rounding, "anneal", Budget(time_limit=left, threads=1)).side
    return gap(graph, side), time.perf_counter() - started


def theirs(graph: Graph, seed: int, reads: int) -> tuple[float, float]:
    import dimod
    from dwave.samplers import SimulatedAnnealingSampler

    couplings = graph.u, graph.v, graph.weights
    model = dimod.BQM.from_numpy_vectors(np.zeros(graph.n), couplings, 0, dimod.SPIN)

    def sample(sweeps: int) -> tuple[float, float]:
        started = time.perf_counter()
        found = SimulatedAnnealingSampler().sample(
            model, num_reads=reads, num_sweeps=sweeps, seed=seed
        )
        seconds, spins = time.perf_counter() - started, found.first.sample
        return gap(graph, np.array([spins[i] > 0 for i in range(graph.n)])), seconds

    trial = 40_000_000 // (graph.n * reads)
    set_up = sample(1)[1]
    return sample(int(trial * (SECONDS - set_up) / (sample(trial)[1] - set_up)))


def against_dwave(name: str) -> list[float]:
    graph = load_graph(name)
    results = [
        (*ours(graph, seed), *theirs(graph, seed, 1), *theirs(graph, seed, 10))
        for seed in range(SEEDS)
    ]
    return np.mean(results, axis=0).tolist()


def starts(name: str) -> list[float]:
    """Gaps from K-MeansNM's walked cuts and from random cuts, for a few and for many sweeps."""
    graph, gaps = load_graph(name), []
    relaxation = solve(graph).relaxation
    for seed in range(SEEDS):
        rounding = solve(relaxation, seed=seed).rounding
        random_sides = np.random.default_rng(seed).random((50, graph.n)) < 0.5
        for budget in (Budget(sweeps=sweeps, threads=1) for sweeps in (20, 200, 5_000)):
            gaps.append(gap(graph, polished(rounding, "anneal", budget).side))
            gaps.append(gap(graph, anneal(graph, random_sides, budget, seed=seed)))
    return np.reshape(gaps, (SEEDS, -1)).mean(axis=0).tolist()


def prepare() -> None:
    threadpool_limits(1)
    solve("G11", polish="anneal", sweeps=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--starts", action="store_true", help="compare SDP and random starts instead"
    )
    if parser.parse_args().starts:
        measure = starts
        header("graph", *(f"{start}, {n}" for n in (20, 200, 5000) for start in ("SDP", "random")))
    else:
        measure = against_dwave
        header("graph", "our gap %", "s", "dwave, 1 read", "s", "dwave, 10 reads", "s")
    results = []
    with ProcessPoolExecutor(2, initializer=prepare) as pool:
        for name, figures in zip(GRAPHS, pool.map(measure, GRAPHS), strict=True):
            results.append(figures)
            row([name, *(f"{figure:.3f}" for figure in figures)])
    row(["mean", *(f"{statistics.mean(column):.3f}" for column in zip(*results, strict=True))])


if __name__ == "__main__":
    main()
