"""Where runs begin: each function gives runs × 2 × k centroids.

Random numbers are drawn run by run, so run i is the same however many runs are asked for.
"""

from collections.abc import Callable

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.numerics.simd import LANES
from maxcut_core.rounding.space import Space, project

Start = Callable[[Space, int, int], np.ndarray]

_SAME_VECTOR = 1e-4
_ROWS_PER_REPORT = 1024


def normal_stream(seed: int) -> np.random.Generator:
    """The source of RR's hyperplanes: k standard normal numbers for each."""
    return np.random.default_rng([seed, 0])


def own_stream(seed: int, run: int) -> np.random.Generator:
    """What a user's method draws from in one run."""
    return np.random.default_rng([seed, 3, run])


def opposite_pair(space: Space, runs: int, seed: int) -> np.ndarray:
    """r and −r for a random unit r: the split of the hyperplane normal to r."""
    normals = unit_rows(normal_stream(seed).standard_normal((runs, space.k)))
    return np.stack([normals, -normals], axis=1)


def independent_pair(space: Space, runs: int, seed: int) -> np.ndarray:
    return unit_rows(np.random.default_rng([seed, 1]).standard_normal((runs, 2, space.k)))


def random_members(space: Space, runs: int, seed: int) -> np.ndarray:
    """Two of the vectors, which differ unless all of them are the same."""
    draws = np.random.default_rng([seed, 2]).random((runs, 3))
    first = (draws[:, 0] * space.n).astype(int)
    second = (first + 1 + (draws[:, 1] * (space.n - 1)).astype(int)) % space.n
    pairs = np.stack([space.rows[first], space.rows[second]], axis=1)
    for run in np.flatnonzero(np.abs(pairs[:, 0] - pairs[:, 1]).max(axis=1) < _SAME_VECTOR):
        others = np.flatnonzero(np.abs(space.rows - pairs[run, 0]).max(axis=1) >= _SAME_VECTOR)
        if others.size:
            pairs[run, 1] = space.rows[others[int(draws[run, 2] * others.size)]]
    return pairs


def farthest_members(space: Space, runs: int, seed: int) -> np.ndarray:
    """The two vectors with the least product. There is nothing random, so there is one run."""
    least, pair, products = np.full(1, np.inf, np.float32), np.zeros(2, np.int64), space.scratch()
    for first in range(0, space.n, _ROWS_PER_REPORT):
        space.progress(f"Finding the farthest pair: {first:,} of {space.n:,} vectors")
        last = min(first + _ROWS_PER_REPORT, space.n)
        _scan_for_least_product(space.tiles, space.rows, first, last, products, least, pair)
    return space.rows[pair][None]


@kernel
def _scan_for_least_product(
    tiles: np.ndarray,
    rows: np.ndarray,
    first: int,
    last: int,
    products: np.ndarray,
    least: np.ndarray,
    pair: np.ndarray,
) -> None:
    for i in range(first, last):
        skipped = i // LANES * LANES  # pairs with earlier rows have been seen
        project(tiles[i // LANES :], rows[i], products)
        record, lower = least[0], 0
        for j in range(len(rows) - skipped):  # counting vectorises; a running minimum does not
            lower += products[j] < record
        if lower:
            for j in range(len(rows) - skipped):
                if products[j] < least[0]:
                    least[0], pair[0], pair[1] = products[j], i, skipped + j
