"""The relaxation of one node, while it is being solved."""

from dataclasses import dataclass, replace

import numpy as np

from maxcut_core.exact.triangles.certificate import proves_energy
from maxcut_core.exact.triangles.inequalities import (
    KNOWN_SLOTS,
    PENTAGON,
    TRIANGLE,
    Both,
    no_rows,
)
from maxcut_core.exact.triangles.merging import choose_pair, merge_rows
from maxcut_core.exact.triangles.pentagons import violated_pentagons
from maxcut_core.exact.triangles.separation import LEVELS, renew
from maxcut_core.exact.triangles.sweeps import spread, sweep
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.numerics.simd import LANES, aligned_zeros, whole_packs

RANK_STEP = LANES  # the kernels take vectors of any whole number of packs

# These settings were tuned on the Biq Mac library. They change the speed, never the validity.
_SWEEPS_PER_ROUND = 8
_NEW_TRIANGLES_PER_VERTEX = 3
_MOST_TRIANGLES_PER_VERTEX = 100
_FIRST_VIOLATION, _LEAST_VIOLATION = 0.1, 0.02
_SEARCHES_PER_VERTEX, _NEW_PENTAGONS_PER_VERTEX, _MOST_PENTAGONS_PER_VERTEX = 4, 1.5, 40
_PENTAGON_VIOLATION = 0.04
_PENALTY = 0.07  # in mean lengths of a row of weights
_FULL_PENALTY_VERTICES = 100  # more vertices bring each one more triangles, so these get less
_SPREAD_PER_GAP = 0.6
_CALMING_ROUNDS = 20  # after about so many, spreading fades so that the bound can become precise
_FIRST_CAUTION, _CAUTION_PER_ROUND, _MOST_CAUTION = 0.4, 0.02, 1.2
_USED_EXTENT, _SPARE_DIMENSIONS = 0.05, 4  # a dimension with less squared extent is spare
_AMPLE_RANK = 6.5  # times the square root of the number of vertices
_NEW_COORDINATE = 0.01


@dataclass(frozen=True)
class Iterate:
    """Where the solver stands: a vector per vertex, and a multiplier per inequality."""

    vectors: np.ndarray
    rows: Both
    multipliers: Both
    violation: float = _FIRST_VIOLATION  # that the next new triangles must exceed

    @classmethod
    def at_random(cls, n: int, rank: int, random: np.random.Generator) -> "Iterate":
        vectors, none = random.standard_normal((n, rank), np.float32), np.empty(0, np.float32)
        return cls(vectors, (no_rows(TRIANGLE), no_rows(PENTAGON)), (none, none))

    @property
    def rank(self) -> int:
        return self.vectors.shape[1]

    @property
    def nbytes(self) -> int:
        return sum(array.nbytes for array in (self.vectors, *self.rows, *self.multipliers))

    def merged(self, i: int, j: int, moves: np.ndarray, flips: np.ndarray) -> "Iterate":
        """After j has joined i. Vertex k becomes moves[k], with the sign flips[k]."""
        vectors = np.delete(self.vectors, j, axis=0)
        vectors[i] += 0.9 * flips[j] * self.vectors[j]  # below 1, so that they cannot cancel
        triangles = merge_rows(self.rows[0], self.multipliers[0], moves, flips)
        pentagons = merge_rows(self.rows[1], self.multipliers[1], moves, flips)
        return Iterate(vectors, (triangles[0], pentagons[0]), (triangles[1], pentagons[1]))

    def with_spare_dimensions(self, random: np.random.Generator) -> "Iterate":
        """Vectors that fill all their dimensions get more, or their multipliers prove little."""
        n = len(self.vectors)
        if self.rank >= _AMPLE_RANK * n**0.5:
            return self
        if np.linalg.eigvalsh(self.vectors.T @ self.vectors)[_SPARE_DIMENSIONS - 1] < _USED_EXTENT:
            return self
        more = _NEW_COORDINATE * random.standard_normal((n, RANK_STEP), np.float32)
        return replace(self, vectors=np.hstack([self.vectors, more]))


