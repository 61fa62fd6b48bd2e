"""Goemans and Williamson's randomised rounding."""

from maxcut_core.rounding.descent import descend
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import opposite_pair
from maxcut_core.rounding.trajectory import Run


def random_hyperplanes(space: Space, runs: int, seed: int) -> list[Run]:
    """sign(v·r) for random unit vectors r, zero counting as +.

    Goemans and Williamson, "Improved approximation algorithms for maximum cut and satisfiability
    problems using semidefinite programming" (1995).
    """
    return descend(space, opposite_pair(space, runs, seed), update=None)
