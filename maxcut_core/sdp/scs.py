"""The textbook formulation through CVXPY and SCS: a cross-check for small graphs.

SCS is the splitting conic solver of O'Donoghue, Chu, Parikh and Boyd (2016).
"""

import warnings
from typing import Any

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.runtime.progress import Progress
from maxcut_core.sdp.certificate import Bound, Certifier

MOST_VERTICES = 200
_FINEST_ACCURACY = 1e-9
_ITERATIONS_PER_CALL = 500  # SCS cannot be interrupted, so it works in short stretches
_MOST_ITERATIONS = 20_000


def refusal(graph: Graph) -> str | None:
    """Why SCS will not take this graph, if it will not."""
    if graph.n <= MOST_VERTICES:
        return None
    return (
        f"SCS takes graphs of up to {MOST_VERTICES} vertices and this one has {graph.n:,}: it "
        "decomposes an n × n matrix at every iteration, which takes minutes at G-set size."
    )


def textbook_problem(graph: Graph) -> tuple[Any, Any]:
    """Minimise ⟨A, X⟩ over positive semidefinite X with unit diagonal; returns the problem, X."""
    import cvxpy  # takes a second, so only when chosen

    weights = graph.active_adjacency.toarray()
    products = cvxpy.Variable(weights.shape, PSD=True)
    cost = cvxpy.sum(cvxpy.multiply(weights / np.abs(weights).max(), products))
    return cvxpy.Problem(cvxpy.Minimize(cost), [cvxpy.diag(products) == 1]), products


def solve_scs(graph: Graph, tol: float, progress: Progress) -> tuple[np.ndarray, Bound, int]:
    """Unit rows for the active vertices, their bound, and the number of iterations."""
    problem, products = textbook_problem(graph)
    certifier = Certifier(graph, progress)
    accuracy, iterations = max(tol / 10, _FINEST_ACCURACY), 0
    while True:
        progress(f"Relaxing with SCS: iteration {iterations:,}")
        with warnings.catch_warnings():
            # Accuracy is judged by the certificate below.
            warnings.filterwarnings("ignore", "Solution may be inaccurate")
            problem.solve(solver="SCS", eps=accuracy, max_iters=_ITERATIONS_PER_CALL)
        iterations += problem.solver_stats.num_iters
        candidate = certifier.assess(_factor(products.value))
        bound = certifier.bound_within(candidate, tol)
        if problem.status == "optimal":
            accuracy /= 10
        if bound is None and (accuracy < _FINEST_ACCURACY or iterations >= _MOST_ITERATIONS):
            bound = certifier.best_bound(candidate)
        if bound is not None:
            return candidate.vectors, bound, iterations


def _factor(products: np.ndarray) -> np.ndarray:
    """V with VVᵀ ≈ X. SCS leaves slightly negative eigenvalues, on which Cholesky would fail."""
    values, axes = np.linalg.eigh(products)
    return unit_rows(axes[:, values > 0] * np.sqrt(values[values > 0]))
