"""How hard to work on a node before branching. This changes the speed, never the validity."""

import math
from dataclasses import dataclass, replace

from maxcut_core.exact.triangles.relaxation import RANK_STEP

# The very smallest graphs are treated as large ones, so that solving one loads every kernel.
_FEWEST_LIGHT_VERTICES, _MOST_LIGHT_VERTICES = 5, 105
_MOST_ROUNDS_PER_VERTEX = 2


@dataclass(frozen=True)
class Effort:
    """When to branch: if at the recent pace the gap would outlast `patience` more rounds.

    Pentagons are sought after `rounds_without_pentagons`.
    """

    fewest_rounds: int
    patience: int
    most_rounds: int
    rounds_without_pentagons: float = math.inf

    def is_spent(self, estimates: list[float], target: float, n: int) -> bool:
        if len(estimates) >= min(self.most_rounds, _MOST_ROUNDS_PER_VERTEX * n):
            return True
        if len(estimates) < self.fewest_rounds:
            return False
        back = max(1, len(estimates) // 3)
        pace = max(estimates[-1 - back] - estimates[-1], 0) / back
        return estimates[-1] - target > self.patience * pace


@dataclass(frozen=True)
class Plan:
    """In a strong plan the rank grows as needed, and nodes near the root get more rounds."""

    root: Effort
    others: Effort
    most_spread: float
    first_rank: int
    is_strong: bool

    def effort(self, depth: int) -> Effort:
        """The few nodes near the root decide an open graph's bound."""
        if not depth:
            return self.root
        if not self.is_strong:
            return self.others
        rounds = max(self.others.fewest_rounds, self.root.fewest_rounds // (depth + 1))
        return replace(self.others, fewest_rounds=rounds)


def plan_for(n: int) -> Plan:
    """Small graphs are proved soonest with many light nodes, large ones with a few strong ones."""
    if _FEWEST_LIGHT_VERTICES <= n <= _MOST_LIGHT_VERTICES:
        return Plan(Effort(10, 30, 600), Effort(2, 3, 40), 0.3, RANK_STEP, is_strong=False)
    root, others = Effort(max(n // 3, 10), n, 600, n // 16), Effort(max(n // 32, 3), 10, 100, 0)
    return Plan(root, others, 0.1, 2 * RANK_STEP, is_strong=True)
