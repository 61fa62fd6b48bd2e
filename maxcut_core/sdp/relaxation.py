"""The result of relaxing Max-Cut to unit vectors."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from maxcut_core.graphs import Graph


@dataclass(frozen=True, eq=False)
class Relaxation:
    """Unit vectors with value S, and a bound U with S ≤ SDP optimum ≤ U and every cut ≤ U.

    `vectors` is n × rank, float32. Isolated vertices get the first axis and take no part in
    rounding or measures. When `certified` is false, U is an estimate and proves nothing.
    `stopped` is "converged" (the gap meets the tolerance) or "iteration limit".
    """

    graph: Graph
    vectors: np.ndarray = field(repr=False)
    value: float
    upper_bound: float
    certified: bool
    solver: str
    iterations: int
    stopped: str
    seconds: float

    @property
    def rank(self) -> int:
        return self.vectors.shape[1]

    @property
    def gap(self) -> float:
        """(U − S)/(U − W₋), the figure that the tolerance bounds."""
        return relative_gap(self.value, self.upper_bound, self.graph.negative_weight)

    @cached_property
    def active_vectors(self) -> np.ndarray:
        """The rows of `graph.active`."""
        active = self.graph.active
        return self.vectors if len(active) == self.graph.n else self.vectors[active]

    @property
    def warnings(self) -> list[str]:
        notes = []
        if not self.certified:
            notes.append(
                "The upper bound is an estimate: proving it needs too large a factorisation."
            )
        if self.stopped != "converged":
            notes.append(f"The solver stopped at a gap of {self.gap:.1e}, above the tolerance.")
        return notes


def relative_gap(value: float, upper_bound: float, negative_weight: float) -> float:
    span = upper_bound - negative_weight
    return (upper_bound - value) / span if span > 0 else 0.0
