"""The best cut and the best bound within a time limit, and checks of other people's cuts."""

from maxcut_core.best.check import CheckedCut, check_cut
from maxcut_core.best.result import BestCut
from maxcut_core.best.solver import best_cut
from maxcut_core.best.tally import combined
from maxcut_core.best.warming import load_kernels
from maxcut_core.cuts import AmbiguousPartition, read_partition

__all__ = [
    "AmbiguousPartition",
    "BestCut",
    "CheckedCut",
    "best_cut",
    "check_cut",
    "combined",
    "load_kernels",
    "read_partition",
]
