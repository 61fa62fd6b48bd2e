"""The flags of the paper's pipeline, which `solve` and `sweep` share."""

import argparse
import sys
from collections.abc import Callable
from contextlib import redirect_stdout

from maxcut_core.cli.terminal import warn
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.registry import find_method, plugin_problems
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.sdp.solvers import DEFAULT_TOL, SOLVERS
from maxcut_core.search.annealing import DEFAULT_SWEEPS, Budget


class _MethodNames:
    """Listed only when the help is printed, as listing them loads the plug-ins."""

    def __str__(self) -> str:
        return ", ".join(METHODS)


def add_pipeline(parser: argparse.ArgumentParser, default_methods: str) -> None:
    add = parser.add_argument
    method = add("--method", action="append", metavar="NAME")
    method.help = f"%(names)s or all; may be repeated (default: {default_methods})"
    vars(method)["names"] = _MethodNames()
    add("--runs", type=int, default=DEFAULT_RUNS, help="runs per method (default: %(default)s)")
    add("--solver", choices=SOLVERS, default="lowrank", help="default: %(default)s")
    add("--tol", type=float, default=DEFAULT_TOL, help="relative gap (default: %(default)s)")


def add_budget(parser: argparse.ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--time-limit", type=float, metavar="SECONDS", help="for annealing each method's cuts")
    add(
        "--sweeps",
        type=int,
        metavar="N",
        help=f"instead, and repeatable (default: {DEFAULT_SWEEPS})",
    )


def chosen_budget(arguments: argparse.Namespace, polishes: list[str]) -> Budget:
    budget = Budget(arguments.time_limit, arguments.sweeps)
    if budget != Budget() and "anneal" not in polishes:
        warn(["--time-limit and --sweeps do nothing without --polish anneal."])
    return budget


def chosen_methods(names: list[str], fail: Callable[[str], None]) -> list[str]:
    """A plug-in that cannot be loaded is reported to `fail`, and the command goes on."""
    with redirect_stdout(sys.stderr):  # what a plug-in prints must not get into JSON
        problems = plugin_problems()
    groups = [METHODS if name.casefold() == "all" else [find_method(name).name] for name in names]
    for problem in problems:
        fail(problem)
    return list(dict.fromkeys(name for group in groups for name in group))
