"""From vectors to cuts: the paper's nine methods, Spectral, Squeeze and users' own."""

from maxcut_core.rounding.registry import METHODS, register_method
from maxcut_core.rounding.rounding import Rounding, round_vectors
from maxcut_core.rounding.trajectory import Positions, Run

__all__ = ["METHODS", "Positions", "Rounding", "Run", "register_method", "round_vectors"]
