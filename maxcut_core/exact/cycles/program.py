"""A node's linear program in HiGHS, and the bound that its dual values prove."""

import time
from dataclasses import dataclass

import highspy
import numpy as np
import scipy.sparse as sp

from maxcut_core.exact.margins import unit_for

_SECONDS_PER_RUN = 0.03
_FEWEST_ITERATIONS = 50
_IDLE_ROUNDS = 3  # a row is dropped after being slack so many times running
_SLACK = 1e-6
# Older releases call it global, but there too each thread has its own scheduler.
_drop_scheduler = getattr(highspy.Highs, "resetThreadScheduler", highspy.Highs.resetGlobalScheduler)


@dataclass(frozen=True)
class Start:
    """The inequalities rows @ x ≤ limits, and a basis to go on from."""

    rows: sp.csr_array
    limits: np.ndarray
    basis: highspy.HighsBasis | None = None


def dual_bound(
    weights: np.ndarray,
    rows: sp.csr_array,
    limits: np.ndarray,
    duals: np.ndarray,
    lower: np.ndarray,
    upper: np.ndarray,
) -> tuple[float, np.ndarray]:
    """A bound on weights @ x within the rows and lower ≤ x ≤ upper, and the reduced weights r.

    For any y ≥ 0, w·x ≤ y·limits + r·x with r = w − y·rows, so the solver's tolerances play no
    part. The margin also covers the bound less |r_e|, which holds with x_e at its worse end.
    """
    y = np.where(np.isfinite(duals) & (duals > 0), duals, 0)
    reduced = weights - y @ rows
    value = (y * limits).sum() + np.maximum(reduced * lower, reduced * upper).sum()
    size = np.abs(weights).sum() + (y @ abs(rows)).sum() + (y * limits).sum()
    margin = 4 * np.finfo(float).eps * (len(y) + len(weights) + 2) * size
    return float(value + margin), reduced


def _run_alone(highs: highspy.Highs) -> None:
    """Run, and leave no scheduler behind, as highspy does in the threads that it starts.

    On Windows, a thread that ends with one can deadlock. HiGHS also refuses to run under a
    scheduler for another number of threads, be it a caller's for our run or ours for theirs.
    """
    _drop_scheduler(False)
    try:
        highs.run()
    finally:
        _drop_scheduler(False)


class Program:
    """Maximise weights @ x over lower ≤ x ≤ upper and a changing set of rows."""

    def __init__(
        self, weights: np.ndarray, lower: np.ndarray, upper: np.ndarray, start: Start
    ) -> None:
        m = len(weights)
        self._unit = unit_for(np.abs(weights).mean(), 0)
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("presolve", "off")
        self._highs.setOptionValue("threads", 1)
        self._highs.addVars(m, lower.astype(float), upper.astype(float))
        self._highs.changeColsCost(m, np.arange(m), -weights / self._unit)
        self.rows, self.limits = sp.csr_array((0, m)), np.empty(0)
        self._idle, self._iterations = np.empty(0, dtype=int), 4 * _FEWEST_ITERATIONS
        self.add(start.rows, start.limits)
        if start.basis is not None:
            self._highs.setBasis(start.basis)

    def add(self, rows: sp.csr_array, limits: np.ndarray) -> None:
        count, unlimited = len(limits), np.full(len(limits), -np.inf)
        self._highs.addRows(
            count, unlimited, limits, rows.nnz, rows.indptr[:-1], rows.indices, rows.data
        )
        self.rows = sp.vstack([self.rows, rows], format="csr")
        self.limits = np.concatenate([self.limits, limits])
        self._idle = np.concatenate([self._idle, np.zeros(count, dtype=int)])

    def run(self) -> tuple[bool, np.ndarray, np.ndarray]:
        """Pivot for a moment. Returns whether the solver is done, x, and the rows' dual values."""
        self._highs.setOptionValue("simplex_iteration_limit", self._iterations)
        started = time.thread_time()
        _run_alone(self._highs)
        done = self._highs.getModelStatus() != highspy.HighsModelStatus.kIterationLimit
        if not done:
            pace = _SECONDS_PER_RUN / max(time.thread_time() - started, _SECONDS_PER_RUN / 2)
            self._iterations = max(int(self._iterations * pace), _FEWEST_ITERATIONS)
        solution = self._highs.getSolution()
        x, duals = np.array(solution.col_value), -self._unit * np.array(solution.row_dual)
        if (len(duals), len(x)) != self.rows.shape:  # the solver failed, so branching must decide
            return True, np.full(self.rows.shape[1], 0.5), np.zeros(len(self.limits))
        return done, np.nan_to_num(x).clip(0, 1), duals

    def drop_idle(self, x: np.ndarray, rounds: int = _IDLE_ROUNDS) -> None:
        self._idle = np.where(self.rows @ x < self.limits - _SLACK, self._idle + 1, 0)
        kept = self._idle < rounds
        self._highs.deleteRows(int((~kept).sum()), np.flatnonzero(~kept))
        self.rows, self.limits, self._idle = self.rows[kept], self.limits[kept], self._idle[kept]

    def start(self) -> Start:
        basis = self._highs.getBasis()
        return Start(self.rows, self.limits, basis if basis.valid else None)
