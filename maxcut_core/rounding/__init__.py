"""From vectors to cuts: the paper's nine methods, Spectral and Squeeze."""

from maxcut_core.rounding.registry import METHODS
from maxcut_core.rounding.rounding import Rounding, round_vectors
from maxcut_core.rounding.trajectory import Positions, Run

__all__ = ["METHODS", "Positions", "Rounding", "Run", "round_vectors"]
