"""The mixing method, with over-relaxation.

Wang, Chang and Kolter, "The Mixing method: low-rank coordinate descent for semidefinite
programming with diagonal constraints" (2017).
"""

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs.ordering import for_sweeps
from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.linalg import row_dots, unit_rows
from maxcut_core.numerics.simd import (
    LANES,
    aligned_zeros,
    fma,
    load,
    prefetch,
    splat,
    store,
    total,
    whole_packs,
)

_LARGEST_OMEGA = 1.995


def _row_scaled_weights(adjacency: sp.csr_array) -> np.ndarray:
    """Each row's weights over their total size.

    An update ignores the scale of its row, so this fits any weights into float32.
    """
    strengths = abs(adjacency).sum(axis=1)
    scaled = adjacency.data / np.repeat(strengths, np.diff(adjacency.indptr))
    scaled[np.abs(scaled) < 1e-15] = 0  # denormal numbers are slow
    return scaled.astype(np.float32)


@kernel
def _sweep(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    vectors: np.ndarray,
    omegas: np.ndarray,
    pull: np.ndarray,
) -> None:
    """For each ω, move every v_i to (1 − ω) v_i − ω g/|g|, normalised, with g = Σ_j w_ij v_j.

    The width of `vectors` is a multiple of LANES, and `pull` is scratch space for one row.
    """
    n, width = vectors.shape
    one, beyond_cache, last_entry = np.float32(1), vectors.nbytes > 2**22, len(indices) - 1
    for omega in omegas:
        keep = one - omega
        for i in range(n):
            squares = overlap = splat(0)
            for column in range(0, width, LANES):
                g = splat(0)
                for e in range(indptr[i], indptr[i + 1]):
                    if beyond_cache:
                        prefetch(vectors, indices[min(e + 24, last_entry)] * width + column)
                    g = fma(splat(weights[e]), load(vectors, indices[e] * width + column), g)
                store(pull, column, g)
                squares = fma(g, g, squares)
                overlap = fma(g, load(vectors, i * width + column), overlap)
            length = np.sqrt(total(squares))
            if length < 1e-12:  # the pulls cancel, so every direction is as good
                continue
            step = -omega / length
            norm = np.sqrt(keep * keep + omega * omega + (keep + keep) * step * total(overlap))
            old_share, new_share = splat(keep / norm), splat(step / norm)
            for column in range(0, width, LANES):
                old = load(vectors, i * width + column)
                moved = fma(old_share, old, new_share * load(pull, column))
                store(vectors, i * width + column, moved)


class Mixer:
    """The iterates of the mixing method on a graph without isolated vertices."""

    def __init__(self, adjacency: sp.csr_array, dimensions: int = LANES, seed: int = 0) -> None:
        self.order, ordered = for_sweeps(adjacency)
        self._matrix = (*csr_structure(ordered), _row_scaled_weights(ordered))
        self._random = np.random.default_rng(seed)
        self._vectors = np.zeros((adjacency.shape[0], 0), dtype=np.float32)
        self.dimensions = self.sweeps = self._sweeps_at_this_width = 0
        self.widen(dimensions)

    def widen(self, extra: int) -> None:
        """Add dimensions, filled with noise to leave the old subspace."""
        old, self.dimensions = self.dimensions, self.dimensions + extra
        wider = aligned_zeros(len(self.order), whole_packs(self.dimensions) * LANES)
        wider[:, :old] = self._vectors[:, :old]
        noise = self._random.random((len(wider), extra), dtype=np.float32)
        wider[:, old : self.dimensions] = (noise - 0.5) * (0.3 if old else 0.1)
        wider /= np.sqrt(row_dots(wider, wider))[:, None]
        self._vectors, self._sweeps_at_this_width = wider, 0

    def restart(self, vectors: np.ndarray) -> None:
        """Go on from these unit rows."""
        self._vectors[:, : self.dimensions] = vectors[self.order]

    def advance(self, count: int, omega: float | None = None) -> None:
        """Sweep `count` times. By default ω = 2(t + 3)/(t + 6) at sweep t.

        Like Nesterov's momentum, that rising ω damps whichever modes are slowest by then. On
        every G-set family it needs about as few sweeps as the best fixed ω.
        """
        t = self._sweeps_at_this_width + np.arange(1, count + 1)
        rising = np.minimum(2 * (t + 3) / (t + 6), _LARGEST_OMEGA)
        self._sweep(self._vectors, rising if omega is None else np.full(count, omega))
        self.sweeps += count
        self._sweeps_at_this_width += count

    def vectors(self, settling_sweeps: int = 0) -> np.ndarray:
        """The iterate as float64 unit rows, after plain sweeps on a copy to still its overshoot."""
        settled = aligned_zeros(*self._vectors.shape)
        settled[:] = self._vectors
        self._sweep(settled, np.ones(settling_sweeps))
        return unit_rows(settled[np.argsort(self.order), : self.dimensions])

    def _sweep(self, vectors: np.ndarray, omegas: np.ndarray) -> None:
        scratch = aligned_zeros(1, vectors.shape[1])
        _sweep(*self._matrix, vectors, omegas.astype(np.float32), scratch)
