"""`maxcut graph`"""

import argparse
import sys
from typing import Any

from maxcut_core.cli import options
from maxcut_core.graphs.gset_format import format_gset


def register(commands: Any) -> None:
    parser = commands.add_parser("graph", help="print a graph in G-set format")
    options.add_graph(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    graph = options.chosen_graph(arguments)
    options.warn(graph.warnings)
    sys.stdout.buffer.write(format_gset(graph).encode())  # bytes keep \n on every platform
