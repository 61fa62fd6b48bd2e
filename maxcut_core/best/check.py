"""`check_cut`: how good is a cut that came from somewhere else?"""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace

import numpy as np

from maxcut_core.best.result import BestCut
from maxcut_core.best.solver import best_cut
from maxcut_core.best.tally import check_same_problem, combined
from maxcut_core.best.verdict import alpha, judge_other
from maxcut_core.cuts import Partition, read_cut
from maxcut_core.errors import InputError
from maxcut_core.exact.sums import exact_cut_value
from maxcut_core.graphs import Graph
from maxcut_core.graphs.loading import GraphSource, load_graph
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.search.walk import adaptive_walk, improving_gains

DEFAULT_SECONDS = 3


@dataclass(frozen=True, eq=False)
class CheckedCut:
    """A given cut, beside the `best` that is known, which is never smaller.

    `optimal` is true only when that is proved. Moving any one vertex of `improving_flips`, which
    are labels, to the other side adds its entry in `gains` to the cut. The largest gain is first.
    `reading` says in which order or form the cut was read, whenever that mattered.
    """

    cut: float
    side: np.ndarray = field(repr=False)
    optimal: bool
    improving_flips: list[str] = field(repr=False)
    gains: list[float] = field(repr=False)
    best: BestCut
    reading: str = ""

    @property
    def graph(self) -> Graph:
        return self.best.graph

    @property
    def side_nodes(self) -> list[Hashable]:
        """One side as the caller's own nodes: NetworkX's, or an array's rows from 0."""
        return self.graph.nodes_on(self.side)

    @property
    def upper_bound(self) -> float:
        """The tightest bound that was proved."""
        return self.best.upper_bound

    @property
    def alpha(self) -> float | None:
        """The paper's guarantee 1 − (U − f)/(f − W₋), with `upper_bound` as U. None if f = W₋."""
        return alpha(self.graph, self.cut, self.upper_bound)


def check_cut(
    graph: GraphSource,
    side: Partition,
    *,
    form: str | None = None,
    time_limit: float = DEFAULT_SECONDS,
    known: BestCut | None = None,
    progress: Progress = silent,
) -> CheckedCut:
    """Score a cut of `graph`, find the flips that improve it, and try to prove it optimal.

    `side` is a boolean, 0/1 or ±1 for each vertex in order; the labels of one side; a mapping from
    each label to its side; or the path of a file in one of these forms. For a model it is an
    assignment. If it could be read as different cuts, the error lists the values of `form` that say
    which is meant. A bound and a better cut are searched for up to `time_limit` seconds, unless a
    `known` result of `best_cut` for the same problem supplies them. `progress` is as for
    `best_cut`.

    >>> checked = check_cut("triangle", [0, 0, 0])
    >>> checked.cut, checked.upper_bound, checked.improving_flips, checked.gains
    (0.0, 2.0, ['1', '2', '3'], [2.0, 2.0, 2.0])
    >>> check_cut("triangle", ["2"]).optimal
    True
    """
    graph = load_graph(graph)
    if known is not None:
        if not isinstance(known, BestCut):
            raise InputError(f"`known` must be a result of best_cut, not a {type(known).__name__}.")
        check_same_problem(graph, known)
    given = read_cut(graph, side, form)
    walked = adaptive_walk(graph, given.side[None])[0]
    if known is None:
        best = best_cut(graph, time_limit, start=walked, progress=progress)
    else:
        best = combined(known if known.graph is graph else replace(known, graph=graph), walked)
    gains = improving_gains(graph, given.side)
    flips = np.argsort(-gains, kind="stable")[: np.count_nonzero(gains)]
    labels = [graph.labels[vertex] for vertex in flips]
    cut, best_value = exact_cut_value(graph, given.side), exact_cut_value(graph, best.side)
    optimal = judge_other(graph, cut, best_value, best.basis, improvable=bool(labels))
    return CheckedCut(
        float(cut), given.side, optimal, labels, gains[flips].tolist(), best, given.reading
    )
