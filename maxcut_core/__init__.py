"""Max-Cut by semidefinite relaxation, rounded with hyperplanes or by clustering."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from maxcut_core import moved

if TYPE_CHECKING:
    from maxcut_core.best import BestCut, CheckedCut, best_cut, check_cut
    from maxcut_core.errors import InputError
    from maxcut_core.graphs import Graph, load_graph
    from maxcut_core.graphs.writing import write_graph
    from maxcut_core.output.exports import export
    from maxcut_core.rounding import METHODS, register_method
    from maxcut_core.sdp import Relaxation, relax
    from maxcut_core.solution import Solution, solve
    from maxcut_core.version import __version__

__all__ = [
    "METHODS",
    "BestCut",
    "CheckedCut",
    "Graph",
    "InputError",
    "Relaxation",
    "Solution",
    "__version__",
    "best_cut",
    "check_cut",
    "export",
    "load_graph",
    "register_method",
    "relax",
    "solve",
    "write_graph",
]

# Each is imported when first used, so that the dashboard can listen before Numba has loaded.
_MODULES = {
    "BestCut": "best",
    "CheckedCut": "best",
    "Graph": "graphs",
    "InputError": "errors",
    "METHODS": "rounding",
    "Relaxation": "sdp",
    "Solution": "solution",
    "__version__": "version",
    "best_cut": "best",
    "check_cut": "best",
    "export": "output.exports",
    "load_graph": "graphs",
    "register_method": "rounding",
    "relax": "sdp",
    "solve": "solution",
    "write_graph": "graphs.writing",
}


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        globals()[name] = getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
        return globals()[name]
    if name in moved.MOVED:
        return moved.module(name)
    if name.isidentifier() and not name.startswith("_") and find_spec(f"{__name__}.{name}"):
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
