"""What a search for the best cut found, and what it proved."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np

from maxcut_core.best.verdict import Bound, as_meant
from maxcut_core.best.workload import Workload
from maxcut_core.exact.sums import exact_cut_value
from maxcut_core.graphs import Graph


@dataclass(frozen=True, eq=False)
class BestCut:
    """The largest cut that was found, and the tightest bound that was proved.

    `side` has a boolean per vertex of `graph`, and `cut` is its value. No cut exceeds
    `upper_bound`, and `proof` names the method that shows it. `optimal` says that no cut is larger
    than `cut` by more than the share `tolerance` of it, which is 0 for an exact proof. `seconds`
    includes those of the result that the search started from. `warnings` are for the user, and
    `explanation` says how the cut was proved optimal, or where the bound comes from.
    """

    graph: Graph
    cut: float
    side: np.ndarray = field(repr=False)
    upper_bound: float
    optimal: bool
    tolerance: float
    proof: str
    seconds: float
    warnings: tuple[str, ...] = ()
    # The work in progress, for the first search that starts from this result to take.
    unfinished: list[Workload] = field(default_factory=list, repr=False)
    explanation: str = field(default="", repr=False)
    grounds: Bound | None = field(default=None, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        """Copies and pickles leave the work in progress behind."""
        return vars(self) | {"unfinished": []}

    @property
    def certified(self) -> bool:
        """Whether `upper_bound` is proved. It always is: estimates are never taken."""
        return True

    @property
    def gap(self) -> float:
        """How much larger than `cut` the optimum could be."""
        return 0.0 if self.optimal and not self.tolerance else self.upper_bound - self.cut

    @property
    def side_labels(self) -> list[str]:
        """The labels of the vertices on one side of the cut."""
        return self.graph.labels_on(self.side)

    @property
    def side_nodes(self) -> list[Hashable]:
        """The same side as the caller's own nodes: NetworkX's, or an array's rows from 0."""
        return self.graph.nodes_on(self.side)

    @property
    def basis(self) -> Bound:
        """The bound with all its digits, also for a result that was made or changed by hand."""
        if self.grounds and math.isclose(self.grounds.value, self.upper_bound, rel_tol=1e-15):
            return self.grounds
        value = Fraction(self.upper_bound)
        if self.optimal and not self.tolerance:
            value = as_meant(self.graph, exact_cut_value(self.graph, self.side))
        return Bound(value, (self.proof,), final=self.optimal)
