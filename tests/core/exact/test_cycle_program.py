from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import highspy
import numpy as np
import psutil
import pytest
import scipy.sparse as sp
from scipy.optimize import linprog, milp

from maxcut_core.exact.cycles.program import Program, Start, dual_bound

TRIANGLE = Start(sp.csr_array(np.ones((1, 3))), np.array([2.0]))
LOWER, UPPER = np.zeros(3, dtype=bool), np.ones(3, dtype=bool)


def triangle_bound(weights=(3.0, 4.0, 5.0)):
    weights = np.array(weights)
    duals = Program(weights, LOWER, UPPER, TRIANGLE).run()[2]
    return dual_bound(weights, TRIANGLE.rows, TRIANGLE.limits, duals, LOWER, UPPER)[0]


def a_caller_can_solve(threads):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.addVar(0, 1)
    return highs.run() == highspy.HighsStatus.kOk


@pytest.mark.parametrize("threads", [0, 1, 3])
def test_we_and_a_caller_take_turns_on_one_thread(threads):
    def take_turns():
        for _ in range(2):
            assert triangle_bound() == pytest.approx(9)
            assert a_caller_can_solve(threads)
            assert linprog([-1], bounds=(0, 2)).fun == -2
            assert milp([-1], integrality=[1], bounds=(0, 2.5)).fun == -2
        triangle_bound()

    with ThreadPoolExecutor(1) as pool:
        pool.submit(take_turns).result()


def test_another_thread_keeps_its_scheduler():
    with ThreadPoolExecutor(1) as caller:
        assert caller.submit(a_caller_can_solve, 3).result()
        assert triangle_bound() == pytest.approx(9)
        assert not caller.submit(a_caller_can_solve, 2).result()  # it still has the one for 3
        caller.submit(triangle_bound).result()


def test_a_run_starts_no_threads_however_many_cores_there_are(monkeypatch):
    seen, run = [], highspy.Highs.run

    def threads():
        return {thread.id for thread in psutil.Process().threads()}

    def watched(highs):
        before = threads()
        run(highs)
        seen.append((highs.getOptions().threads, threads() - before))

    monkeypatch.setattr(highspy.Highs, "run", watched)
    triangle_bound()
    assert seen == [(1, set())]


@pytest.mark.parametrize("unit", [5e-324, 1e-320, 1e-308, 1e-300])
def test_tiny_weights_get_a_true_and_tight_bound(unit):
    for weights in ([3 * unit, 4 * unit, 5 * unit], [unit, 4 * unit, 5.0], [0, 0, unit]):
        optimum = sum(map(Fraction, weights[1:]))
        assert optimum <= triangle_bound(weights) <= optimum * Fraction(1 + 1e-9)
