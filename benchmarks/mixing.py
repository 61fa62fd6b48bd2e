"""Time to within 1e-5 of the SDP optimum: our sweeps against the plain mixing method.

Each side's sweeps are counted first, then timed without checks, set-up included.
"""

import math
import statistics
from collections.abc import Callable
from functools import partial

import numba
import numpy as np

from benchmarks.timing import header, median_seconds, row
from maxcut_core import Graph, load_graph
from maxcut_core.graphs import catalog
from maxcut_core.numerics.jit import csr_structure
from maxcut_core.numerics.linalg import row_dots, unit_rows
from maxcut_core.sdp.mixing import Mixer

GRAPHS = ("G1", "G11", "G14", "G22", "G32", "G43", "G55", "G63", "G67", "G81")


@numba.njit(fastmath=True, error_model="numpy")
def plain_sweeps(
    indptr: np.ndarray, indices: np.ndarray, weights: np.ndarray, vectors: np.ndarray, count: int
) -> None:
    n, k = vectors.shape
    pull = np.zeros(k)
    for _ in range(count):
        for i in range(n):
            for d in range(k):
                pull[d] = 0
            for e in range(indptr[i], indptr[i + 1]):
                weight, j = weights[e], indices[e]
                for d in range(k):
                    pull[d] += weight * vectors[j, d]
            squares = 0.0
            for d in range(k):
                squares += pull[d] * pull[d]
            if squares > 0:
                scale = -1 / np.sqrt(squares)
                for d in range(k):
                    vectors[i, d] = scale * pull[d]


class PlainMixer:
    """float64, rank √(2n), no over-relaxation."""

    def __init__(self, graph: Graph) -> None:
        adjacency = graph.active_adjacency
        shape = adjacency.shape[0], math.ceil(math.sqrt(2 * graph.n))
        self._matrix = (*csr_structure(adjacency), adjacency.data)
        self._vectors = unit_rows(np.random.default_rng(0).standard_normal(shape))

    def advance(self, count: int) -> None:
        plain_sweeps(*self._matrix, self._vectors, count)

    def vectors(self) -> np.ndarray:
        return self._vectors


def our_mixer(graph: Graph) -> Mixer:
    return Mixer(graph.active_adjacency)


def measure(make: Callable[[Graph], Mixer | PlainMixer], graph: Graph) -> tuple[int, float]:
    target = (catalog.gset()[graph.name].sdp_value or 0) * (1 - 1e-5)
    mixer, sweeps, value = make(graph), 0, -math.inf
    while value < target:
        step = 1 + sweeps // 50
        mixer.advance(step)
        vectors, sweeps = mixer.vectors(), sweeps + step
        products = row_dots(vectors, graph.active_adjacency @ vectors).sum()
        value = graph.total_weight / 2 - products / 4
    repeats = 1 if sweeps * graph.n > 2e7 else 9
    return sweeps, median_seconds(lambda: make(graph).advance(sweeps), repeats)


def main() -> None:
    for make in (PlainMixer, our_mixer):
        first_use = partial(measure, make, load_graph("G14"))
        print(f"First use of {make.__name__}: {median_seconds(first_use, 1):.1f} s")
    header("graph", "plain sweeps", "plain ms", "our sweeps", "our ms", "ratio")
    ratios = []
    for name in GRAPHS:
        graph = load_graph(name)
        (slow_sweeps, slow), (sweeps, fast) = measure(PlainMixer, graph), measure(our_mixer, graph)
        ratios.append(slow / fast)
        row(
            [
                name,
                slow_sweeps,
                f"{1e3 * slow:,.0f}",
                sweeps,
                f"{1e3 * fast:.1f}",
                f"{ratios[-1]:.0f}",
            ]
        )
    print(f"Geometric mean: {statistics.geometric_mean(ratios):.1f}")


if __name__ == "__main__":
    main()
