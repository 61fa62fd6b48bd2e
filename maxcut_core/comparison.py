"""All methods on one graph, side by side."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from maxcut_core import measures
from maxcut_core.progress import Progress, silent
from maxcut_core.rounding import METHODS, round_vectors
from maxcut_core.rounding.registry import BASELINE, find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.sdp import Relaxation
from maxcut_core.solution import Solution, polished


@dataclass(frozen=True, eq=False)
class Comparison:
    """`solutions[polish][method]`, with RR always among the methods."""

    relaxation: Relaxation
    solutions: dict[str, dict[str, Solution]]

    @cached_property
    def expected_rr_cut(self) -> float:
        return measures.expected_rr_cut(self.relaxation)

    def gain(self, solution: Solution) -> float | None:
        """Over RR with the same polish."""
        return measures.gain(solution.cut, self.solutions[solution.polish][BASELINE].cut)

    def best(self, polish: str) -> Solution:
        return max(self.solutions[polish].values(), key=lambda solution: solution.cut)

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """Every measure, in a row per polish and method."""
        return [self._row(each) for group in self.solutions.values() for each in group.values()]

    def _row(self, solution: Solution) -> dict[str, Any]:
        g_in, g_cut = measures.gap_split(self.relaxation, solution.side)
        first, second = measures.clusters(self.relaxation, solution.side)
        return {
            "method": solution.method,
            "polish": solution.polish,
            "cut": solution.cut,
            "gain": self.gain(solution),
            "alpha": solution.alpha,
            "bound_ratio": measures.bound_ratio(self.relaxation, solution.cut),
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
    methods: Iterable[str] = METHODS,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    polishes: Iterable[str] = ("none", "walk"),
    progress: Progress = silent,
) -> Comparison:
    """Round with each method once, and polish those same runs in each way."""
    names = list(dict.fromkeys([BASELINE, *(find_method(name).name for name in methods)]))
    solutions: dict[str, dict[str, Solution]] = {polish: {} for polish in polishes}
    for place, name in enumerate(names, 1):

        def report(message: str, stage: str = f"{name} ({place} of {len(names)})") -> None:
            progress(f"{stage}. {message}")

        rounding = round_vectors(relaxation, name, runs=runs, seed=seed, progress=report)
        for polish, by_method in solutions.items():
            by_method[name] = polished(rounding, polish)
    return Comparison(relaxation, solutions)
