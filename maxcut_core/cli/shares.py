"""`maxcut shares`"""

import argparse
import time
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.store import files, shares


def register(commands: Any) -> None:
    parser = commands.add_parser("shares", help="list or remove the graphs that visitors shared")
    parser.set_defaults(run=_list)
    actions = parser.add_subparsers(metavar="ACTION")
    actions.add_parser("list", help="oldest first (the default)")
    removal = actions.add_parser("remove", help="their links stop working")
    removal.add_argument("ids", nargs="+", metavar="ID")
    removal.set_defaults(run=_remove)


def _list(arguments: argparse.Namespace) -> None:
    listed = shares.listing()
    for path, size, modified in listed:
        try:
            graph = shares.load(path.stem)
            what = f"{graph.name!r}, {graph.n:,} vertices, {graph.m:,} edges"
        except InputError as error:
            what = str(error)
        day = time.strftime("%Y-%m-%d", time.localtime(modified))
        print(f"{path.stem}  {day}  {size // 1024:>7,} kB  {what}")
    if not listed:
        print(f"No graph is shared in {files.home()}.")


def _remove(arguments: argparse.Namespace) -> None:
    identifiers = dict.fromkeys(each.removeprefix("shared-") for each in arguments.ids)
    for identifier in identifiers:
        try:
            shares.check_exists(identifier)
        except InputError:
            raise InputError(
                f"No shared graph has the id {identifier!r}. None was removed."
            ) from None
    for identifier in identifiers:
        shares.remove(identifier)
