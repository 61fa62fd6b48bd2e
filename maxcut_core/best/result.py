"""What a search for the best cut found, and what it proved."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from maxcut_core.best.workload import Workload
from maxcut_core.graphs import Graph

# By `proof`, to follow "Proved by" or "The bound comes from".
_SOURCES = {
    "positive weights": "adding up the positive weights",
    "reductions": "removing the vertices whose best side follows from their neighbours' sides",
    "enumeration": "simplifying the graph and trying every cut of what is left",
    "matching": "a minimum-weight matching between the graph's faces",
    "cycle packing": "counting odd cycles, on each of which every cut loses an edge",
    "odd cycles": "a linear program over the graph's odd cycles",
    "branch and bound": "branch and bound on the relaxation, tightened with triangle inequalities",
    "relaxation": "the semidefinite relaxation",
}


@dataclass(frozen=True, eq=False)
class BestCut:
    """The largest cut that was found, and the tightest bound that was proved.

    `side` has a boolean per vertex of `graph`, and `cut` is its value. No cut exceeds
    `upper_bound`, and `proof` names the method that shows it. `optimal` says that no cut is larger
    than `cut` by more than the share `tolerance` of it, which is 0 for an exact proof. `seconds`
    includes those of the result that the search started from. `warnings` are for the user.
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
        return self.upper_bound - self.cut

    @property
    def side_labels(self) -> list[str]:
        """The labels of the vertices on one side of the cut."""
        return [self.graph.labels[vertex] for vertex in np.flatnonzero(self.side)]

    @property
    def side_nodes(self) -> list[Hashable]:
        """The same side as the caller's own nodes: NetworkX's, or an array's rows from 0."""
        return self.graph.nodes_on(self.side)

    @property
    def explanation(self) -> str:
        """A sentence on how the cut was proved optimal, or on where the bound comes from."""
        source = _SOURCES[self.proof]
        if not self.optimal:
            return f"The bound comes from {source}."
        if self.tolerance:
            return f"Proved to one part in {1 / self.tolerance:,.0f} by {source}."
        return f"Proved by {source}."
