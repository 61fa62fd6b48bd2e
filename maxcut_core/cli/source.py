"""The GRAPH argument, and the flags that say how to read it."""

import argparse
import sys
from dataclasses import fields
from typing import Any

from maxcut_core.cli.terminal import warn
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.graphs.loading import most_bytes
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import DECIMALS, FORMATS, SEPARATORS, ReadOptions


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
