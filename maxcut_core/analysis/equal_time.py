"""What RR reaches when it may draw hyperplanes for as long as another method takes.

The race favours RR: it records no distortion or trajectory, and tries a pack of hyperplanes at
once, while the other methods' times include all their bookkeeping.
"""

from dataclasses import dataclass

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.simd import LANES, aligned_zeros, fma, load, splat, store, where_less
from maxcut_core.rounding.partitions import split_by_planes
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import normal_stream
from maxcut_core.runtime.progress import Progress, silent, work_clock
from maxcut_core.search.walk import adaptive_walk
from maxcut_core.solution import Solution


@dataclass(frozen=True, eq=False)
class Race:
    """After each batch: the time so far, the hyperplanes tried, and the best cut among them."""

    seconds: np.ndarray
    runs: np.ndarray
    best: np.ndarray

    def after(self, seconds: float, least_runs: int = 1) -> tuple[float, int]:
        """The best cut and the number of hyperplanes. The batch under way may finish."""
        reached = max(self.seconds.searchsorted(seconds), self.runs.searchsorted(least_runs))
        batch = min(int(reached), len(self.runs) - 1)
        return float(self.best[batch]), int(self.runs[batch])


def race_hyperplanes(baseline: Solution, seconds: float, progress: Progress = silent) -> Race:
    """Draw `baseline`'s own hyperplanes and then more, with its polish, until the time is up."""
    started = work_clock()
    space, stream = Space(baseline.relaxation), normal_stream(baseline.rounding.seed)
    if not space.n:
        return Race(np.array([seconds]), np.array([len(baseline.runs)]), np.zeros(1))
    graph, screen = baseline.graph, _Screen(space)
    elapsed, tried, best, log = 0.0, 0, 0.0, []
    while elapsed < seconds or tried < len(baseline.runs):
        progress(f"Giving RR the same time: {tried:,} hyperplanes")
        packs = 1 + tried // (16 * LANES) if baseline.polish == "none" else 1
        normals = stream.standard_normal((packs * LANES, space.k)).astype(np.float32)
        tried += len(normals)
        if baseline.polish == "none":
            normals = screen.record_breakers(normals)
        if len(normals):
            split = np.empty((len(normals), space.n), dtype=bool)
            split_by_planes(space.tiles, normals, space.scratch(), split)
            sides = space.with_isolated(split)
            if baseline.polish == "walk":
                sides = adaptive_walk(graph, sides)
            best = max(best, float(graph.cut_values(sides).max()))
        elapsed = work_clock() - started
        log.append((elapsed, tried, best))
    return Race(*map(np.array, zip(*log, strict=True)))


def seconds_by_run(solution: Solution) -> np.ndarray:
    """When each run would have ended. Runs are batched, so the time is shared out by steps."""
    steps = np.cumsum([run.steps for run in solution.runs])
    return solution.seconds * steps / steps[-1]


class _Screen:
    """Ranks hyperplanes in float32, so that only new records need an exact count."""

    def __init__(self, space: Space) -> None:
        graph, self._rows = space.graph, space.rows
        edges = graph.active_adjacency.tocoo()
        once = edges.row < edges.col
        weights = (edges.data[once] / np.abs(edges.data).max()).astype(np.float32)
        self._edges = edges.row[once].astype(np.uint32), edges.col[once].astype(np.uint32), weights
        self._signs, self._record = aligned_zeros(space.n, LANES), np.inf

    def record_breakers(self, normals: np.ndarray) -> np.ndarray:
        packed = normals.reshape(-1, LANES, normals.shape[1]).transpose(0, 2, 1).copy()
        agreements = np.empty(len(normals), dtype=np.float32)
        _agreements(*self._edges, self._rows, packed, self._signs, agreements)
        least = int(agreements.argmin())
        if agreements[least] >= self._record:
            return normals[:0]
        self._record = agreements[least]
        return normals[least : least + 1]


@kernel
def _agreements(
    u: np.ndarray,
    v: np.ndarray,
    weights: np.ndarray,
    rows: np.ndarray,
    normals: np.ndarray,
    signs: np.ndarray,
    agreements: np.ndarray,
) -> None:
    """Σ w_ij s_i s_j, which falls as the cut grows, for each hyperplane of packs × k × LANES."""
    n, k = rows.shape
    for pack in range(len(normals)):
        for i in range(n):
            dots = splat(0)
            for axis in range(k):
                dots = fma(splat(rows[i, axis]), load(normals, (pack * k + axis) * LANES), dots)
            store(signs, i * LANES, where_less(dots, splat(0), splat(-1), splat(1)))
        sums = splat(0)
        for e in range(len(weights)):
            alike = load(signs, u[e] * LANES) * load(signs, v[e] * LANES)
            sums = fma(splat(weights[e]), alike, sums)
        store(agreements, pack * LANES, sums)
