"""The only code that says "optimal", and why. It compares in exact arithmetic.

Short decimals count as they are written. Every other weight counts as the float that it is.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from maxcut_core.exact.margins import float_above
from maxcut_core.exact.record import POSITIVE_WEIGHTS, TOLERANCE
from maxcut_core.exact.steps import common_step
from maxcut_core.exact.sums import exact_cut_value, exact_sum, exact_weight
from maxcut_core.graphs import Graph
from maxcut_core.sdp import Relaxation
from maxcut_core.text.formatting import number

REDUCTIONS = "reductions"
# By `proof`, to follow "Proved by" or "The bound comes from".
_SOURCES = {
    POSITIVE_WEIGHTS: "adding up the positive weights",
    REDUCTIONS: "removing the vertices whose best side follows from their neighbours' sides",
    "enumeration": "trying every cut",
    "matching": "a minimum-weight matching between the graph's faces",
    "cycle packing": "counting odd cycles, on each of which every cut loses an edge",
    "odd cycles": "a linear program over the graph's odd cycles",
    "branch and bound": "branch and bound on the relaxation, tightened with triangle inequalities",
    "relaxation": "the semidefinite relaxation",
}
_NO_DIGITS = "Floating point has too few digits to close the gap, as large weights cancel."
_BLUR = 1e-10  # of all weights: about what the provers' margins for rounding come to
_TOLERANCE = Fraction(TOLERANCE)
# A cut that is this small beside another figure counts as 0, as their ratio could overflow.
NEGLIGIBLE = 1e-150


@dataclass(frozen=True)
class Bound:
    """No cut exceeds `value`. `proofs` name the provers behind it, the largest piece's last.

    They worked on a `simplified` graph or on the graph itself, and their figure was or was not
    `rounded` down to a step. A `final` bound is all that they can do.
    """

    value: Fraction
    proofs: tuple[str, ...]
    simplified: bool = False
    rounded: bool = False
    final: bool = False


@dataclass(frozen=True)
class Verdict:
    """`value` is a cut's, or an objective's. Nothing is better than `limit`.

    `optimal` says that nothing is better than `value` by more than the share `tolerance` of it.
    """

    value: float
    limit: float
    optimal: bool
    tolerance: float
    explanation: str

    @property
    def is_exact(self) -> bool:
        return self.optimal and not self.tolerance


def first_bound(graph: Graph) -> Bound:
    return rounded(graph, Bound(exact_weight(graph, graph.weights > 0), (POSITIVE_WEIGHTS,)))


def rounded(graph: Graph, bound: Bound) -> Bound:
    """Down to a value that a cut can have."""
    value, noise = bound.value, Fraction(0)
    if step := common_step(graph):
        steps, noise = step.count(value) * step.size, step.drift
        value = steps if step.as_written else min(value, steps + step.drift)
    elif _is_whole(graph):
        value = Fraction(math.floor(value))
    return replace(bound, value=value, rounded=bound.rounded or value < bound.value - 2 * noise)


def as_meant(graph: Graph, cut: Fraction) -> Fraction:
    """A cut's exact value, but with short decimals as they are written."""
    step = common_step(graph)
    return step.count(cut) * step.size if step and step.as_written else cut


def judge(graph: Graph, cut: Fraction, bound: Bound) -> Verdict:
    """What a `rounded` bound says of the cut whose weights add up to exactly `cut`."""
    gap, step = bound.value - as_meant(graph, cut), common_step(graph)
    has_step = step is not None and step.as_written
    tolerance = 0.0 if has_step or gap <= 0 else TOLERANCE
    optimal = gap <= Fraction(tolerance) * cut
    if optimal and tolerance and not bound.final:
        # While work is left, hold out for every digit, and let no huge weight hide the rest.
        optimal = not _is_whole(graph) and gap <= TOLERANCE * graph.light_total
    if step and step.as_written and step.drift:
        limit = float(cut) if optimal else float(bound.value)
    else:
        limit = float_above(max(cut, bound.value))
    explanation = _explanation(graph, bound, optimal, tolerance)
    if not optimal and (bound.final or (not has_step and _is_blurred(graph, gap))):
        explanation += f" {_NO_DIGITS}"
    return Verdict(float(cut), limit, optimal, tolerance, explanation)


def judge_other(
    graph: Graph, cut: Fraction, best: Fraction, bound: Bound, improvable: bool
) -> bool:
    """Whether a cut is optimal in the sense in which the `best` is: never in a weaker one."""
    verdict = judge(graph, best, bound)
    if improvable or not verdict.optimal:
        return False
    if as_meant(graph, cut) >= as_meant(graph, best):
        return True
    return not verdict.is_exact and judge(graph, cut, replace(bound, final=False)).optimal


