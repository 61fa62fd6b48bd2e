"""The value of a cut: the exact sum of its edges' weights, rounded once."""

import math

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.sums import bands


class CutSums:
    """A graph's edges, in bands of weights whose halves add up without rounding."""

    def __init__(self, u: np.ndarray, v: np.ndarray, weights: np.ndarray, whole: bool) -> None:
        """`whole` says that every sum of the weights is exact as it is."""
        self._edges = u, v, weights
        self._ends, self._splitters = np.array([len(weights)], dtype=np.int64), np.zeros(1)
        if whole:
            return
        numbers, splitters = bands(weights)
        counts = np.bincount(numbers, minlength=len(splitters))
        self._ends, self._splitters = np.cumsum(counts[counts > 0]), splitters[counts > 0]
        if len(self._ends) > 1:
            order = np.argsort(numbers.astype(np.min_scalar_type(len(counts))), kind="stable")
            self._edges = u[order], v[order], weights[order]
            for array in self._edges:
                array.flags.writeable = False  # to Numba, writable arrays are another type

    def values(self, sides: np.ndarray) -> np.ndarray:
        """For each row of `sides`, which is a C-contiguous array of booleans."""
        parts = np.zeros((len(sides), 2 * len(self._ends)))
        _add_up_bands(*self._edges, self._ends, self._splitters, sides, parts)
        if len(self._ends) == 1:
            return parts[:, 0] + parts[:, 1]
        return np.fromiter(map(math.fsum, parts.tolist()), np.float64, len(sides))


@kernel
def _add_up_bands(
    u: np.ndarray,
    v: np.ndarray,
    weights: np.ndarray,
    ends: np.ndarray,
    splitters: np.ndarray,
    sides: np.ndarray,
    parts: np.ndarray,
) -> None:
    """The sums of the cut edges' high and low halves, by band. A splitter of 0 splits nothing."""
    for row in range(len(sides)):
        side, first = sides[row], np.uint64(0)
        for band in range(len(ends)):
            splitter, end, highs, lows = splitters[band], np.uint64(ends[band]), 0.0, 0.0
            for e in range(first, end):
                weight = weights[e] * (side[np.uint32(u[e])] != side[np.uint32(v[e])])
                if splitter == 0:
                    highs += weight
                else:
                    high = (weight + splitter) - splitter
                    highs += high
                    lows += weight - high
            parts[row, 2 * band], parts[row, 2 * band + 1], first = highs, lows, end
