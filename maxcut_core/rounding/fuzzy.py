"""Spherical fuzzy 2-means. The cut at each step gives every vertex to its nearer centroid."""

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.numerics.simd import LANES, aligned_zeros, fma, load, store
from maxcut_core.rounding.descent import descend
from maxcut_core.rounding.partitions import Partitions
from maxcut_core.rounding.space import TILES_PER_BLOCK, Space, project
from maxcut_core.rounding.starts import farthest_members, random_members
from maxcut_core.rounding.trajectory import Run

_STARTS = {"random": random_members, "farthest": farthest_members}
_SETTLED_SHIFT = 1e-3


def fuzzy_two_means(
    space: Space, runs: int, seed: int, *, fuzzifier: float = 2.0, start: str = "random"
) -> list[Run]:
    """Turn each centroid to Σ u^m v, where u is v's degree of membership and m the fuzzifier.

    Bezdek, "Pattern Recognition with Fuzzy Objective Function Algorithms" (1981), with the cosine
    distance in place of the squared Euclidean one.
    """
    if not 1 < fuzzifier <= 50:
        raise InputError(f"The fuzzifier must be above 1 and at most 50, not {fuzzifier:g}.")
    if start not in _STARTS:
        raise InputError(f"Unknown start {start!r}. Choose from: {', '.join(_STARTS)}.")
    first, second = space.scratch(), space.scratch()

    def update(partitions: Partitions, live: np.ndarray, old: np.ndarray) -> np.ndarray:
        sums = aligned_zeros(len(live), 2, space.k, LANES)
        _weighted_sums(space.tiles, old, np.float32(fuzzifier), first, second, sums)
        return unit_rows(sums.sum(axis=-1, dtype=np.float64))

    return descend(space, _STARTS[start](space, runs, seed), update, _SETTLED_SHIFT)


@kernel
def _weighted_sums(
    tiles: np.ndarray,
    centroids: np.ndarray,
    fuzzifier: np.float32,
    first: np.ndarray,
    second: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Σ u^m v for both clusters, where u₁ = 1/(1 + (d₁/d₂)^(1/(m − 1))) and d = 1 − v·c."""
    k, one, nearest = tiles.shape[1], np.float32(1), np.float32(1e-7)
    for start in range(0, len(tiles), TILES_PER_BLOCK):
        block = tiles[start : start + TILES_PER_BLOCK]
        for run in range(len(centroids)):
            project(block, centroids[run, 0], first)
            project(block, centroids[run, 1], second)
            for i in range(len(block) * LANES):
                first[i] = max(one - first[i], nearest) / max(one - second[i], nearest)
            if fuzzifier == 2:  # the usual case, without powers
                for i in range(len(block) * LANES):
                    share = one / (one + first[i])
                    first[i], second[i] = share * share, (one - share) * (one - share)
            else:
                for i in range(len(block) * LANES):
                    share = one / (one + first[i] ** (one / (fuzzifier - one)))
                    first[i], second[i] = share**fuzzifier, (one - share) ** fuzzifier
            for tile in range(len(block)):
                in_first, in_second = load(first, tile * LANES), load(second, tile * LANES)
                for axis in range(k):
                    coordinates = load(block, (tile * k + axis) * LANES)
                    at = (2 * run * k + axis) * LANES
                    store(sums, at, fma(in_first, coordinates, load(sums, at)))
                    at += k * LANES
                    store(sums, at, fma(in_second, coordinates, load(sums, at)))
