"""A cut of a model's equivalent graph, in the model's own terms."""

from dataclasses import dataclass, field

import numpy as np

from maxcut_core.best.check import CheckedCut
from maxcut_core.best.result import BestCut
from maxcut_core.best.verdict import judge_model
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.text.formatting import bound


@dataclass(frozen=True, eq=False)
class Answer:
    """The `values` of the `model`'s variables, and their `objective`.

    No assignment is better than `bound`. `optimal` says that none is better than this one by more
    than the share `tolerance` of the objective, which is 0 for an exact proof.
    """

    model: Model
    values: np.ndarray = field(repr=False)
    objective: float
    bound: float
    optimal: bool
    tolerance: float
    explanation: str

    @property
    def assignment(self) -> dict[str, int]:
        return dict(zip(self.model.names, self.values.tolist(), strict=True))

    @property
    def gap(self) -> float:
        return 0.0 if self.optimal and not self.tolerance else abs(self.objective - self.bound)

    def bound_text(self, digits: int) -> str:
        return bound(self.bound, digits, lower=not self.model.maximize)


def answer_of(result: BestCut | CheckedCut) -> Answer | None:
    """What a `result` of `best_cut` or `check_cut` means for the model. None for a plain graph.

    >>> from maxcut_core import best_cut, load_graph
    >>> graph = load_graph({("a", "a"): -1, ("b", "b"): -2, ("a", "b"): 4}, problem="qubo")
    >>> answer = answer_of(best_cut(graph))
    >>> answer.assignment, answer.objective, answer.optimal
    ({'a': 0, 'b': 1}, -2.0, True)
    """
    if (problem := result.graph.problem) is None:
        return None
    best = result if isinstance(result, BestCut) else result.best
    found = judge_model(result.graph, result.side, result.optimal, best.basis, best.explanation)
    return Answer(
        problem.model,
        problem.values(result.side),
        found.value,
        found.limit,
        found.optimal,
        found.tolerance,
        found.explanation,
    )


def improving_changes(checked: CheckedCut) -> dict[str, float]:
    """For each variable whose flip alone improves a model's objective, the change. Best first."""
    problem = checked.graph.problem
    assert problem is not None
    flips = zip(checked.improving_flips, checked.gains, strict=True)
    # Moving the reference would flip every variable.
    return {name: problem.slope * gain for name, gain in flips if name != problem.reference}
