"""Choose a solver, run it, and put its answer in one shape."""

import math
import time
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.dominance import sum_downwards, sum_upwards
from maxcut_core.graphs.loading import GraphSource, load_graph
from maxcut_core.graphs.parts import part
from maxcut_core.numerics.linalg import row_dots, unit_rows
from maxcut_core.numerics.sums import SMALLEST_FLOAT, exponent_of, near_one
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp.certificate import BOUND_SHARE, Bound
from maxcut_core.sdp.lowrank import solve_lowrank
from maxcut_core.sdp.rank import fewest_dimensions
from maxcut_core.sdp.relaxation import Relaxation, relative_gap
from maxcut_core.sdp.scs import refusal, solve_scs
from maxcut_core.sdp.ties import contract

SOLVERS = {"lowrank": solve_lowrank, "scs": solve_scs}
DEFAULT_TOL = 1e-4
# The share of the tolerance that merging tied vertices may use: half of what the bound leaves.
_TIES_SHARE = (1 - BOUND_SHARE) / 2
# Weights that are all below 2 to this power are scaled up, as their products would underflow.
_LEAST_EXPONENT = -100


class _Solved(NamedTuple):
    vectors: np.ndarray
    value: float
    bound: Bound
    iterations: int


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
    """Solve the semidefinite relaxation of Goemans and Williamson (1995). No seed is involved.

    Args:
        graph: Whatever `load_graph` takes.
        solver: "lowrank" (the mixing method), or "scs" for a cross-check on a small graph.
        tol: It stops when (U − S)/(U − W₋) is no larger. Where a few weights dwarf the rest, the
            total |weight| of the rest takes the place of U − W₋.
        progress: Called often with a line of text. Raising from it cancels the work.

    Returns:
        A unit vector for each vertex, their value S, and a bound U on every cut.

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

    started = time.perf_counter()
    solve = _solve_with_dominant_edges if graph.dominant.size else _solve
    vectors, value, bound, iterations = solve(graph, solver, tol, progress)
    vectors.flags.writeable = False
    value = min(value, bound.value)  # they can be equal, up to rounding
    # Among the very smallest floats, one step is more than any tolerance.
    converged = relative_gap(value + 2 * SMALLEST_FLOAT, bound.value, graph) <= tol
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


def _solve(
    graph: Graph, solver: str, tol: float, progress: Progress, light_share: float = 1.0
) -> _Solved:
    """`light_share` is the share of the graph's weight that the tolerance is meant for."""
    if not graph.active.size:
        return _Solved(np.ones((graph.n, 1), dtype=np.float32), 0.0, Bound(0.0, True), 0)
    if (exponent := exponent_of(graph.weights)) < _LEAST_EXPONENT:
        magnified = part(graph.n, graph.u, graph.v, near_one(graph.weights))
        return _scaled_back(_solve(magnified, solver, tol, progress, light_share), exponent)
    rows, bound, iterations = SOLVERS[solver](graph, tol * light_share, progress)
    spare = (1 - BOUND_SHARE) / 2 * min(tol, DEFAULT_TOL) * (bound.value - graph.negative_weight)
    rows = fewest_dimensions(graph, rows, affordable_loss=light_share * spare / 5)
    vectors = np.zeros((graph.n, rows.shape[1]), dtype=np.float32)
    vectors[:, 0] = 1
    vectors[graph.active] = rows
    stored = unit_rows(vectors)
    value = graph.total_weight / 2 - float(row_dots(stored, graph.adjacency @ stored).sum()) / 4
    return _Solved(vectors, value, bound, iterations)


def _scaled_back(solved: _Solved, exponent: int) -> _Solved:
    """Times 2 to the `exponent`. Where that loses digits, the value goes down and the bound up."""
    value, ceiling = math.ldexp(solved.value, exponent), math.ldexp(solved.bound.value, exponent)
    if math.ldexp(value, -exponent) > solved.value:
        value -= SMALLEST_FLOAT
    if math.ldexp(ceiling, -exponent) < solved.bound.value:
        ceiling += SMALLEST_FLOAT
    return solved._replace(value=value, bound=Bound(ceiling, solved.bound.certified))


def _solve_with_dominant_edges(
    graph: Graph, solver: str, tol: float, progress: Progress
) -> _Solved:
    """Merge the vertices that they tie, and tighten the tolerance for any that remain."""
    light = graph.light_total
    ties = contract(graph, affordable=_TIES_SHARE * tol * light)
    if ties is None:
        return _solve(graph, solver, tol, progress, light / np.abs(graph.weights).sum())
    merged = _solve(ties.graph, solver, tol, progress, light / (light + ties.dominant_left))
    vectors = merged.vectors[ties.groups] * ties.signs[:, None].astype(np.float32)
    ceiling = sum_upwards([*ties.offsets, merged.bound.value, ties.excess])
    bound = Bound(ceiling, merged.bound.certified)
    if ceiling >= graph.positive_weight:
        bound = Bound(graph.positive_weight, certified=True)
    value = sum_downwards([*ties.offsets, merged.value])
    return _Solved(vectors, value, bound, merged.iterations)
