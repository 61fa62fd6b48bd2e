"""A hash of what a method does, which is the same in every process.

It follows the method's code, parameters, closures and the globals that it names, through all of
the user's own files. An installed library counts by its version and the one file concerned.
"""

import hashlib
import pickle
import site
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import numpy as np

_PLAIN = (type(None), bool, int, float, complex, str, bytes, np.generic, range)
_DEEPEST = 150  # well within Python's limit of recursion
_LIBRARY_FOLDERS = (
    sysconfig.get_path("stdlib"),
    *site.getsitepackages(),
    site.getusersitepackages(),
    str(Path(__file__).parents[2]),  # this package, also in a checkout
)


@cache
def is_library_file(file: str) -> bool:
    path = Path(file).resolve()
    return any(path.is_relative_to(Path(folder).resolve()) for folder in _LIBRARY_FOLDERS)


class Inspection:
    """`version` is the hash. `own_modules` are those of the user's files that `thing` reaches."""

    def __init__(self, thing: Any) -> None:
        self.own_modules: set[ModuleType] = set()
        # By id: a number, and the object itself, which keeps its id from being reused.
        self._seen: dict[int, tuple[int, Any]] = {}
        self.version = hashlib.sha256(self._describe(thing, 0).encode()).hexdigest()[:12]

    def _describe(self, thing: Any, depth: int) -> str:
        if isinstance(thing, _PLAIN):
            return ascii(thing)
        if depth > _DEEPEST:
            return "…"
        # Whether equal tuples are one object, and the order of a set, vary by process.
        if isinstance(thing, tuple | set | frozenset):
            parts = [self._describe(part, depth + 1) for part in thing]
            return f"({','.join(parts if isinstance(thing, tuple) else sorted(parts))})"
        if id(thing) in self._seen:
            return f"#{self._seen[id(thing)][0]}"
        self._seen[id(thing)] = len(self._seen), thing
        return self._describe(tuple(self._parts(thing)), depth)

    def _parts(self, thing: Any) -> tuple | list:
        if isinstance(thing, list | dict):
            return list(thing.items()) if isinstance(thing, dict) else thing
        if isinstance(thing, np.ndarray) and not thing.dtype.hasobject:
            return thing.shape, str(thing.dtype), hashlib.sha256(thing.tobytes()).hexdigest()
        if isinstance(thing, ModuleType):
            if self._is_library(thing.__name__):
                return _library_version(thing.__name__)
            return [item for item in vars(thing).items() if not item[0].startswith("__")]
        if isinstance(thing, FunctionType):
            return self._function_parts(thing)
        if isinstance(thing, CodeType):
            return thing.co_code, thing.co_names, thing.co_consts
        if isinstance(thing, type):
            return self._class_parts(thing)
        return _object_parts(thing)

    def _function_parts(self, function: FunctionType) -> tuple:
        cells = []
        for cell in function.__closure__ or ():
            with suppress(ValueError):  # not assigned yet
                cells.append(cell.cell_contents)
        own = function.__code__, function.__defaults__, function.__kwdefaults__, cells
        if self._is_library(module := function.__globals__.get("__name__", "")):
            return _library_version(module), function.__qualname__, cells
        names = sorted(set(_names_in(function.__code__)))
        used = {name: function.__globals__[name] for name in names if name in function.__globals__}
        return *own, used

    def _class_parts(self, kind: type) -> tuple:
        if self._is_library(kind.__module__):
            return _library_version(kind.__module__), kind.__qualname__
        members = {
            name: member
            for name, member in vars(kind).items()
            if isinstance(member, FunctionType) or not name.startswith(("__", "_abc_"))
        }
        return kind.__bases__, members

    def _is_library(self, name: str) -> bool:
        module = sys.modules.get(name)
        if module is None or name == "__main__":
            return False
        file = getattr(module, "__file__", None)
        if file is None or is_library_file(file):
            return True
        self.own_modules.add(module)
        return False


def _object_parts(thing: Any) -> tuple:
    if isinstance(thing, partial):
        return thing.func, thing.args, thing.keywords
    if isinstance(thing, MethodType):
        return thing.__func__, thing.__self__
    if isinstance(thing, property):
        return (thing.fget,)
    if hasattr(thing, "__wrapped__"):  # cached, compiled or static
        return (thing.__wrapped__,)
    if getattr(thing, "__dict__", None) and type(thing).__module__ != "logging":
        return type(thing), vars(thing)
    try:
        return type(thing), pickle.dumps(thing)
    except Exception:  # a lock or an open file, which says nothing about the method
        return (type(thing),)


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)


def _library_version(name: str) -> tuple[str, str, str]:
    package = sys.modules.get(name.partition(".")[0])
    content = b""
    if file := getattr(sys.modules.get(name), "__file__", None):
        with suppress(OSError):
            content = Path(file).read_bytes()
    return name, str(getattr(package, "__version__", "")), hashlib.sha256(content).hexdigest()
