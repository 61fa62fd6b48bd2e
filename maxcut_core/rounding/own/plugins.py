"""Load the code that the operator chose: the files in MAXCUT_PLUGINS, and entry points.

This is the only place where the package runs code from a file. Nothing that a visitor sends
reaches it.
"""

import os
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from importlib import metadata
from pathlib import Path
from types import ModuleType
from typing import Any

from maxcut_core.errors import InputError

VARIABLE = "MAXCUT_PLUGINS"
ENTRY_POINTS = "maxcut.methods"


@dataclass(frozen=True)
class Plugin:
    """`load` runs its code, and gives the methods that it leaves to the caller to register."""

    title: str
    load: Callable[[], dict[str, Any]]
    is_file: bool = False
    version: str = ""


def find_plugins() -> Iterator[Plugin]:
    listed = filter(None, map(str.strip, os.environ.get(VARIABLE, "").split(os.pathsep)))
    # Path.expanduser would raise for an unknown user.
    paths = dict.fromkeys(Path(os.path.expanduser(text)).absolute() for text in listed)  # noqa: PTH111
    for number, path in enumerate(paths):
        title = f"The plug-in {path.name} in {VARIABLE}"
        yield Plugin(title, partial(_run_file, path, number), is_file=True)
    for entry in sorted(metadata.entry_points(group=ENTRY_POINTS), key=lambda entry: entry.name):
        title, load = f"The plug-in {entry.name} ({entry.value})", partial(_import_entry, entry)
        yield Plugin(title, load, version=entry.dist.version if entry.dist else "")


def _run_file(path: Path, number: int) -> dict[str, Any]:
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{error.strerror}.") from None
    # Under a name of its own, so that a file called random.py hides nothing.
    module = sys.modules[f"maxcut_plugin_{number}"] = ModuleType(f"maxcut_plugin_{number}")
    module.__file__ = str(path)
    if str(path.parent) not in sys.path:  # like a script, it may import the files beside it
        sys.path.append(str(path.parent))
    exec(compile(source, path, "exec", dont_inherit=True), vars(module))
    return {}


def _import_entry(entry: metadata.EntryPoint) -> dict[str, Any]:
    found = entry.load()
    return {} if isinstance(found, ModuleType) else {entry.name: found}
