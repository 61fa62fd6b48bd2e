"""The default solver: mix vectors of a few dimensions until their bound is proved.

The low-rank form is Burer and Monteiro's (2003). That √(2n) dimensions are enough is due to
Barvinok (1995) and Pataki (1998).
"""

import math

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.linalg import principal_axes
from maxcut_core.numerics.simd import LANES
from maxcut_core.runtime.progress import Progress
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
            # On nearly complete graphs, the overshoot takes long to die down.
            candidate = certifier.assess(mixer.vectors(MOST_SWEEPS // 10))
            bound = certifier.bound_within(candidate, tol) or certifier.best_bound(candidate)
        if bound is not None:
            return candidate.vectors, bound, mixer.sweeps
        headway = (candidate.value - last_value) / max(certifier.estimated_gap, 1e-300)
        last_value, next_check = candidate.value, min(int(1.5 * next_check), MOST_SWEEPS)
        if headway < 0.1 and (extra := _missing_dimensions(candidate.vectors, headway)):
            mixer.widen(extra)
            last_value = -math.inf


def _missing_dimensions(vectors: np.ndarray, headway: float) -> int:
    """`headway` is the last stretch's gain in S, as a share of the gap that is left.

    The more evenly the dimensions are filled, the more are missing, and the sooner that is clear.
    Some optimum always fits in √(2n) of them.
    """
    n, k = vectors.shape
    if k * k >= 2 * n:
        return 0
    least_filled = principal_axes(vectors)[0][-1] / (n / k)
    if least_filled > 0.6:
        return 2 * LANES
    return LANES if least_filled > 0.02 and headway < 0.01 else 0
