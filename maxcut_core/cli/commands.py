"""Choose the command, run it, and turn its failure into a message and a status."""

import argparse
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from maxcut_core.cli import (
    app,
    best,
    catalog,
    check,
    claims,
    graph,
    lesson,
    shares,
    solve,
    sweep,
    terminal,
)
from maxcut_core.errors import InputError
from maxcut_core.messages import flags
from maxcut_core.runtime import configuration, saving
from maxcut_core.version import __version__


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")


def run(argv: Sequence[str] | None) -> int:
    terminal.tolerate_any_encoding()
    words = list(sys.argv[1:] if argv is None else argv)
    parser = _Parser(prog="maxcut", description="Max-Cut by relaxation and rounding.")
    parser.add_argument("--version", action="version", version=f"maxcut {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (best, check, solve, sweep, claims, graph, catalog, lesson, app, shares):
        module.register(commands)
    try:
        arguments, extra = parser.parse_known_args(words)
        if extra and arguments.run is not app.run:
            parser.error(f"unrecognised arguments: {' '.join(extra)}")
        arguments.extra = extra
        configuration.check()
        try:
            status = arguments.run(arguments)
        finally:
            sys.stdout.flush()
    except InputError as error:
        print(f"maxcut: {error.message.spelled(flags)}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        _discard_output()
        return 0
    except OSError as error:
        if error.errno not in saving.NO_ROOM:
            raise
        _discard_output()
        print(f"maxcut: Cannot write the output: {error.strerror}.", file=sys.stderr)
        return 2
    return status or 0


def _discard_output() -> None:
    """Or Python would try to write the rest as it exits, and fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