class TriangleRelaxation:
    """Lowers the energy of unit vectors under the inequalities, a round at a time."""

    def __init__(self, weights: np.ndarray, start: Iterate) -> None:
        self._n = n = len(weights)
        self._weights = weights
        width = whole_packs(n) * LANES
        if n > 4 * LANES:
            width += 16  # an odd number of cache lines lets a column stay in the cache
        self._padded_weights, self._cosines, self._folded = aligned_zeros(3, width, width)
        self._vectors = aligned_zeros(width, start.rank)
        self._columns = aligned_zeros(start.rank, width)
        self._padded_weights[:n, :n], self._vectors[:n] = weights, start.vectors

        self._lengths = np.sqrt(row_dots(weights, weights)) + 1e-12
        self._scale = float(self._lengths.mean())
        penalty = _PENALTY * self._scale * min(1, _FULL_PENALTY_VERTICES / n) ** 1.5
        factors = penalty ** (1 / 3) * (self._lengths / self._scale) ** 0.2
        self._penalty_factors = factors.astype(np.float32)

        self._count = count = len(start.rows[0])
        room = max(count, _MOST_TRIANGLES_PER_VERTEX * n)
        self._triangles = np.empty((room, TRIANGLE + 1), dtype=np.uint16)
        self._triangle_multipliers = np.empty(room, dtype=np.float32)
        self._triangles[:count] = start.rows[0]
        self._triangle_multipliers[:count] = start.multipliers[0]
        self._pentagons, self._pentagon_multipliers = start.rows[1], start.multipliers[1].copy()
        self._forces = self._multipliers  # until the first round
        self._violation = start.violation

    @property
    def _rows(self) -> Both:
        return self._triangles[: self._count], self._pentagons

    @property
    def _multipliers(self) -> Both:
        return self._triangle_multipliers[: self._count], self._pentagon_multipliers

    def improve(self, rounds_done: int, gap: float, most_spread: float) -> float:
        """One round of sweeps, to tell energies `gap` apart. Returns the estimated least one."""
        amount = min(most_spread, _SPREAD_PER_GAP * abs(gap) / self._scale)
        fading = 1 + (rounds_done / _CALMING_ROUNDS) ** 2
        spread(self._n, self._vectors, self._columns, amount / fading)
        caution = min(_FIRST_CAUTION + _CAUTION_PER_ROUND * rounds_done, _MOST_CAUTION)
        matrices = self._padded_weights, self._vectors, self._columns, self._cosines, self._folded
        inequalities = self._rows, self._multipliers, self._penalty_factors
        energy, self._forces = sweep(
            _SWEEPS_PER_ROUND, *matrices, *inequalities, np.float32(caution)
        )
        return energy

    def renew_triangles(self) -> None:
        n = self._n
        triangles = self._triangles, self._triangle_multipliers, self._forces[0], self._count
        wanted = _NEW_TRIANGLES_PER_VERTEX * n, max(self._violation, _LEAST_VIOLATION)
        known, levels = np.zeros(KNOWN_SLOTS, dtype=bool), np.zeros(LEVELS, dtype=np.int64)
        scratch = known, np.empty((n * n // 2, 4), dtype=np.uint16), levels
        self._count, self._violation = renew(n, self._cosines, *triangles, *wanted, *scratch)

    def renew_pentagons(self, random: np.random.Generator) -> None:
        """Keep those that push, and add the most violated of those that grow from triangles."""
        n, pushing = self._n, self._forces[1] > 0
        kept, searches = self._pentagons.compress(pushing, axis=0), _SEARCHES_PER_VERTEX * n
        if self._count:
            starts = self._triangles.take(random.integers(self._count, size=searches), axis=0)
        else:  # any corners will do, since the search checks what it finds
            starts = random.integers(n, size=(searches, TRIANGLE + 1), dtype=np.uint16)
        found, violations = violated_pentagons(
            n, self._cosines, starts, random.integers(n, size=searches), kept, _PENTAGON_VIOLATION
        )
        room = min(_NEW_PENTAGONS_PER_VERTEX * n, _MOST_PENTAGONS_PER_VERTEX * n - len(kept))
        new = found[np.argsort(-violations)[: max(int(room), 0)]]
        self._pentagons = np.concatenate([kept, new])
        multipliers = self._pentagon_multipliers[pushing], np.zeros(len(new), np.float32)
        self._pentagon_multipliers = np.concatenate(multipliers)

    def proves(self, energy: float) -> bool:
        """True only if no cut has less than this energy."""
        inequalities, scratch = (self._rows, self._multipliers), np.empty_like(self._weights)
        return proves_energy(energy, self._weights, *inequalities, self._cosines, scratch)

    def pair_to_merge(self) -> tuple[int, int]:
        pushes = self._folded, self._rows, self._forces
        return choose_pair(self._cosines, *pushes, self._lengths / 1000)

    def iterate(self) -> Iterate:
        (triangles, pentagons), multipliers = self._rows, self._multipliers
        copies = multipliers[0].copy(), multipliers[1].copy()
        vectors = self._vectors[: self._n].copy()
        return Iterate(vectors, (triangles.copy(), pentagons), copies, self._violation)
