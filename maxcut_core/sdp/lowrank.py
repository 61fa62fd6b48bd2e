"""The default solver: mix vectors of a few dimensions until their bound is proved."""

import math

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.linalg import principal_axes
from maxcut_core.progress import Progress
from maxcut_core.sdp.certificate import Bound, Certifier
from maxcut_core.sdp.mixing import Mixer

MOST_SWEEPS = 10_000
_SETTLING_SWEEPS = 4
_ENTRIES_PER_REPORT = 20_000_000


def solve_lowrank(graph: Graph, tol: float, progress: Progress) -> tuple[np.ndarray, Bound, int]:
    """Unit rows for the active vertices, their bound, and the number of sweeps."""
    adjacency = graph.active_adjacency
    mixer, certifier = Mixer(adjacency), Certifier(graph, progress)
    sweeps_per_report = max(1, _ENTRIES_PER_REPORT // adjacency.nnz)
    # Small graphs converge fully in a millisecond, which makes their rank exact.
    next_check = int(np.clip(200_000 // adjacency.nnz, 30, 500))
    last_value = -math.inf
    while True:
        while mixer.sweeps < next_check:
            progress(f"Relaxing {graph.n:,} vectors: sweep {mixer.sweeps:,}")
            mixer.advance(min(sweeps_per_report, next_check - mixer.sweeps))
        candidate = certifier.assess(mixer.vectors(_SETTLING_SWEEPS))
        bound = certifier.bound_within(candidate, tol)
        if bound is None and mixer.sweeps >= MOST_SWEEPS:
            bound = certifier.best_bound(candidate)
        if bound is not None:
            return candidate.vectors, bound, mixer.sweeps
        stalled = candidate.value - last_value < certifier.estimated_gap / 100
        if stalled and _is_cramped(candidate.vectors):
            mixer.widen()
        last_value, next_check = candidate.value, min(int(1.5 * next_check), MOST_SWEEPS)


def _is_cramped(vectors: np.ndarray) -> bool:
    """Whether every dimension is in use. Some optimum always fits in √(2n) of them."""
    n, k = vectors.shape
    return k * k < 2 * n and principal_axes(vectors)[0][-1] > 0.02 * n / k
