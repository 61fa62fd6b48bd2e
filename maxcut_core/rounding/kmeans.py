"""Spherical 2-means."""

import numpy as np

from maxcut_core.numerics.linalg import row_dots, unit_rows
from maxcut_core.rounding.descent import descend
from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import Start
from maxcut_core.rounding.trajectory import Run


def two_means(start: Start, space: Space, runs: int, seed: int) -> list[Run]:
    """Give each vector to its nearer centroid, and turn each centroid to its cluster's mean.

    Dhillon and Modha, "Concept decompositions for large sparse text data using clustering"
    (2001). The four starts are those of Rodriguez-Fernandez et al. (2020).
    """
    return descend(space, start(space, runs, seed), _mean_directions)


def _mean_directions(partitions: Partitions, live: np.ndarray, old: np.ndarray) -> np.ndarray:
    sums = partitions.sums[live]
    cancelled = row_dots(sums, sums) < 1e-10  # such a cluster has no direction of its own
    centroids = np.where(cancelled[..., None], old, unit_rows(sums))
    space = partitions.space
    # An empty cluster restarts at the vector that the other one serves worst.
    for slot, empty in np.argwhere(partitions.sizes[live] == 0):
        centroids[slot, empty] = space.rows[space.products(centroids[slot, 1 - empty]).argmin()]
    return centroids
