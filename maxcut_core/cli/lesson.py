"""`maxcut lesson`"""

import argparse
from pathlib import Path
from typing import Any

from maxcut_core.cli import files


def register(commands: Any) -> None:
    summary = "write the lesson and Play as one HTML file, which needs no network"
    parser = commands.add_parser("lesson", help=summary, description=summary)
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.html")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    from maxcut_core.offline.lesson import lesson_file  # other commands need no Plotly colours

    files.save(arguments.out, lesson_file().encode())
