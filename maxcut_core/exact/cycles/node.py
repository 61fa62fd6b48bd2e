"""A node of the branch and cut with odd cycles: the cuts in which some edges are fixed."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import scipy.sparse as sp

from maxcut_core.exact.cycles.program import Program, Start, dual_bound
from maxcut_core.exact.cycles.separation import Separator
from maxcut_core.exact.cycles.sides import implied, rounded
from maxcut_core.exact.record import Record

# Branch when the last rounds' progress would need more rounds than this to close the gap.
_PATIENCE = 10
_ROOT_PATIENCE = 500
_ROUNDS_COMPARED = 3
_SOLVER_BYTES = 500_000  # of an empty HiGHS instance
_SOLVER_BYTES_PER_ENTRY = 300


@dataclass(frozen=True)
class CycleNode:
    """The cuts with lower ≤ x ≤ upper. A visit is one run of the solver, then new inequalities.

    `program` is the solver at work, or where a new one starts. `history` has each round's bound.
    """

    record: Record
    separator: Separator
    rounding: bool
    bound: float
    lower: np.ndarray
    upper: np.ndarray
    program: Program | Start
    history: tuple[float, ...] = ()

    @property
    def nbytes(self) -> int:
        entries = self.program.rows.nnz + len(self.lower)
        if isinstance(self.program, Start):
            return 16 * entries
        return _SOLVER_BYTES + _SOLVER_BYTES_PER_ENTRY * entries

    def visit(self, should_stop: Callable[[], bool]) -> list["CycleNode"]:
        record, program, weights = self.record, self.program, self.record.graph.weights
        if isinstance(program, Start):
            program = Program(weights, self.lower, self.upper, program)
        node = replace(self, program=program)
        while True:
            done, x, duals = program.run()
            rows, limits = program.rows, program.limits
            value, reduced = dual_bound(weights, rows, limits, duals, self.lower, self.upper)
            node = replace(node, bound=min(node.bound, value))
            if done and self.rounding and not record.rules_out(value):
                record.offer_cut(rounded(record.graph, x))
            if record.rules_out(node.bound):
                return []
            if not done:
                return [node]
            node = replace(node, history=(*node.history[-_ROUNDS_COMPARED:], value))
            new_rows, new_limits = self.separator.violated(x, should_stop)
            if node._has_stalled() or not (len(new_limits) or should_stop()):
                loads = np.abs(weights) + np.abs(duals) @ abs(rows)
                program.drop_idle(x, rounds=1)
                parent = replace(node, program=program.start(), history=())
                return parent._children(value, reduced, loads * (1e-6 + x * (1 - x)))
            program.drop_idle(x)
            program.add(new_rows, new_limits)
            if self._is_root or should_stop():  # the root's progress is the record's
                return [node]

    @property
    def _is_root(self) -> bool:
        return bool((self.lower != self.upper).all())

    def _has_stalled(self) -> bool:
        if len(self.history) <= _ROUNDS_COMPARED:
            return False
        pace = (self.history[0] - self.history[-1]) / _ROUNDS_COMPARED
        patience = _ROOT_PATIENCE if self._is_root else _PATIENCE
        return not self.history[-1] - self.record.target < patience * pace

    def _children(self, value: float, reduced: np.ndarray, scores: np.ndarray) -> list["CycleNode"]:
        """Fix the edges whose worse end is ruled out, then split on the best-scoring free one."""
        decided = (self.lower != self.upper) & (value - np.abs(reduced) < self.record.target)
        children = []
        for node in self._fixing(decided, reduced[decided] > 0):
            edge = np.where(node.lower != node.upper, scores, -1).argmax(axis=0, keepdims=True)
            children += node._fixing(edge, False) + node._fixing(edge, True)
        return children

    def _fixing(self, edges: np.ndarray, cut: np.ndarray | bool) -> list["CycleNode"]:
        """This node with more edges fixed. Nothing if no cut is left, or one, which is offered."""
        lower, upper = self.lower.copy(), self.upper.copy()
        lower[edges] = upper[edges] = cut
        if (closure := implied(self.record.graph, lower, upper)) is None:
            return []
        lower, upper, side = closure
        if (lower == upper).all():
            self.record.offer_cut(side)
            return []
        return [replace(self, lower=lower, upper=upper)]


def cycle_root(record: Record, seed: int = 0, rounding: bool = True) -> CycleNode:
    """All cuts of the record's graph. Without `rounding`, only leaves offer cuts."""
    m = record.graph.m
    separator = Separator(record.graph, np.random.default_rng(seed))
    lower, upper = np.zeros(m, dtype=bool), np.ones(m, dtype=bool)
    start = Start(sp.csr_array((0, m)), np.empty(0))
    return CycleNode(record, separator, rounding, record.bound, lower, upper, start)
