"""A copy of the vectors that Squeeze moves, and the axis that pulls them."""

import numpy as np

from maxcut_core.graphs.ordering import for_sweeps
from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.simd import (
    LANES,
    aligned_zeros,
    fma,
    load,
    splat,
    store,
    total,
    whole_packs,
)
from maxcut_core.rounding.space import Space


class Cloud:
    """Holds one run at a time, in the vertex order that suits the sweeps."""

    def __init__(self, space: Space) -> None:
        order, ordered = for_sweeps(space.graph.active_adjacency)
        # Each row is brought near 1 first, as the squares of tiny weights are zero.
        exponents = np.frexp(np.maximum.reduceat(np.abs(ordered.data), ordered.indptr[:-1]))[1]
        ordered.data = np.ldexp(ordered.data, -np.repeat(exponents, np.diff(ordered.indptr)))
        fields = np.sqrt(ordered.power(2).sum(axis=1))
        weights = ordered.data / np.repeat(fields, np.diff(ordered.indptr))
        weights[np.abs(weights) < 1e-15] = 0  # denormal numbers are slow
        self._matrix = (*csr_structure(ordered), weights.astype(np.float32))
        self._place, self._k = np.argsort(order), space.k
        width = whole_packs(space.k) * LANES
        self._start, self._vectors = aligned_zeros(space.n, width), aligned_zeros(space.n, width)
        self._start[:, : space.k] = space.rows[order]
        self._axis, self._scratch = aligned_zeros(width), aligned_zeros(width)
        self._heights = np.zeros(space.n, dtype=np.float32)

    def restart(self, axis: np.ndarray) -> None:
        """Go back to the relaxation's vectors, with this unit axis."""
        self._vectors[:], self._axis[: self._k] = self._start, axis
        _measure_heights(self._vectors, self._axis, self._heights)

    def sweep(self, pulls: np.ndarray, omegas: np.ndarray) -> None:
        """One sweep for each strength of pull and its overshoot, both in float32."""
        state = self._vectors, self._axis, self._heights, self._scratch
        _sweep(*self._matrix, pulls, omegas, *state)

    def heights(self) -> np.ndarray:
        """v_i·c for every row of the space."""
        return self._heights[self._place]

    def axis(self) -> np.ndarray:
        return self._axis[: self._k].copy()

    def vectors(self, rows: np.ndarray) -> np.ndarray:
        """Where these rows of the space are now."""
        return self._vectors[self._place[rows], : self._k]


@kernel
def _sweep(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    pulls: np.ndarray,
    omegas: np.ndarray,
    vectors: np.ndarray,
    axis: np.ndarray,
    heights: np.ndarray,
    scratch: np.ndarray,
) -> None:
    """For each λ and ω, move every v_i against g = Σ_j w_ij v_j − λ (v_i·c) c, and then turn c.

    Each row of weights has length 1, and `heights` holds v_i·c before and after.
    """
    n, width = vectors.shape
    for sweep in range(len(pulls)):
        omega, keep = omegas[sweep], np.float32(1) - omegas[sweep]
        for i in range(n):
            towards_axis = splat(-pulls[sweep] * heights[i])
            squares = overlap = splat(0)
            for column in range(0, width, LANES):
                g = towards_axis * load(axis, column)
                for e in range(indptr[i], indptr[i + 1]):
                    g = fma(splat(weights[e]), load(vectors, indices[e] * width + column), g)
                store(scratch, column, g)
                squares = fma(g, g, squares)
                overlap = fma(g, load(vectors, i * width + column), overlap)
            length = np.sqrt(total(squares))
            if length < 1e-12:  # the pulls cancel, so every direction is as good
                continue
            step = -omega / length
            norm = np.sqrt(keep * keep + omega * omega + (keep + keep) * step * total(overlap))
            for column in range(0, width, LANES):
                kept = splat(keep / norm) * load(vectors, i * width + column)
                moved = fma(splat(step / norm), load(scratch, column), kept)
                store(vectors, i * width + column, moved)
        _measure_heights(vectors, axis, heights)
        _turn_axis(vectors, axis, heights, scratch)
        _measure_heights(vectors, axis, heights)


@kernel
def _measure_heights(vectors: np.ndarray, axis: np.ndarray, heights: np.ndarray) -> None:
    n, width = vectors.shape
    for i in range(n):
        along = load(vectors, i * width) * load(axis, 0)
        for column in range(LANES, width, LANES):
            along = fma(load(vectors, i * width + column), load(axis, column), along)
        heights[i] = total(along)


@kernel
def _turn_axis(
    vectors: np.ndarray, axis: np.ndarray, heights: np.ndarray, scratch: np.ndarray
) -> None:
    """c becomes the unit vector along Σ sign(v_i·c) v_i, unless that sum has no direction."""
    n, width = vectors.shape
    squares = splat(0)
    for column in range(0, width, LANES):
        summed = splat(0)
        for i in range(n):
            sign = splat(np.copysign(np.float32(1), heights[i]))
            summed = fma(sign, load(vectors, i * width + column), summed)
        store(scratch, column, summed)
        squares = fma(summed, summed, squares)
    length = np.sqrt(total(squares))
    if length > 1e-6:
        for column in range(width):
            axis[column] = scratch[column] / length
