"""The one shape in which every rounding method answers."""

from dataclasses import dataclass, field

import numpy as np


@dataclass(frozen=True, eq=False)
class Run:
    """One start, followed step by step. The first five arrays have an entry per step.

    `centroids` is steps × 2 × rank. `moved` counts vertices that changed side, 0 at step 0.
    `best_side` has a boolean per vertex, from the first step that reached the run's best cut.
    `planar` says that the plane midway between the centroids is what splits the vectors.
    """

    cut: np.ndarray
    distortion: np.ndarray = field(repr=False)
    cosine_cost: np.ndarray = field(repr=False)
    moved: np.ndarray = field(repr=False)
    centroids: np.ndarray = field(repr=False)
    best_side: np.ndarray = field(repr=False)
    converged: bool = True
    planar: bool = True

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
