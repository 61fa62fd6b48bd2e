"""Max-Cut by semidefinite relaxation, rounded with hyperplanes or by clustering."""

from maxcut_core.best import BestCut, CheckedCut, best_cut, check_cut
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.graphs.writing import write_graph
from maxcut_core.moved import moved_attribute as __getattr__  # noqa: F401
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
