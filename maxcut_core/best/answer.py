"""A cut of a model's equivalent graph, in the model's own terms."""

import math
from dataclasses import dataclass, field

import numpy as np

from maxcut_core.best.check import CheckedCut
from maxcut_core.best.result import BestCut
from maxcut_core.exact.record import TOLERANCE
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.text.formatting import bound

_WEIGHT_NOISE = 2e-13  # relative; more than `common_step` lets a weight miss its step by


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
        return abs(self.objective - self.bound)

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
    model, values = problem.model, problem.values(result.side)
    objective = model.objective(values)
    if best.optimal and not best.tolerance and problem.faithful:
        optimum = objective if result.optimal else model.objective(problem.values(best.side))
        return Answer(model, values, objective, optimum, result.optimal, 0.0, best.explanation)
    # A proof for the graph overlooks noise in its weights, which here may be a whole coefficient.
    noise = 0.0 if problem.faithful else _overlooked(best)
    limit = problem.bound_at(best.upper_bound + noise)
    limit = max(limit, objective) if model.maximize else min(limit, objective)
    # A share of the cut may be much more than that share of the objective.
    sizes = np.abs(model.coefficients)
    scale = max(abs(objective), float(sizes[sizes > 0].min(initial=sizes.max(initial=0))))
    optimal = result.optimal and abs(objective - limit) <= TOLERANCE * scale
    explanation = best.explanation
    if best.optimal and not best.tolerance:
        explanation += f" For the model, that holds to one part in {1 / TOLERANCE:,.0f}."
    if result.optimal and not optimal:
        explanation = "Floating point cannot close the gap, as large coefficients cancel."
    return Answer(model, values, objective, limit, optimal, TOLERANCE, explanation)


def improving_changes(checked: CheckedCut) -> dict[str, float]:
    """For each variable whose flip alone improves a model's objective, the change. Best first."""
    problem = checked.graph.problem
    assert problem is not None
    flips = zip(checked.improving_flips, checked.gains, strict=True)
    # Moving the reference would flip every variable.
    return {name: problem.slope * gain for name, gain in flips if name != problem.reference}


def _overlooked(best: BestCut) -> float:
    """How far a cut can exceed a bound that was rounded down to a step: twice the most drift."""
    graph = best.graph
    return 2 * (_WEIGHT_NOISE + (graph.m + 2) * math.ulp(1)) * float(np.abs(graph.weights).sum())
