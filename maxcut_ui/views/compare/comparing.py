"""All methods' results, each a job of its own that other pages and other seeds share."""

from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from typing import Any

from maxcut_core import METHODS, Relaxation
from maxcut_core.analysis.comparison import Comparison, load_kernels
from maxcut_core.analysis.equal_time import Race, race_hyperplanes
from maxcut_core.rounding.own.failures import MethodError
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.solution import polished
from maxcut_ui import results
from maxcut_ui.compute import jobs
from maxcut_ui.panels.sidebar import Settings


def as_rounded(settings: Settings, preview: Callable[[Comparison], None]) -> Comparison:
    """With no polish. On a large graph `preview` gets the methods that are done so far."""
    relaxed = results.relaxation(settings)
    jobs.result(("kernels",), lambda progress: load_kernels())  # so that the times are true
    requests = [results.solution_request(settings, relaxed, name) for name in METHODS]

    def meanwhile(futures: list[Future]) -> None:
        so_far = _gathered(relaxed, futures)
        if any(each.heavy for each in requests) and BASELINE in so_far.solutions["none"]:
            preview(so_far)

    found = _gathered(relaxed, jobs.outcomes(requests, meanwhile))
    return _worked_out(settings, found, "comparison", _with_marks)


def with_walk(comparison: Comparison) -> Comparison:
    rounded = comparison.solutions["none"]
    walked = {name: polished(each.rounding, "walk") for name, each in rounded.items()}
    return _with_marks(replace(comparison, solutions={"none": rounded, "walk": walked}))


def walked(settings: Settings, comparison: Comparison) -> Comparison:
    return _worked_out(settings, comparison, "walked comparison", with_walk)


def rows(settings: Settings, comparison: Comparison) -> list[dict[str, Any]]:
    return _worked_out(settings, walked(settings, comparison), "measures", lambda both: both.rows)


def race(settings: Settings, comparison: Comparison, polish: str) -> Race:
    """RR alone, for as long as the slowest method took."""
    solutions = comparison.solutions[polish]
    seconds = max(each.seconds for each in solutions.values())
    work = partial(race_hyperplanes, solutions[BASELINE], seconds)
    key = "race", settings.runs, settings.seed, polish
    return jobs.result(*results.rounding_request(settings, comparison.relaxation, key, work))


def _gathered(relaxed: Relaxation, futures: list[Future]) -> Comparison:
    found = Comparison(relaxed, {"none": {}})
    for name, future in zip(METHODS, futures, strict=True):
        try:
            if future.done():
                found.solutions["none"][name] = future.result()
        except MethodError as error:
            found.failures[name] = str(error)
    return found


def _with_marks(comparison: Comparison) -> Comparison:
    # Now, and not in a page's thread.
    _ = comparison.optimum, comparison.expected_rr_cut, comparison.relaxation.has_many_optima
    return comparison


def _worked_out(
    settings: Settings, comparison: Comparison, kind: str, work: Callable[[Comparison], Any]
) -> Any:
    methods = tuple(comparison.solutions["none"])
    key = kind, methods, settings.runs, settings.seed, *results.relaxation_key(settings)
    heavy = jobs.is_heavy(settings.graph.n, settings.graph.m, settings.runs)
    return jobs.result(key, lambda progress: work(comparison), heavy)
