"""All methods on one graph, side by side."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from maxcut_core import measures
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.exact import enumeration
from maxcut_core.graphs.recipes import build_recipe
from maxcut_core.rounding import METHODS, round_vectors
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.rounding.own.failures import MethodError
from maxcut_core.rounding.registry import BASELINE, MethodLike, find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.solution import Solution, polished

_QUICKLY_SOLVED = 32


@dataclass(frozen=True, eq=False)
class Comparison:
    """`solutions[polish][method]`, with RR always among the methods.

    A user's method that failed is not among them: `failures` has a sentence under its name.
    """

    relaxation: Relaxation
    solutions: dict[str, dict[str, Solution]]
    failures: dict[str, str] = field(default_factory=dict)

    @cached_property
    def expected_rr_cut(self) -> float:
        """It depends on the solver where `relaxation.has_many_optima`."""
        return measures.expected_rr_cut(self.relaxation)

    @cached_property
    def optimum(self) -> float | None:
        """The maximum cut, where the bound proves one or trying every cut takes a moment."""
        graph = self.relaxation.graph
        if graph.family == "small":
            return graph.best_known
        best = max(graph.best_known or 0, *(self.best(polish).cut for polish in self.solutions))
        if measures.proves_optimal(self.relaxation, best):
            return best
        return (
            enumeration.exact_cut(graph)[0]
            if enumeration.is_within(graph, _QUICKLY_SOLVED)
            else None
        )

    def gain(self, solution: Solution) -> float | None:
        """Over RR with the same polish."""
        return measures.gain(solution.cut, self.solutions[solution.polish][BASELINE].cut)

    def best(self, polish: str) -> Solution:
        return max(self.solutions[polish].values(), key=lambda solution: solution.cut)

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """Every measure, in a row per polish and method."""
        return [
            measures_row(solution, group[BASELINE])
            for group in self.solutions.values()
            for solution in group.values()
        ]


def measures_row(solution: Solution, baseline: Solution | None) -> dict[str, Any]:
    """`baseline` is RR with the same polish."""
    g_in, g_cut = measures.gap_split(solution.relaxation, solution.side)
    first, second = measures.clusters(solution.relaxation, solution.side)
    return {
        "method": solution.method,
        "polish": solution.polish,
        "cut": solution.cut,
        "gain": baseline and measures.gain(solution.cut, baseline.cut),
        "alpha": solution.alpha,
        "bound_ratio": measures.bound_ratio(solution.relaxation, solution.cut),
        "mean_run_cut": float(solution.run_cuts.mean()),
        "runs": len(solution.runs),
        "seconds": solution.seconds,
        "g_in": g_in,
        "g_cut": g_cut,
        "size_a": first.size,
        "size_b": second.size,
        "angle_a": first.angle,
        "angle_b": second.angle,
    }


def compare(
    relaxation: Relaxation,
    methods: Iterable[MethodLike] = METHODS,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    polishes: Iterable[str] = ("none", "walk"),
    progress: Progress = silent,
) -> Comparison:
    """Round with each method once, and polish those same runs in each way."""
    chosen = {method.name: method for method in map(find_method, [BASELINE, *methods])}
    found = Comparison(relaxation, {polish: {} for polish in polishes})
    for place, (name, method) in enumerate(chosen.items(), 1):

        def report(message: str, stage: str = f"{name} ({place} of {len(chosen)})") -> None:
            progress(f"{stage}. {message}")

        try:
            rounding = round_vectors(relaxation, method, runs=runs, seed=seed, progress=report)
        except MethodError as error:
            found.failures[name] = str(error)
            continue
        for polish, by_method in found.solutions.items():
            by_method[name] = polished(rounding, polish)
    return found


@cache
def load_kernels() -> None:
    """Load every kernel and library once, so that the times measured afterwards leave that out."""
    for side in (5, 23):  # Spectral takes another path on small graphs, and none at all on 3 × 3
        relaxation = relax(build_recipe(f"-toroidal_grid_2D {side} {side}"))
        comparison = compare(relaxation, BUILT_IN, runs=2)
        race_hyperplanes(comparison.solutions["none"][BASELINE], 0)
