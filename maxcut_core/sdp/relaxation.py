"""The result of relaxing Max-Cut to unit vectors."""

import sys
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.sdp.optima import finds_many_optima
from maxcut_core.text.formatting import bound, number

# Where |W₋| is this many times W₊, even the empty cut has an α of 0.9 or more.
_SWAMPING_RATIO = 10

MANY_OPTIMA = (
    "This graph has many optimal sets of vectors, so RR's expected cut depends on which one the "
    "solver finds."
)


@dataclass(frozen=True, eq=False)
class Relaxation:
    """Unit vectors with value S, and a bound U with S ≤ SDP optimum ≤ U and every cut ≤ U.

    `vectors` has a float32 row for each vertex of `graph`. Isolated vertices get the first axis and
    take no part in rounding or measures. `value` is S and `upper_bound` is U. When `certified` is
    false, U is an estimate and proves nothing. `solver` took `iterations` sweeps or steps, and
    `seconds`. `stopped` is "converged" (the gap meets the tolerance) or "iteration limit".

    >>> from maxcut_core import relax
    >>> relaxation = relax("K3,3")
    >>> relaxation.vectors.shape, relaxation.upper_bound, relaxation.warnings
    ((6, 1), 9.0, [])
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
        """(U − S)/(U − W₋), the figure that the tolerance bounds. See `relative_gap`."""
        return relative_gap(self.value, self.upper_bound, self.graph)

    @cached_property
    def active_vectors(self) -> np.ndarray:
        """The rows of `graph.active`."""
        active = self.graph.active
        return self.vectors if len(active) == self.graph.n else self.vectors[active]

    @cached_property
    def has_many_optima(self) -> bool:
        """Whether optimal vectors were found that differ in the angles of the edges.

        RR's expected cut then depends on which of them the solver finds. The search is brief, and
        runs on first use. False means that it found none, which proves nothing.

        >>> from maxcut_core import relax
        >>> relax("K5").has_many_optima, relax("petersen").has_many_optima
        (True, False)
        """
        if self.value >= self.graph.positive_weight:  # every edge is at 0° or 180°, and must be
            return False
        return finds_many_optima(self.graph)

    @property
    def warnings(self) -> list[str]:
        """What a reader must know before trusting the bound or α."""
        notes = []
        if not self.certified:
            notes.append(
                "The upper bound is an estimate: proving it needs too large a factorisation."
            )
        if self.stopped != "converged" and self.graph.dominant.size:
            notes.append(
                "The weights are too far apart for a tight bound: it may be up to "
                f"{bound(self.upper_bound - self.value, 2)} above the relaxation's optimum."
            )
        elif self.stopped != "converged":
            notes.append(f"The solver stopped at a gap of {self.gap:.1e}, above the tolerance.")
        if cause := _what_swamps_alpha(self.graph):
            notes.append(f"α says little here, as {cause}. Compare the cut with the bound instead.")
        return notes


def relative_gap(value: float, upper_bound: float, graph: Graph) -> float:
    """(U − S)/(U − W₋). Dominant edges would swell that span, so the others' total replaces it."""
    span = graph.light_total if graph.dominant.size else upper_bound - graph.negative_weight
    return min((upper_bound - value) / span, sys.float_info.max) if span > 0 else 0.0


def _what_swamps_alpha(graph: Graph) -> str | None:
    if graph.dominant.size:
        count, heaviest = len(graph.dominant), number(graph.weights[graph.dominant[0]])
        if count == 1:
            return f"one weight ({heaviest}) dwarfs the rest"
        return f"{count:,} weights (such as {heaviest}) dwarf the rest"
    if 0 < _SWAMPING_RATIO * graph.positive_weight <= -graph.negative_weight:
        floor = number(graph.negative_weight)
        return f"it counts from the sum of the negative weights ({floor}), which dwarfs every cut"
    return None
