"""Results as plain data, ready for JSON. An undefined figure is None."""

from collections.abc import Sequence
from typing import Any

from maxcut_core import measures
from maxcut_core.best import BestCut, CheckedCut
from maxcut_core.best.answer import Answer, answer_of, improving_changes
from maxcut_core.graphs import Graph
from maxcut_core.messages import Message, flags
from maxcut_core.solution import Solution
from maxcut_core.version import __version__


def solve_report(solutions: Sequence[Solution]) -> dict[str, Any]:
    """What `maxcut solve --json` prints, for solutions that share a relaxation."""
    graph, relaxation = solutions[0].graph, solutions[0].relaxation
    return {
        "version": __version__,
        "graph": _about(graph),
        "sdp": {
            "value": relaxation.value,
            "upper_bound": relaxation.upper_bound,
            "certified": relaxation.certified,
            "gap": relaxation.gap,
            "rank": relaxation.rank,
            "solver": relaxation.solver,
            "seconds": relaxation.seconds,
        },
        "results": [_result(solution) for solution in solutions],
        "warnings": _spelled([*graph.warnings, *relaxation.warnings, *_equivalence(graph)]),
    }


def best_report(best: BestCut) -> dict[str, Any]:
    """What `maxcut best --json` prints."""
    answer = answer_of(best)
    return {
        "version": __version__,
        "graph": _about(best.graph),
        "cut": best.cut,
        "upper_bound": best.upper_bound,
        "certified": best.certified,
        "optimal": (answer or best).optimal,
        "tolerance": (answer or best).tolerance,
        "proof": best.proof,
        "explanation": (answer or best).explanation,
        "side": best.side_labels,
        "seconds": best.seconds,
        "warnings": _spelled(best.warnings),
        "problem": answer and _problem(answer),
    }


def check_report(checked: CheckedCut) -> dict[str, Any]:
    """What `maxcut check --json` prints. A model's flips and gains are in its own terms."""
    report = {
        "version": __version__,
        "graph": _about(checked.graph),
        "cut": checked.cut,
        "upper_bound": checked.upper_bound,
        "alpha": checked.alpha,
        "optimal": checked.optimal,
        "tolerance": checked.best.tolerance,
        "proof": checked.best.proof,
        "best_cut": checked.best.cut,
        "improving_flips": checked.improving_flips,
        "gains": checked.gains,
        "reading": checked.reading,
        "warnings": _spelled(checked.best.warnings),
        "problem": None,
    }
    if (yours := answer_of(checked)) and (found := answer_of(checked.best)):
        changes = improving_changes(checked)
        report |= {
            "optimal": yours.optimal,
            "tolerance": yours.tolerance,
            "improving_flips": list(changes),
            "gains": list(map(abs, changes.values())),
            "problem": _problem(yours) | {"best_objective": found.objective},
        }
    return report


def _problem(answer: Answer) -> dict[str, Any]:
    return {
        "kind": answer.model.kind,
        "maximize": answer.model.maximize,
        "statement": answer.model.statement,
        "offset": answer.model.offset,
        "objective": answer.objective,
        "bound": answer.bound,
        "assignment": answer.assignment,
    }


def _equivalence(graph: Graph) -> list[str]:
    problem = graph.problem
    return [f"{problem.model.statement} {problem.explanation}"] if problem else []


def _spelled(warnings: Sequence[str]) -> list[str]:
    return [Message(warning).spelled(flags) for warning in warnings]


def _about(graph: Graph) -> dict[str, Any]:
    return {
        "name": graph.name,
        "n": graph.n,
        "m": graph.m,
        "total_weight": graph.total_weight,
        "best_known": graph.best_known,
        "origin": graph.origin,
    }


def _result(solution: Solution) -> dict[str, Any]:
    return {
        "method": solution.method,
        "polish": solution.polish,
        "runs": len(solution.runs),
        "seed": solution.rounding.seed,
        "cut": solution.cut,
        "alpha": solution.alpha,
        "bound_ratio": measures.bound_ratio(solution.relaxation, solution.cut),
        "optimal": solution.optimal,
        "side": solution.side_labels,
        "seconds": solution.seconds,
    }
