"""The active vertices' vectors, laid out for the rounding kernels."""

import numpy as np
from numpy.typing import ArrayLike

from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.simd import LANES, aligned_zeros, fma, load, splat, store, whole_packs
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp import Relaxation

# All runs of a batch visit one block of tiles before the next, while it is in the cache.
TILES_PER_BLOCK = 32


class Space:
    """`rows` is n × k. `tiles` holds the same numbers as packs: [i // LANES, axis, i % LANES]."""

    def __init__(self, relaxation: Relaxation, progress: Progress = silent) -> None:
        self.graph, self.progress = relaxation.graph, progress
        self.rows = np.array(relaxation.active_vectors, dtype=np.float32, order="C")
        self.n, self.k = self.rows.shape
        padded = np.zeros((whole_packs(self.n) * LANES, self.k), dtype=np.float32)
        padded[: self.n] = self.rows
        self.tiles = aligned_zeros(whole_packs(self.n), self.k, LANES)
        self.tiles[:] = padded.reshape(-1, LANES, self.k).transpose(0, 2, 1)
        adjacency = self.graph.active_adjacency
        self.adjacency = (*csr_structure(adjacency), adjacency.data)

    def scratch(self) -> np.ndarray:
        """Room for one number per vertex, padding included."""
        return aligned_zeros(len(self.tiles) * LANES)

    def products(self, direction: np.ndarray) -> np.ndarray:
        """v_i·direction for every row."""
        products = self.scratch()
        project(self.tiles, np.array(direction, dtype=np.float32), products)
        return products[: self.n]

    def sides(self, centroids: np.ndarray) -> np.ndarray:
        """True for the rows nearer to the second centroid."""
        return self.products(centroids[0] - centroids[1]) < 0

    def unpack(self, packed_sides: ArrayLike) -> np.ndarray:
        """The inverse of `np.packbits` for each row of sides."""
        return np.unpackbits(np.asarray(packed_sides), axis=-1, count=self.n).view(bool)

    def with_isolated(self, sides: np.ndarray) -> np.ndarray:
        """Sides for all of the graph's vertices. Isolated ones are on the first side."""
        if self.n == self.graph.n:
            return sides
        full = np.zeros((*sides.shape[:-1], self.graph.n), dtype=bool)
        full[..., self.graph.active] = sides
        return full


@kernel
def project(tiles: np.ndarray, direction: np.ndarray, products: np.ndarray) -> None:
    """products[i] = v_i·direction"""
    k = len(direction)
    for tile in range(len(tiles)):
        dots = splat(0)
        for axis in range(k):
            dots = fma(load(tiles, (tile * k + axis) * LANES), splat(direction[axis]), dots)
        store(products, tile * LANES, dots)
