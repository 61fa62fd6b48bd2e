"""Choose a solver, run it, and put its answer in one shape."""

import time

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.loading import GraphSource, load_graph
from maxcut_core.numerics.linalg import row_dots, unit_rows
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp.certificate import BOUND_SHARE
from maxcut_core.sdp.lowrank import solve_lowrank
from maxcut_core.sdp.rank import fewest_dimensions
from maxcut_core.sdp.relaxation import Relaxation, relative_gap
from maxcut_core.sdp.scs import refusal, solve_scs

SOLVERS = {"lowrank": solve_lowrank, "scs": solve_scs}
DEFAULT_TOL = 1e-4


def check_tolerance(tol: float) -> None:
    if not 0 < tol < 1:
        raise InputError(f"The tolerance must lie between 0 and 1, not {tol:g}.")


def relax(
    graph: GraphSource,
    *,
    solver: str = "lowrank",
    tol: float = DEFAULT_TOL,
    progress: Progress = silent,
) -> Relaxation:
    """Solve the semidefinite relaxation until (U − S)/(U − W₋) ≤ `tol`. No seed is involved.

    >>> relaxation = relax("triangle")
    >>> round(relaxation.value, 4), relaxation.rank, relaxation.certified
    (2.25, 2, True)
    """
    graph = load_graph(graph)
    if solver not in SOLVERS:
        raise InputError(f"Unknown solver {solver!r}. Choose from: {', '.join(SOLVERS)}.")
    check_tolerance(tol)
    if solver == "scs" and (reason := refusal(graph)):
        raise InputError(f"{reason} Use the lowrank solver.")
    if not graph.active.size:
        vectors = np.ones((graph.n, 1), dtype=np.float32)
        return Relaxation(graph, vectors, 0.0, 0.0, True, solver, 0, "converged", 0.0)

    started = time.perf_counter()
    rows, bound, iterations = SOLVERS[solver](graph, tol, progress)
    spare = (1 - BOUND_SHARE) / 2 * min(tol, DEFAULT_TOL) * (bound.value - graph.negative_weight)
    rows = fewest_dimensions(graph, rows, affordable_loss=spare / 5)
    vectors = np.zeros((graph.n, rows.shape[1]), dtype=np.float32)
    vectors[:, 0] = 1
    vectors[graph.active] = rows
    vectors.flags.writeable = False

    stored = unit_rows(vectors)
    value = graph.total_weight / 2 - float(row_dots(stored, graph.adjacency @ stored).sum()) / 4
    value = min(value, bound.value)  # they can be equal, up to rounding
    converged = relative_gap(value, bound.value, graph.negative_weight) <= tol
    return Relaxation(
        graph=graph,
        vectors=vectors,
        value=value,
        upper_bound=bound.value,
        certified=bound.certified,
        solver=solver,
        iterations=iterations,
        stopped="converged" if converged else "iteration limit",
        seconds=time.perf_counter() - started,
    )
