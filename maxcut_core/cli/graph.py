"""`maxcut graph`"""

import argparse
import sys
from pathlib import Path
from typing import Any

from maxcut_core.cli import files, source, terminal
from maxcut_core.graphs.writing import WRITERS, write_graph
from maxcut_core.runtime.saving import write_all


def register(commands: Any) -> None:
    parser = commands.add_parser("graph", help="print a graph in G-set format, or convert it")
    source.add_graph(parser)
    parser.add_argument("--to", choices=WRITERS, help="default: by --out's extension, or gset")
    parser.add_argument("--out", type=Path, metavar="FILE", help="default: standard output")
    source.add_reading(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    path, kind, notes = arguments.out, arguments.to, []
    if path:
        files.check_writable(path, arguments.graph)
        extension = files.extension(path)
        kind = kind or next((name for name, w in WRITERS.items() if w.extension == extension), None)
        if extension and not kind:
            notes.append(
                f"No format ends in .{extension}, so this is G-set text. --to chooses one."
            )
    graph, kind = source.chosen_graph(arguments), kind or "gset"
    content = write_graph(graph, kind)
    if graph.custom_labels and not WRITERS[kind].keeps_labels:
        notes.append(f"{WRITERS[kind].title} numbers the vertices. --to csv keeps their labels.")
    source.describe(graph)
    terminal.warn(notes)
    if path:
        files.save(path, content)
    else:
        write_all(sys.stdout.buffer, content)
