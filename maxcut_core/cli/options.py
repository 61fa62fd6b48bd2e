"""Arguments and output habits that several commands share."""

import argparse
import gzip
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.graphs.loading import most_bytes
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import DECIMALS, FORMATS, SEPARATORS, ReadOptions
from maxcut_core.progress import Progress
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.registry import find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS
from maxcut_core.sdp.solvers import DEFAULT_TOL, SOLVERS
from maxcut_core.search.annealing import DEFAULT_SWEEPS, Budget


def add_graph(parser: argparse.ArgumentParser) -> None:
    kinds = "a catalog name (G43), a file, - for standard input, or a generator (regular:n=50)"
    parser.add_argument("graph", metavar="GRAPH", help=kinds)
    add_reading(parser)


def add_reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("how to read a file (default: work it out)").add_argument
    add("--format", choices=FORMATS)
    add("--columns", metavar="SOURCE,TARGET[,WEIGHT]", help="names, or numbers from 1")
    add("--header", action=argparse.BooleanOptionalAction, help="the first row names the columns")
    add("--separator", choices=SEPARATORS)
    add("--decimal", choices=DECIMALS)
    add("--comments", action=argparse.BooleanOptionalAction, help="#text starts a comment")
    add("--encoding", metavar="NAME")
    add("--sheet", metavar="NAME")


def reading(arguments: argparse.Namespace) -> dict[str, Any]:
    return {field.name: getattr(arguments, field.name) for field in fields(ReadOptions)}


def chosen_graph(arguments: argparse.Namespace) -> Graph:
    if arguments.graph == "-":
        data = sys.stdin.buffer.read(most_bytes())
        return read_graph(data, "input", ReadOptions(**reading(arguments)))
    return load_graph(arguments.graph, **reading(arguments))


def describe(graph: Graph) -> None:
    """How the graph was read, on standard error."""
    if graph.origin:
        print(graph.origin, file=sys.stderr)
    warn(graph.warnings)


def check_writable(path: Path, source: str) -> None:
    """Before the work, so that none is wasted."""
    if not os.access(path if path.exists() else path.parent, os.W_OK) or path.is_dir():
        raise InputError(f"Cannot write {path}.")
    if path.exists() and Path(source).exists() and path.samefile(source):
        raise InputError(f"{path} is the input, so it was left alone. Choose another name.")


def save(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def extension(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).suffix.lstrip(".").lower()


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
