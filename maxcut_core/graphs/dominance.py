"""Weights that dwarf the rest, as when vertices are tied together by an edge of −1e8."""

import math
from collections.abc import Sequence

import numpy as np

# A dominant weight is at least this many times the others.
_RATIO = 100
# Where fewer edges than this are left below a gap, they are stray small weights and no graph.
_FEWEST_OTHERS = 3


def dominant_edges(n: int, weights: np.ndarray) -> np.ndarray:
    """The edges, heaviest first, that would hide the others in any sum. Most graphs have none.

    Together they outweigh the others, and a wide gap sets them apart. They are also fewer than
    the n vertices, or all negative: a whole graph of heavy edges is rightly judged on its scale.
    So are positive weights that merely head a long, even fall.
    """
    sizes = np.abs(weights)
    edges = np.flatnonzero(sizes)
    if not edges.size or sizes.max() < _RATIO * sizes[edges].min():
        return edges[:0]
    if len(sizes) > n and not _could_outweigh(n, weights, sizes):
        return edges[:0]
    edges = edges[np.argsort(-sizes[edges], kind="stable")]
    sizes, positive = sizes[edges], np.cumsum(weights[edges] > 0)
    # Entry i of each array is about the split after the heaviest i + 1 edges.
    count = np.arange(1, len(edges))
    others, other_weight = len(edges) - count, np.cumsum(sizes[:0:-1])[::-1]
    above_next = sizes[:-1] >= _RATIO * sizes[1:]
    above_all = sizes[:-1] >= other_weight * np.maximum(1, _RATIO / others)
    outweigh = np.cumsum(sizes[:-1]) >= other_weight
    few = (count < n) & (others >= np.minimum(count, _FEWEST_OTHERS))
    only_ties = (positive[:-1] == 0) & (positive[-1] > 0)
    apart = (above_next | above_all) & _gaps_stand_out(weights[edges])
    return edges[: count[apart & outweigh & (few | only_ties)].max(initial=0)]


def _could_outweigh(n: int, weights: np.ndarray, sizes: np.ndarray) -> bool:
    """A quick look, which spares a dense graph the sorting of its millions of weights."""
    heaviest, ties = np.partition(sizes, -n)[-n:], sizes[sizes >= weights.max()]
    return bool(max(heaviest.sum(), ties.sum()) >= 0.49 * sizes.sum())


def _gaps_stand_out(weights: np.ndarray) -> np.ndarray:
    """For weights of falling size, whether each gap is wide beside the spread on either side.

    A kernel matrix fades through hundreds of magnitudes, and leaves gaps by chance. A gap just
    below negative weights always counts, as those would swell W₋ and with it the tolerance.
    """
    orders, below = np.log(np.abs(weights)), np.arange(1, len(weights))
    spread_below = orders[1:] - orders[(below + len(weights) - 1) // 2]  # down to their median
    spread_above = orders[(weights > 0).argmax()] - orders[:-1]
    wide = orders[:-1] - orders[1:] >= np.maximum(spread_below, spread_above / 2)
    lightest_negative = np.minimum.accumulate(np.where(weights < 0, orders, np.inf))
    return wide | (lightest_negative - orders <= math.log(_RATIO))[:-1]


def sum_upwards(terms: Sequence[float]) -> float:
    """The least float that is not below the exact sum.

    >>> sum_upwards([1e18, 1]) - 1e18, sum_upwards([1e18, 1, -1e18])
    (128.0, 1.0)
    """
    total = math.fsum(terms)
    return math.nextafter(total, math.inf) if math.fsum([*terms, -total]) > 0 else total


def sum_downwards(terms: Sequence[float]) -> float:
    """The greatest float that is not above the exact sum."""
    return 0.0 - sum_upwards([-term for term in terms])
