"""The one shape in which every rounding method answers."""

from dataclasses import dataclass, field

import numpy as np


@dataclass(frozen=True, eq=False)
class Schedule:
    """How a run moves the vectors: a row for each step after the start, a column for each sweep."""

    pulls: np.ndarray
    omegas: np.ndarray


@dataclass(frozen=True, eq=False)
class Run:
    """One start, followed step by step. The first five arrays have an entry per step.

    Attributes:
        cut: The value of the step's partition.
        distortion: The paper's Eq. 5, always on the relaxation's own vectors.
        cosine_cost: Σ (1 − v·c), on the same vectors.
        moved: How many vertices changed side, 0 at step 0.
        centroids: steps × 2 × rank. Squeeze's are the two ends of its axis.
        best_side: A boolean per vertex, from the first step that reached the run's best cut.
        converged: False when the run was stopped at the limit of steps.
        planar: Whether the plane midway between the centroids splits the relaxation's vectors.
        packed_sides: Each step's sides as bits, where no plane gives them. `Rounding.sides`
            reads them.
        schedule: Set when the run moves the vectors. `Rounding.positions` replays it.
    """

    cut: np.ndarray
    distortion: np.ndarray = field(repr=False)
    cosine_cost: np.ndarray = field(repr=False)
    moved: np.ndarray = field(repr=False)
    centroids: np.ndarray = field(repr=False)
    best_side: np.ndarray = field(repr=False)
    converged: bool = True
    planar: bool = True
    packed_sides: np.ndarray | None = field(default=None, repr=False)
    schedule: Schedule | None = field(default=None, repr=False)

    @property
    def steps(self) -> int:
        """The number of states, the start included."""
        return len(self.cut)

    @property
    def best_step(self) -> int:
        return int(self.cut.argmax())

    @property
    def best_cut(self) -> float:
        return float(self.cut.max())

    @property
    def moves_vectors(self) -> bool:
        return self.schedule is not None


@dataclass(frozen=True, eq=False)
class Positions:
    """One step's unit vectors, a row per vertex, and the unit axis that points to side A."""

    vectors: np.ndarray
    axis: np.ndarray
