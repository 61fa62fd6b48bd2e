"""`maxcut claims`"""

import argparse
import sys
from pathlib import Path
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.runtime.saving import write_all


def register(commands: Any) -> None:
    summary = "test the paper's claims on a sweep, and summarise it, in Markdown"
    parser = commands.add_parser("claims", help=summary, description=summary)
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE.csv", help="default: the stored results"
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    from maxcut_core.experiments import reproduction, table  # pandas is slow to import

    try:
        results = (
            table.read_sweep(arguments.file.read_bytes()) if arguments.file else table.stored()
        )
    except OSError as error:
        raise InputError(f"Cannot read {error.filename}: {error.strerror}.") from None
    write_all(sys.stdout.buffer, reproduction.markdown_report(results).encode())
