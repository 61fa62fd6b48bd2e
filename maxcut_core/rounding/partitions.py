"""A batch of two-way partitions, with their cuts and cluster measures kept up to date."""

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.numerics.simd import LANES, fma, load, splat, sqrt, store, total
from maxcut_core.rounding.space import TILES_PER_BLOCK, Space, project


class Partitions:
    """Each run is computed by itself, so no run depends on the others in its batch."""

    def __init__(self, space: Space, count: int) -> None:
        self.space = space
        self.sides = np.zeros((count, space.n), dtype=bool)
        self.cuts = np.zeros(count)
        self.sizes = np.tile([space.n, 0], (count, 1))
        self.sums = np.zeros((count, 2, space.k))
        self.sums[:, 0] = space.rows.sum(axis=0, dtype=np.float64)

    def assign_nearest(self, runs: np.ndarray, centroids: np.ndarray) -> np.ndarray:
        """Put each vertex with its nearer centroid, ties first. Returns the numbers moved."""
        wanted = np.empty((len(runs), self.space.n), dtype=bool)
        normals = centroids[:, 0] - centroids[:, 1]
        split_by_planes(self.space.tiles, normals, self.space.scratch(), wanted)
        return self.assign(runs, wanted)

    def assign(self, runs: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        state = self.sides, self.cuts, self.sizes, self.sums
        moved = np.zeros(len(runs), dtype=np.int64)
        _move(*self.space.adjacency, self.space.rows, runs, wanted, *state, moved)
        if not self.space.graph.has_integer_weights:
            # Running sums would drift, and one partition must always have one value.
            self.cuts[runs] = self.space.graph.cut_values(self.space.with_isolated(wanted))
        return moved

    def distortions(self, runs: np.ndarray) -> np.ndarray:
        """Σ |v − μ|, with μ the plain mean of v's cluster (the paper's Eq. 5)."""
        means = (self.sums[runs] / np.maximum(self.sizes[runs], 1)[..., None]).astype(np.float32)
        sums = np.zeros(len(runs))
        _distortions(self.space.tiles, runs, self.sides, means, self.space.scratch(), sums)
        return sums

    def cosine_costs(self, runs: np.ndarray) -> np.ndarray:
        """Σ (1 − v·c), with c the unit vector along the mean of v's cluster."""
        lengths = np.sqrt(row_dots(self.sums[runs], self.sums[runs]))
        return np.maximum(self.space.n - lengths.sum(axis=1), 0)


@kernel
def split_by_planes(
    tiles: np.ndarray, normals: np.ndarray, products: np.ndarray, sides: np.ndarray
) -> None:
    for first in range(0, len(tiles), TILES_PER_BLOCK):
        block, start = tiles[first : first + TILES_PER_BLOCK], first * LANES
        for run in range(len(normals)):
            project(block, normals[run], products)
            side = sides[run][start : start + len(block) * LANES]
            for i in range(len(side)):
                side[i] = products[i] < 0


@kernel
def _move(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    rows: np.ndarray,
    runs: np.ndarray,
    wanted: np.ndarray,
    sides: np.ndarray,
    cuts: np.ndarray,
    sizes: np.ndarray,
    sums: np.ndarray,
    moved: np.ndarray,
) -> None:
    """Flip the vertices that differ from `wanted`. Late steps move few, so this beats a recount."""
    n, k = rows.shape
    for slot in range(len(runs)):
        run = runs[slot]
        side, target = sides[run], wanted[slot]
        for i in range(n):
            if side[i] == target[i]:
                continue
            gain = 0.0
            for e in range(indptr[i], indptr[i + 1]):
                gain += weights[e] * (1 - 2 * (side[indices[e]] != side[i]))
            cuts[run] += gain
            side[i] = target[i]
            joined = int(side[i])
            sizes[run, joined] += 1
            sizes[run, 1 - joined] -= 1
            for axis in range(k):
                sums[run, joined, axis] += rows[i, axis]
                sums[run, 1 - joined, axis] -= rows[i, axis]
            moved[slot] += 1


@kernel
def _distortions(
    tiles: np.ndarray,
    runs: np.ndarray,
    sides: np.ndarray,
    means: np.ndarray,
    scratch: np.ndarray,
    sums: np.ndarray,
) -> None:
    k = tiles.shape[1]
    for first in range(0, len(tiles), TILES_PER_BLOCK):
        block, start = tiles[first : first + TILES_PER_BLOCK], first * LANES
        for slot in range(len(runs)):
            side, mean = sides[runs[slot]][start : start + len(block) * LANES], means[slot]
            for i in range(len(side)):
                scratch[i] = side[i]
            for tile in range(len(block)):
                in_second = load(scratch, tile * LANES)
                in_first, squares = splat(1) - in_second, splat(0)
                for axis in range(k):
                    centre = fma(in_first, splat(mean[0, axis]), in_second * splat(mean[1, axis]))
                    offset = load(block, (tile * k + axis) * LANES) - centre
                    squares = fma(offset, offset, squares)
                store(scratch, tile * LANES, sqrt(squares))
            for i in range(len(side), len(block) * LANES):
                scratch[i] = 0
            distances = splat(0)
            for tile in range(len(block)):
                distances = distances + load(scratch, tile * LANES)
            sums[slot] += total(distances)
