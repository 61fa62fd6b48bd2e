"""`check_cut`: how good is a cut that came from somewhere else?"""

from dataclasses import dataclass, field

import numpy as np

from maxcut_core.best.partitions import Partition, as_side
from maxcut_core.best.result import BestCut
from maxcut_core.best.solver import best_cut
from maxcut_core.best.tally import check_same_graph, combined, cut_of, gain_over
from maxcut_core.exact.steps import common_step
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
    """

    cut: float
    side: np.ndarray = field(repr=False)
    optimal: bool
    improving_flips: list[str] = field(repr=False)
    gains: list[float] = field(repr=False)
    best: BestCut

    @property
    def graph(self) -> Graph:
        return self.best.graph

    @property
    def upper_bound(self) -> float:
        """The tightest bound that was proved."""
        return self.best.upper_bound

    @property
    def alpha(self) -> float | None:
        """The paper's guarantee 1 − (U − f)/(f − W₋), with `upper_bound` as U. None if f = W₋."""
        above_floor = self.cut - self.graph.negative_weight
        if above_floor <= 1e-14 * abs(self.cut):
            return None
        return 1 - (self.upper_bound - self.cut) / above_floor


def check_cut(
    graph: GraphSource,
    side: Partition,
    *,
    time_limit: float = DEFAULT_SECONDS,
    known: BestCut | None = None,
    progress: Progress = silent,
) -> CheckedCut:
    """Score a cut of `graph`, find the flips that improve it, and try to prove it optimal.

    `side` is a boolean, 0/1 or ±1 for each vertex in order; the labels of one side; a mapping from
    each label to its side; or the path of a file in one of these forms. A bound and a better cut
    are searched for up to `time_limit` seconds, unless a `known` result of `best_cut` supplies
    them. `progress` is as for `best_cut`.

    >>> checked = check_cut("triangle", [0, 0, 0])
    >>> checked.cut, checked.upper_bound, checked.improving_flips, checked.gains
    (0.0, 2.0, ['1', '2', '3'], [2.0, 2.0, 2.0])
    >>> check_cut("triangle", ["2"]).optimal
    True
    """
    graph = load_graph(graph)
    given = as_side(graph, side)
    walked = adaptive_walk(graph, given[None])[0]
    if known is None:
        best = best_cut(graph, time_limit, start=walked, progress=progress)
    else:
        check_same_graph(graph, known)
        best = combined(known, walked)
    gains = improving_gains(graph, given)
    flips = np.argsort(-gains, kind="stable")[: np.count_nonzero(gains)]
    labels = [graph.labels[vertex] for vertex in flips]
    optimal = best.optimal and not labels and _is_as_good(given, best)
    return CheckedCut(cut_of(graph, given), given, optimal, labels, gains[flips].tolist(), best)


def _is_as_good(side: np.ndarray, best: BestCut) -> bool:
    loss, step = gain_over(best.graph, best.side, side), common_step(best.graph)
    if step and not best.tolerance:
        return loss < step.size / 2
    # Not by the cut alone, or one huge weight would hide the loss of all the others.
    return loss <= 0 or loss + best.gap <= best.tolerance * min(best.cut, best.graph.light_total)
