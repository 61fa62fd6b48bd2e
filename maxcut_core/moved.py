"""Modules that have moved still import from their old paths, with a warning."""

import importlib
import sys
import warnings
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "best.assignments": "cuts",
    "best.clock": "runtime.clock",
    "best.partitions": "cuts",
    "best.partitions.entries": "cuts.entries",
    "best.partitions.objects": "cuts.objects",
    "best.partitions.tables": "cuts.tables",
    "comparison": "analysis.comparison",
    "compiled": "numerics.jit",
    "configuration": "runtime.configuration",
    "decoding": "text.decoding",
    "equal_time": "analysis.equal_time",
    "exports": "output.exports",
    "formatting": "text.formatting",
    "lesson": "analysis.lesson",
    "linalg": "numerics.linalg",
    "paths": "runtime.paths",
    "plots.annealing": "plots.search",
    "progress": "runtime.progress",
    "report": "output.report",
    "search.exact": "exact.enumeration",
    "simd": "numerics.simd",
    "snippet": "output.snippet",
    "spreadsheets": "text.spreadsheets",
}
_PREFIX = "maxcut_core."


def module(old: str) -> ModuleType:
    """The module that was at `old`. The warning blames the caller's caller."""
    new = _PREFIX + MOVED[old]
    warnings.warn(f"{_PREFIX}{old} is now {new}.", DeprecationWarning, stacklevel=3)
    return importlib.import_module(new)


class _OldPaths:
    """A finder and loader that makes an old path a second name for the very same module."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        moved = name.startswith(_PREFIX) and name.removeprefix(_PREFIX) in MOVED
        return ModuleSpec(name, self) if moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        sys.modules[stand_in.__name__] = module(stand_in.__name__.removeprefix(_PREFIX))


# First, or Python would load a second copy of a module from a moved package's new folder.
sys.meta_path.insert(0, _OldPaths())
