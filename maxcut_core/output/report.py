"""Results as plain data, ready for JSON. An undefined figure is None."""

from collections.abc import Sequence
from typing import Any

from maxcut_core import measures
from maxcut_core.solution import Solution
from maxcut_core.version import __version__


def solve_report(solutions: Sequence[Solution]) -> dict[str, Any]:
    """What `maxcut solve --json` prints, for solutions that share a relaxation."""
    graph, relaxation = solutions[0].graph, solutions[0].relaxation
    return {
        "version": __version__,
        "graph": {
            "name": graph.name,
            "n": graph.n,
            "m": graph.m,
            "total_weight": graph.total_weight,
            "best_known": graph.best_known,
            "origin": graph.origin,
        },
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
        "warnings": [*graph.warnings, *relaxation.warnings],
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
