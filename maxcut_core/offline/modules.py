"""The ES modules in `web/` as one script, with no build step.

The script holds each module's text, and makes a blob of it whose imports name the earlier blobs.
So the modules keep their own scopes, and load from a file on disk as they do from a server.
"""

import json
import posixpath
import re
from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable
from typing import Any

from maxcut_core.plots import style
from maxcut_core.rounding.built_in import BUILT_IN

_WEB = resources.files("maxcut_core").joinpath("web")
_IMPORT = re.compile(r'^((?:import|export)\b[^;"]*?\bfrom )"(\.[^"]+)";', re.M)
_LOADER = r"""
const addresses = {};
for (const [path, text] of MODULES) {
  const linked = text.replace(/"module:([^"]+)"/g, (_, other) => JSON.stringify(addresses[other]));
  const named = `${linked}\n//# sourceURL=${path}`;
  addresses[path] = URL.createObjectURL(new Blob([named], { type: "text/javascript" }));
}
const { startInFile, startOnPage } = await import(addresses["start.js"]);
const { mount } = await import(addresses[MODULES.at(-1)[0]]);
"""
_COLOURS = {
    "ink": style.INK,
    "muted": style.MUTED,
    "faint": style.FAINT,
    "grid": style.GRID,
    "paper": style.PAPER,
    "accent": style.ACCENT,
    "alert": style.ALERT,
    "side-a": style.SIDE_COLOURS[0],
    "side-b": style.SIDE_COLOURS[1],
}


@cache
def script(entry: str) -> str:
    """A module's text that defines the `mount` of `entry`, `startOnPage` and `startInFile`."""
    modules: dict[str, str] = {}
    for path in ("start.js", entry):
        _add(path, modules, ())
    return f"const MODULES = {as_script(list(modules.items()))};{_LOADER}"


@cache
def styles() -> str:
    """The figures' own colours as variables, for both themes, and every style sheet in `web/`."""
    colours = _COLOURS | {name.lower(): style.method_colour(name) for name in BUILT_IN}
    light = "".join(f"--{name}:{colour};" for name, colour in colours.items())
    dark = "".join(f"--{name}:{style.DARK[colour]};" for name, colour in colours.items())
    return f".mc-app{{{light}}}\n.mc-app[data-theme=dark]{{{dark}}}\n{_sheets(_WEB)}"


def as_script(value: Any) -> str:
    """JSON that is safe inside a script element, whatever text it holds."""
    text = json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return text.replace("<", "\\u003c")


def _add(path: str, modules: dict[str, str], importers: tuple[str, ...]) -> None:
    """After all that it imports."""
    if path in importers:
        raise ImportError(f"These modules import each other: {', '.join(importers)}.")
    if path in modules:
        return

    def linked(statement: re.Match[str]) -> str:
        other = posixpath.normpath(posixpath.join(posixpath.dirname(path), statement[2]))
        _add(other, modules, (*importers, path))
        return f'{statement[1]}"module:{other}";'

    modules[path] = _IMPORT.sub(linked, _WEB.joinpath(path).read_text("utf-8"))


def _sheets(folder: Traversable) -> str:
    """Those of `parts` first, so that an app's own can override them."""
    entries = sorted(folder.iterdir(), key=lambda each: (each.name != "parts", each.name))
    return "".join(
        _sheets(each) if each.is_dir() else each.read_text("utf-8")
        for each in entries
        if each.is_dir() or each.name.endswith(".css")
    )
