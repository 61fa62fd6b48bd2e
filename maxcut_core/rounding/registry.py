"""Every rounding method by name: the built-in ones, then users' own."""

import logging
import re
import threading
from collections.abc import Callable
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.rounding.method import Method, own_method
from maxcut_core.rounding.own.adapter import check_usable, default_name
from maxcut_core.rounding.own.failures import USER_ERRORS, cause_of
from maxcut_core.rounding.own.plugins import Plugin, find_plugins

BASELINE = "RR"
DEFAULT_METHOD = "K-MeansNM"

# A name, a Method, a function (vectors, rng) -> sides, or a scikit-learn clusterer.
MethodLike = str | Method | Callable[..., Any] | Any

# Nothing that has a meaning in Markdown, HTML, a spreadsheet or a file name.
_NAME = re.compile(r"[^\W_][\w .,+()-]{0,39}")
_RESERVED = {name.casefold() for name in (*BUILT_IN, "all")}


def _after_loading(name: str) -> Any:
    def read(self: "_Registry", *arguments: Any) -> Any:
        self.load(warn=True)
        return getattr(dict, name)(self, *arguments)

    return read


class _Registry(dict[str, Method]):
    """A dict that loads the plug-ins when it is first listed, or lacks a name.

    So importing the package runs nobody's code, and neither does using a built-in method.
    """

    def __init__(self, *contents: Any) -> None:
        super().__init__(*contents)
        self._lock = threading.RLock()  # a plug-in reads and writes the registry while it loads
        self._problems: list[str] | None = None
        self._offered: list[Method] | None = None  # by the plug-in that is loading

    __contains__, __eq__, __iter__, __len__, __or__, __repr__, __reversed__ = map(
        _after_loading,
        ("__contains__", "__eq__", "__iter__", "__len__", "__or__", "__repr__", "__reversed__"),
    )
    copy, get, items, keys, values = map(_after_loading, ("copy", "get", "items", "keys", "values"))

    def __missing__(self, name: str) -> Method:
        if name not in self:
            raise KeyError(name)
        return self[name]

    def __reduce__(self) -> tuple:
        return dict, (self.copy(),)

    def known(self, name: str) -> Method | None:
        """In any letter case, among those registered so far."""
        folded = name.strip().casefold()
        return next((m for m in list(dict.values(self)) if m.name.casefold() == folded), None)

    def add(self, method: Method) -> None:
        """It replaces a method of that name, except that a plug-in replaces only its own."""
        with self._lock:
            old = self.known(method.name)
            if self._offered is not None:
                self._offered.append(method)
                if old and old not in self._offered:
                    return
            if old and old.name != method.name:
                del self[old.name]
            self[method.name] = method

    def load(self, warn: bool) -> list[str]:
        with self._lock:
            if self._problems is None:
                self._problems = []
                for plugin in find_plugins():
                    self._problems += self._load_plugin(plugin)
                for problem in self._problems if warn else ():
                    logging.getLogger(__name__).warning(problem)
            return list(self._problems)

    def _load_plugin(self, plugin: Plugin) -> list[str]:
        offered = self._offered = list[Method]()
        try:
            for name, code in plugin.load().items():
                register_method(name, code, version=plugin.version)
        except USER_ERRORS as error:
            for method in offered:  # it may need what the rest of the file would have defined
                if self.known(method.name) is method:
                    del self[method.name]
            cause = str(error) if isinstance(error, InputError) else f"{cause_of(error)}."
            return [f"{plugin.title} could not be loaded: {cause}"]
        finally:
            self._offered = None
        if not offered and plugin.is_file:  # a module that was imported before has registered
            return [f"{plugin.title} adds no method: it must call register_method."]
        return [
            f"{plugin.title} names a second {method.name}, which is left out."
            for method in offered
            if (kept := self.known(method.name))
            and kept not in offered
            and kept.pinned().version != method.pinned().version
        ]


METHODS = _Registry(BUILT_IN)


def plugin_problems() -> list[str]:
    """Load the plug-ins if that has not happened yet, and give a sentence for each that failed."""
    return METHODS.load(warn=False)


def register_method(
    name: str,
    method: Any,
    *,
    summary: str = "",
    randomised: bool | None = None,
    version: str = "",
) -> None:
    """Add your own rounding to METHODS, and so to the pages, the command and sweeps.

    Args:
        name: Up to 40 letters, digits, spaces and `-_.,+()`. It replaces a method of yours with
            that name, but never a built-in one.
        method: A function `(vectors, rng) -> sides`, which may instead yield successive sides; or
            a scikit-learn clusterer or pipeline that finds two clusters.
        summary: A sentence for the pages. By default, the first line of the function's docstring.
        randomised: False for a single run. By default it is true of functions, and of clusterers
            that have a `random_state`.
        version: Any text that you change when the method changes in a way that its code does not
            show, as when it reads a file. Sweeps keep versions apart.

    >>> from maxcut_core import solve
    >>> register_method("First axis", lambda vectors, rng: vectors[:, 0] < 0, randomised=False)
    >>> solve("K3,3", "First axis").cut
    9.0
    >>> del METHODS["First axis"]
    """
    if not (isinstance(name, str) and _NAME.fullmatch(name) and name == name.strip()):
        raise InputError(
            f"{name!r} cannot name a method. Begin with a letter or digit, and use up to 40 "
            "letters, digits, spaces and -_.,+()."
        )
    if name.casefold() in _RESERVED:
        raise InputError(f"The name {name} is taken by the package. Choose another.")
    check_usable(method)
    METHODS.add(own_method(name, method, summary, randomised, version))


def find_method(name: MethodLike) -> Method:
    """The method with this name, in any letter case. Text is only ever looked up, never run."""
    if isinstance(name, Method):
        return name
    if not isinstance(name, str):
        return _unregistered(name)
    if not METHODS.known(name):
        METHODS.load(warn=True)
    if method := METHODS.known(name):
        return method
    choices = f"Unknown method {name!r}. Choose from: {', '.join(METHODS)}."
    raise InputError(" ".join([choices, *plugin_problems()]))


def _unregistered(code: Any) -> Method:
    check_usable(code)
    name = default_name(code)
    return own_method(f"{name} (own)" if name.casefold() in _RESERVED else name, code)
