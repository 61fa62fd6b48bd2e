"""Arguments and output habits that several commands share."""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from maxcut_core.graphs import Graph, load_graph
from maxcut_core.progress import Progress
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.registry import find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.sdp.solvers import DEFAULT_TOL, SOLVERS


def add_graph(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("graph", metavar="GRAPH", help="a catalog name (G43, petersen) or a file")


def chosen_graph(arguments: argparse.Namespace) -> Graph:
    return load_graph(arguments.graph)


def add_pipeline(parser: argparse.ArgumentParser, default_methods: str) -> None:
    add = parser.add_argument
    names = ", ".join(METHODS)
    add(
        "--method",
        action="append",
        metavar="NAME",
        help=f"{names} or all; may be repeated (default: {default_methods})",
    )
    add("--runs", type=int, default=DEFAULT_RUNS, help="runs per method (default: %(default)s)")
    add("--solver", choices=SOLVERS, default="lowrank", help="default: %(default)s")
    add("--tol", type=float, default=DEFAULT_TOL, help="relative gap (default: %(default)s)")


def chosen_methods(names: list[str]) -> list[str]:
    groups = [METHODS if name.casefold() == "all" else [find_method(name).name] for name in names]
    return list(dict.fromkeys(name for group in groups for name in group))


def warn(messages: list[str] | tuple[str, ...]) -> None:
    for message in messages:
        print(f"warning: {message}", file=sys.stderr)


@contextmanager
def status_line() -> Iterator[Progress]:
    """Progress on a terminal's standard error, once the work has taken a second."""
    next_at, shown = time.monotonic() + 1, False

    def report(message: str) -> None:
        nonlocal next_at, shown
        if time.monotonic() > next_at and sys.stderr.isatty():
            print(f"\r\x1b[K{message}", end="", file=sys.stderr, flush=True)
            next_at, shown = time.monotonic() + 0.1, True

    try:
        yield report
    finally:
        if shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
