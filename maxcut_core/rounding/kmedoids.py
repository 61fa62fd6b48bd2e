"""Alternating 2-medoids under the cosine distance."""

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.rounding.descent import descend
from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import Start
from maxcut_core.rounding.trajectory import Run


def two_medoids(start: Start, space: Space, runs: int, seed: int) -> list[Run]:
    """Give each vector to its nearer medoid, then choose each cluster's most central member.

    The alternation of Park and Jun, "A simple and fast algorithm for K-medoids clustering" (2009).
    """
    return descend(space, start(space, runs, seed), _medoids)


def _medoids(partitions: Partitions, live: np.ndarray, old: np.ndarray) -> np.ndarray:
    sums, medoids = partitions.sums[live], old.copy()
    scores = row_dots(old.astype(np.float64), sums)
    # A medoid stays on a tie, and equal scores differ by float32's rounding of the rows.
    scores += 1e-7 * partitions.sizes[live] ** 0.5 + 1e-7 * np.abs(scores)
    _improve_medoids(partitions.space.rows, partitions.sides[live], sums, scores, medoids)
    return medoids


@kernel
def _improve_medoids(
    rows: np.ndarray, sides: np.ndarray, sums: np.ndarray, scores: np.ndarray, medoids: np.ndarray
) -> None:
    """Σ_j (1 − v·v_j) over a cluster is least for the member v with the largest v·Σ_j v_j."""
    n, k = rows.shape
    for run in range(len(sides)):
        for i in range(n):
            cluster, score = int(sides[run, i]), 0.0
            for axis in range(k):
                score += rows[i, axis] * sums[run, cluster, axis]
            if score > scores[run, cluster]:
                scores[run, cluster] = score
                for axis in range(k):
                    medoids[run, cluster, axis] = rows[i, axis]
