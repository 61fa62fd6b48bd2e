"""Where the paper's cut and bound stand against the best that are known."""

from dataclasses import dataclass, field

import numpy as np

from maxcut_core.best import BestCut
from maxcut_core.solution import Solution, polished


@dataclass(frozen=True, eq=False)
class Rounded:
    """The paper's pipeline in brief. `side` is the best cut that it met on the way."""

    method: str
    rr_cut: float
    cut: float
    walked_cut: float
    relaxation_bound: float
    certified: bool
    side: np.ndarray = field(repr=False)


def summarise(solution: Solution, baseline: Solution) -> Rounded:
    """`baseline` is RR."""
    walked, relaxation = polished(solution.rounding, "walk"), solution.relaxation
    return Rounded(
        solution.method,
        baseline.cut,
        solution.cut,
        walked.cut,
        relaxation.upper_bound,
        relaxation.certified,
        max(walked, baseline, key=lambda each: each.cut).side,
    )


@dataclass(frozen=True)
class Ladder:
    """Until `best` is proved optimal, `lost` and `overstated` are the least that they can be."""

    best: BestCut
    rounded: Rounded | None = None
    own_cut: float | None = None

    @property
    def coin_flip(self) -> float:
        """The mean cut when each vertex tosses a coin."""
        return self.best.graph.total_weight / 2

    @property
    def lost(self) -> float:
        return max(0, self.best.cut - self.rounded.cut) if self.rounded else 0

    @property
    def overstated(self) -> float:
        return max(0, self.rounded.relaxation_bound - self.best.upper_bound) if self.rounded else 0
