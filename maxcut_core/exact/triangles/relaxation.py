"""The relaxation with triangles of one node, while it is being solved."""

from dataclasses import dataclass

import numpy as np

from maxcut_core.exact.triangles.certificate import proves_energy
from maxcut_core.exact.triangles.merging import choose_pair, merge_triangles
from maxcut_core.exact.triangles.separation import KNOWN_SLOTS, LEVELS, renew
from maxcut_core.exact.triangles.sweeps import spread, sweep
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.numerics.simd import LANES, aligned_zeros, whole_packs

# These settings were tuned on the Biq Mac library. They change the speed, never the validity.
_SWEEPS_PER_ROUND = 8
_NEW_TRIANGLES_PER_VERTEX = 3
_MOST_TRIANGLES_PER_VERTEX = 100
_FIRST_VIOLATION, _LEAST_VIOLATION = 0.1, 0.02
_PENALTY = 0.07  # in mean lengths of a row of weights
_FULL_PENALTY_VERTICES = 100  # more vertices bring each one more triangles, so these get less
_MOST_SPREAD, _SPREAD_PER_GAP = 0.3, 0.6
_CALMING_ROUNDS = 20  # after about so many, spreading fades so that the bound can become precise
_FIRST_CAUTION, _CAUTION_PER_ROUND, _MOST_CAUTION = 0.4, 0.02, 1.2


@dataclass(frozen=True)
class Iterate:
    """Where the solver stands: a vector per vertex, and a multiplier per triangle."""

    vectors: np.ndarray
    triangles: np.ndarray
    multipliers: np.ndarray

    @property
    def nbytes(self) -> int:
        return self.vectors.nbytes + self.triangles.nbytes + self.multipliers.nbytes

    def merged(self, i: int, j: int, moves: np.ndarray, flips: np.ndarray) -> "Iterate":
        """After j has joined i. Vertex k becomes moves[k], with the sign flips[k]."""
        vectors = np.delete(self.vectors, j, axis=0)
        vectors[i] += 0.9 * flips[j] * self.vectors[j]  # below 1, so that they cannot cancel
        triangles, multipliers = np.empty_like(self.triangles), np.empty_like(self.multipliers)
        old = self.triangles, self.multipliers
        count = merge_triangles(*old, moves, flips, triangles, multipliers)
        return Iterate(vectors, triangles[:count], multipliers[:count])


class TriangleRelaxation:
    """Lowers the energy of unit vectors under triangle inequalities, a round at a time."""

    def __init__(self, weights: np.ndarray, start: Iterate) -> None:
        self._n = n = len(weights)
        self._weights = weights
        width = whole_packs(n) * LANES
        self._padded_weights, self._cosines, self._folded = aligned_zeros(3, width, width)
        self._vectors, self._columns = aligned_zeros(width, LANES), aligned_zeros(LANES, width)
        self._padded_weights[:n, :n], self._vectors[:n] = weights, start.vectors

        self._lengths = np.sqrt(row_dots(weights, weights)) + 1e-12
        self._scale = float(self._lengths.mean())
        penalty = _PENALTY * self._scale * min(1, _FULL_PENALTY_VERTICES / n) ** 1.5
        factors = penalty ** (1 / 3) * (self._lengths / self._scale) ** 0.2
        self._penalty_factors = factors.astype(np.float32)

        self._count = count = len(start.triangles)
        room = max(count, _MOST_TRIANGLES_PER_VERTEX * n)
        self._triangles = np.empty((room, 4), dtype=np.uint16)
        self._multipliers, self._forces = np.empty((2, room), dtype=np.float32)
        self._triangles[:count], self._multipliers[:count] = start.triangles, start.multipliers
        self._violation = _FIRST_VIOLATION

    def improve(self, rounds_done: int, gap: float) -> float:
        """One round of sweeps, to tell energies `gap` apart. Returns the estimated least one."""
        amount = min(_MOST_SPREAD, _SPREAD_PER_GAP * abs(gap) / self._scale)
        fading = 1 + (rounds_done / _CALMING_ROUNDS) ** 2
        spread(self._n, self._vectors, self._columns, amount / fading)
        caution = min(_FIRST_CAUTION + _CAUTION_PER_ROUND * rounds_done, _MOST_CAUTION)
        matrices = self._padded_weights, self._vectors, self._columns, self._cosines, self._folded
        triangles = self._triangles[: self._count], self._multipliers, self._forces
        damping = np.zeros(self._n, dtype=np.float32), np.float32(caution)
        return sweep(_SWEEPS_PER_ROUND, *matrices, *triangles, self._penalty_factors, *damping)

    def renew_triangles(self) -> None:
        n = self._n
        triangles = self._triangles, self._multipliers, self._forces, self._count
        wanted = _NEW_TRIANGLES_PER_VERTEX * n, max(self._violation, _LEAST_VIOLATION)
        known, levels = np.zeros(KNOWN_SLOTS, dtype=bool), np.zeros(LEVELS, dtype=np.int64)
        scratch = known, np.empty((n * n // 2, 4), dtype=np.uint16), levels
        self._count, self._violation = renew(n, self._cosines, *triangles, *wanted, *scratch)

    def proves(self, energy: float) -> bool:
        """True only if no cut has less than this energy."""
        triangles = self._triangles[: self._count], self._multipliers
        scratch = np.empty_like(self._weights)
        return proves_energy(energy, self._weights, *triangles, self._cosines, scratch)

    def pair_to_merge(self) -> tuple[int, int]:
        triangles = self._triangles[: self._count], self._forces
        return choose_pair(self._cosines, *triangles, self._lengths / 1000)

    def iterate(self) -> Iterate:
        triangles, multipliers = self._triangles[: self._count], self._multipliers[: self._count]
        return Iterate(self._vectors[: self._n].copy(), triangles.copy(), multipliers.copy())