def judge_model(graph: Graph, side: np.ndarray, optimal: bool, bound: Bound, why: str) -> Verdict:
    """The same for a model's objective. `optimal` and `why` are the verdict on its graph's cut."""
    problem = graph.problem
    assert problem is not None
    model, step = problem.model, common_step(graph)
    objective = exact_sum(model.terms(problem.values(side)))
    cut_gap = bound.value - as_meant(graph, exact_cut_value(graph, side))
    sense, slope = 1 if model.maximize else -1, abs(Fraction(problem.slope))
    if problem.faithful and (not problem.slack or (step and step.as_written)):
        gap, is_decimal = slope * cut_gap, problem.slack > 0
    else:  # the graph's weights were rounded, and by chance may look like decimals
        gap = slope * (cut_gap + 2 * (step.drift if step else 0)) + 2 * Fraction(problem.slack)
        is_decimal = False
    limit = objective + sense * gap
    shown = float(limit) if is_decimal and not gap else sense * float_above(sense * limit)
    if optimal and gap <= 0:
        return Verdict(float(objective), shown + 0.0, True, 0.0, why)
    # A share of the cut may be much more than that share of the objective.
    proved = optimal and gap <= _TOLERANCE * abs(objective)
    if optimal and not proved:
        why = _NO_DIGITS.replace("weights", "coefficients")
    elif proved and cut_gap <= 0:
        why += f" For the model, that holds to one part in {1 / TOLERANCE:,.0f}."
    return Verdict(float(objective), shown + 0.0, proved, TOLERANCE, why)


def relaxation_bound(relaxation: Relaxation) -> Bound:
    """What a relaxation proves, or the positive weights where they prove more."""
    first = first_bound(relaxation.graph)
    if not relaxation.certified:
        return first
    own = rounded(relaxation.graph, Bound(Fraction(relaxation.upper_bound), ("relaxation",)))
    return own if own.value < first.value else first


def proved_ceiling(relaxation: Relaxation) -> float:
    """No cut is larger."""
    return judge(relaxation.graph, Fraction(0), relaxation_bound(relaxation)).limit


def proves_optimal(relaxation: Relaxation, cut: float, side: np.ndarray | None = None) -> bool:
    """Whether no cut at all is larger. Without its `side`, `cut` may have been rounded up."""
    graph = relaxation.graph
    if side is not None:
        least = exact_cut_value(graph, side)
    elif (step := common_step(graph)) and step.as_written:
        least = Fraction(cut)
    else:
        is_sure = _is_whole(graph) and math.ulp(cut) <= 1
        least = Fraction(cut if is_sure or not cut else math.nextafter(cut, -math.inf))
    return judge(graph, least, relaxation_bound(relaxation)).is_exact


def reaches(graph: Graph, cut: float, optimum: float) -> bool:
    """Whether a cut is as large as a known optimum, where only their floats are at hand."""
    if _is_whole(graph) and math.ulp(optimum) > 1:  # different cuts share such a float
        return False
    return as_meant(graph, Fraction(cut)) >= as_meant(graph, Fraction(optimum))


def alpha(graph: Graph, cut: float, upper_bound: float) -> float | None:
    """The paper's guarantee 1 − (U − f)/(f − W₋), or None where f = W₋."""
    above_floor, missing = cut - graph.negative_weight, upper_bound - cut
    if above_floor <= max(1e-14 * abs(cut), NEGLIGIBLE * missing):  # up to rounding
        return None
    return 1 - missing / above_floor


def _is_blurred(graph: Graph, gap: Fraction) -> bool:
    total = graph.total_weight - 2 * graph.negative_weight  # quicker to get, and never smaller
    return gap <= _BLUR * total and gap <= _BLUR * graph.light_total


def _is_whole(graph: Graph) -> bool:
    return graph.has_integer_weights or bool((graph.weights == np.rint(graph.weights)).all())


def _explanation(graph: Graph, bound: Bound, optimal: bool, tolerance: float) -> str:
    source = "; and by ".join(_SOURCES[proof] for proof in bound.proofs)
    if bound.simplified and bound.proofs == ("enumeration",):
        source = "simplifying the graph and trying every cut of what is left"
    elif bound.simplified and bound.proofs != (REDUCTIONS,):
        source = f"simplifying the graph and then, on what is left, {source}"
    if not optimal:
        sentence = f"The bound comes from {source.replace('and by', 'and from')}."
    elif tolerance:
        sentence = f"Proved to one part in {1 / tolerance:,.0f} by {source}."
    else:
        sentence = f"Proved by {source}."
    return f"{sentence} {_rounding(graph, bound)}" if bound.rounded else sentence


def _rounding(graph: Graph, bound: Bound) -> str:
    step = common_step(graph)
    if bound.simplified or (step and not step.as_written):
        return "That rounds down to a value that a cut can have."
    if step is None or (step.unit == 1 and not step.even):
        return "That rounds down, as every cut is a whole number."
    multiple = f"multiple of {number(float(step.unit), 15)}"
    if not step.even:
        return f"That rounds down, as every cut is a {multiple}."
    even = f"an even {'number' if step.unit == 1 else multiple}"
    return f"That rounds down by parity: each vertex's weights add up to {even}, so every cut does."
