"""From vectors to cuts: the paper's nine methods and Spectral."""

from maxcut_core.rounding.registry import METHODS
from maxcut_core.rounding.rounding import Rounding, round_vectors
from maxcut_core.rounding.trajectory import Run

__all__ = ["METHODS", "Rounding", "Run", "round_vectors"]
