"""The whole pipeline: graph → relaxation → rounding → polish → cut."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from maxcut_core import measures
from maxcut_core.best.verdict import proved_ceiling, proves_optimal
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.loading import GraphSource
from maxcut_core.rounding import Rounding, Run, round_vectors
from maxcut_core.rounding.registry import DEFAULT_METHOD, MethodLike, find_method
from maxcut_core.rounding.rounding import DEFAULT_RUNS, check_runs_and_seed
from maxcut_core.runtime.progress import Progress, silent, work_clock
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.sdp.solvers import DEFAULT_TOL
from maxcut_core.search.annealing import Budget, Watch, anneal
from maxcut_core.search.walk import adaptive_walk

POLISHES = ("none", "walk", "anneal")


@dataclass(frozen=True, eq=False)
class Solution:
    """A method's best cut, as `solve` returns it.

    Attributes:
        rounding: The method's runs before the polish, with the relaxation that they rounded.
        polish: "none", "walk" or "anneal".
        cut: The largest of `run_cuts` or what annealing made of them, and at least 0 (the empty
            cut).
        side: A boolean for each vertex. `side_labels` names one of the two sides.
        run_cuts: Each run's best cut after the polish. Annealing pools the runs, so these are then
            the walked cuts that it started from.
        seconds: The time for rounding and polish, without the relaxation.

    >>> solution = solve("K3,3")
    >>> solution.cut, solution.upper_bound, solution.optimal, len(solution.side_labels)
    (9.0, 9.0, True, 3)
    """

    rounding: Rounding
    polish: str
    cut: float
    side: np.ndarray = field(repr=False)
    run_cuts: np.ndarray = field(repr=False)
    seconds: float

    @property
    def method(self) -> str:
        return self.rounding.method

    @property
    def runs(self) -> tuple[Run, ...]:
        return self.rounding.runs

    @property
    def relaxation(self) -> Relaxation:
        return self.rounding.relaxation

    @property
    def graph(self) -> Graph:
        return self.relaxation.graph

    @property
    def upper_bound(self) -> float:
        """The relaxation's bound on every cut: proved if `relaxation.certified`."""
        return self.relaxation.upper_bound

    @property
    def alpha(self) -> float | None:
        """The paper's guarantee 1 − (U − f)/(f − W₋), or None where f = W₋."""
        return measures.alpha(self.relaxation, self.cut)

    @property
    def optimal(self) -> bool:
        """Whether the bound proves that no cut is larger."""
        return proves_optimal(self.relaxation, self.cut, self.side)

    @property
    def side_labels(self) -> list[str]:
        """The labels of the vertices on one side of the cut."""
        return self.graph.labels_on(self.side)

    @property
    def side_nodes(self) -> list[Hashable]:
        """The same side as the caller's own nodes: NetworkX's, or an array's rows from 0."""
        return self.graph.nodes_on(self.side)


def solve(
    graph: GraphSource | Relaxation,
    method: MethodLike = DEFAULT_METHOD,
    *,
    runs: int = DEFAULT_RUNS,
    seed: int = 0,
    polish: str = "none",
    time_limit: float | None = None,
    sweeps: int | None = None,
    threads: int | None = None,
    solver: str = "lowrank",
    tol: float = DEFAULT_TOL,
    progress: Progress = silent,
    **options: Any,
) -> Solution:
    """Find a large cut: relax the graph to unit vectors, round them, and polish the result.

    The relaxation and RR are from Goemans and Williamson (1995), the clustering methods from
    Rodriguez-Fernandez, Gonzalez-Torres, Menchaca-Mendez and Stadler (2020).

    Args:
        graph: Whatever `load_graph` takes, or a Relaxation, to reuse it across methods.
        method: A name in `METHODS`, or your own rounding: a function `(vectors, rng) -> sides`, a
            generator of successive sides, or a scikit-learn clusterer or pipeline.
        runs: How often a randomised method starts afresh.
        seed: Fixes the random starts and the annealing. The relaxation needs none.
        polish: "none", "walk" (flip single vertices while the cut grows) or "anneal".
        time_limit: Seconds of annealing.
        sweeps: Sweeps of annealing, in place of `time_limit`, for a repeatable result.
        threads: How many threads anneal (default: one for each core).
        solver: "lowrank", or "scs" for a cross-check on a small graph.
        tol: The relative gap between value and bound at which the relaxation stops.
        progress: Called often with a line of text. Raising from it cancels the work.
        **options: For the method: Fuzzy takes `fuzzifier` and `start="farthest"`, Squeeze takes
            `steps`, and your own method gets them as keywords or parameters.

    Returns:
        The best cut at any step of any run, with its sides, its bound and the runs.

    >>> solve("petersen", polish="walk").cut
    12.0
    >>> solve("K3,3", lambda vectors, rng: vectors[:, 0] < 0).cut
    9.0
    """
    method = find_method(method)
    check_runs_and_seed(runs, seed)
    check_polish(polish)
    budget = Budget(time_limit, sweeps, threads)
    if not isinstance(graph, Relaxation):
        graph = relax(graph, solver=solver, tol=tol, progress=progress)
    rounding = round_vectors(graph, method, runs=runs, seed=seed, progress=progress, **options)
    return polished(rounding, polish, budget, progress)


def check_polish(polish: str) -> None:
    if polish not in POLISHES:
        raise InputError(f"Unknown polish {polish!r}. Choose from: {', '.join(POLISHES)}.")


def polished(
    rounding: Rounding,
    polish: str = "none",
    budget: Budget | None = None,
    progress: Progress = silent,
    watch: Watch | None = None,
) -> Solution:
    """Polish the best cut of each run, and keep the best of all. The rest is for annealing."""
    check_polish(polish)
    started, graph = work_clock(), rounding.relaxation.graph
    sides = np.stack([run.best_side for run in rounding.runs])
    if polish == "none":
        cuts = np.array([run.best_cut for run in rounding.runs])
    else:
        sides = adaptive_walk(graph, sides)
        cuts = graph.cut_values(sides)
    side, cut = sides[cuts.argmax()].copy(), float(cuts.max())
    seconds = rounding.seconds + work_clock() - started
    if polish == "anneal":
        watch, enough = watch or Watch(), proved_ceiling(rounding.relaxation)
        side = anneal(
            graph,
            sides,
            budget or Budget(),
            seed=rounding.seed,
            enough=enough,
            progress=progress,
            watch=watch,
        )
        cut, seconds = graph.cut_value(side), seconds + watch.seconds
    if cut <= 0:
        side, cut = np.zeros(graph.n, dtype=bool), 0.0
    return Solution(rounding, polish, cut, side, cuts, seconds)
