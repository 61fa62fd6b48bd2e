"""The GRAPH argument, and the flags that say how to read it."""

import argparse
import sys
from collections.abc import Iterable
from dataclasses import fields, replace
from typing import Any

from maxcut_core.cli.terminal import status_line, warn
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.graphs.loading import is_file, read_stream
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import CHOICES, ReadOptions, UnfitOverride
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from maxcut_core.runtime.progress import Progress


def add_graph(parser: argparse.ArgumentParser) -> None:
    kinds = "a catalog name (G43), a file, - for standard input, or a generator (regular:n=50)"
    parser.add_argument("graph", metavar="GRAPH", help=kinds)


def add_reading(parser: argparse.ArgumentParser) -> None:
    """Call it last: the help and its usage line list options in the order of their adding."""
    add = parser.add_argument_group("how to read a file (default: work it out)").add_argument
    names = [format.name for format in FILE_FORMATS]
    add("--format", choices=names, metavar="NAME", help=", ".join(names))
    add("--columns", metavar="SOURCE,TARGET[,WEIGHT]", help="names, or numbers from 1")
    add("--weight", metavar="NAME", help="the column or edge attribute that holds the weights")
    add("--header", action=argparse.BooleanOptionalAction, help="the first row names the columns")
    add("--separator", choices=CHOICES["separator"], help="what stands between cells")
    add("--decimal", choices=CHOICES["decimal"], help="the decimal mark")
    add("--comments", action=argparse.BooleanOptionalAction, help="#text starts a comment")
    add("--repeats", choices=CHOICES["repeats"], help="the weight of an edge listed more than once")
    add("--encoding", metavar="NAME", help="of text, such as cp1251")
    add("--sheet", metavar="NAME", help="of a workbook")
    add("--member", metavar="NAME", help="a file in an archive, an array, or a problem's number")
    add("--problem", choices=CHOICES["problem"], help="the numbers are a graph's, or a model's")
    add("--maximize", action="store_true", help="maximise a model's objective (default: minimise)")


def reading(arguments: argparse.Namespace) -> dict[str, Any]:
    return {field.name: getattr(arguments, field.name) for field in fields(ReadOptions)}


def chosen_graph(arguments: argparse.Namespace) -> Graph:
    with status_line() as progress:
        if arguments.graph == "-":
            options = ReadOptions(**reading(arguments))
            return read_graph(read_stream(sys.stdin.buffer), "input", options, progress)
        return load_graph(arguments.graph, progress=progress, **reading(arguments))


def one_of_several(
    name: str, names: Iterable[str], arguments: argparse.Namespace, progress: Progress
) -> Graph:
    """Load `name`, where the flags were given for all of `names` and may be meant for others.

    They never apply to catalog graphs. A file goes without a flag that it has no use for, with a
    warning, unless that flag chooses the weights.
    """
    overrides, notes = reading(arguments), list[str]()
    for_others = any(is_file(other) for other in names if other != name)
    if for_others and not is_file(name):
        overrides = {}
    while True:
        try:
            graph = load_graph(name, progress=progress, **overrides)
            return replace(graph, warnings=(*graph.warnings, *notes)) if notes else graph
        except UnfitOverride as error:
            if not for_others or error.name == "weight":
                raise
            del overrides[error.name]
            notes.append(f"Read without --{error.name}, which cannot apply to this file.")


def reading_of(graph: Graph) -> str:
    """For commands that work on a model's graph, this also says how cuts map back."""
    if problem := graph.problem:
        return "\n".join([graph.origin, problem.model.statement, problem.explanation])
    return graph.origin


def describe(graph: Graph) -> None:
    """How the graph was read, on standard error."""
    if graph.origin:
        print(reading_of(graph), file=sys.stderr)
    warn(graph.warnings)
