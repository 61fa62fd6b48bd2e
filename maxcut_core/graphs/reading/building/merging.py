"""The one rule for loops and for edges that are listed more than once."""

from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.text.formatting import counted

MIRRORED = "Every edge is listed in both directions, so each counts once."
_AVERAGED = (
    "The two directions differ by rounding alone, so each edge counts once, with their mean."
)
# How far the two directions of an edge may differ, as a share of its weight.
_EQUAL, _ROUNDED, _CLOSE = 1e-12, 1e-3, 0.1
_NOISE = 1e-7  # what arithmetic leaves of a zero
_MOSTLY = 0.75
_REPEAT_CHOICES = {
    "undirected, with the mean of the two directions": {"repeats": "mean"},
    "directed, with their sum": {"repeats": "sum"},
}


def merged_graph(
    n: int,
    ends: np.ndarray,
    weights: np.ndarray,
    name: str,
    labels: list[str] | None = None,
    options: ReadOptions | None = None,
) -> Graph:
    """Drop loops. Count once a graph that is listed both ways; otherwise sum repeated edges.

    Only a caller that passes `options` is asked about a graph that is nearly symmetric.
    """
    if not n:
        raise InputError("There is no vertex in it.")
    if not np.isfinite(weights).all():
        raise InputError(f"The weight {weights[~np.isfinite(weights)][0]} is not a finite number.")
    warnings, loops = [], ends[:, 0] == ends[:, 1]
    if loops.any():
        warnings.append(f"Dropped {counted(int(loops.sum()), 'loop')}: a loop is never cut.")
        ends, weights = ends[~loops], weights[~loops]
    keys = np.minimum(*ends.T).astype(np.int64) * n + np.maximum(*ends.T)
    repeats = int(np.count_nonzero(np.diff(np.sort(keys)) == 0))
    check_size(n, len(keys) - repeats)
    if repeats:
        ends, weights, warning = _merged(keys, ends, weights, options)
        warnings.append(warning)
    custom = tuple(labels) if labels and labels != [str(i + 1) for i in range(n)] else None
    graph = Graph.from_edges(n, ends, weights, name=name, labels=custom)
    return replace(graph, warnings=tuple(warnings))


def _merged(
    keys: np.ndarray, ends: np.ndarray, weights: np.ndarray, options: ReadOptions | None
) -> tuple[np.ndarray, np.ndarray, str]:
    """Each edge once, where it was first listed, and what was done."""
    _, firsts, edge_of = np.unique(keys, return_index=True, return_inverse=True)
    counts, first = np.bincount(edge_of), weights[firsts]
    totals: np.ndarray = np.bincount(edge_of, weights)
    paired = (counts == 2) & (np.bincount(edge_of, ends[:, 0] < ends[:, 1]) == 1)
    second, repeats = totals - first, counted(len(keys) - len(firsts), "repeated edge")
    gap, size = np.abs(first - second), np.maximum(np.abs(first), np.abs(second))
    noise = _NOISE * min(1, size.max())
    real = paired | (size > noise)
    fractional = (first % 1 != 0) | (second % 1 != 0)
    rounded = (gap <= noise) | (fractional & (gap <= _ROUNDED * size))
    rule, kept = options.repeats if options else None, np.argsort(firsts)
    warning = f"Summed {repeats}."
    if rule == "mean":
        totals, warning = totals / counts, f"Averaged {repeats}."
    elif rule is None and paired.all() and (gap <= _EQUAL * size).all():
        totals, warning = first, MIRRORED
    elif rule is None and paired.any() and paired[real].all():
        if rounded.all():
            totals, warning, kept = totals / 2, _AVERAGED, kept[real[kept]]
        elif options and (rounded.mean() >= _MOSTLY or (gap <= _CLOSE * size)[real].all()):
            worst = gap.argmax()
            raise Doubt(
                "The weights are nearly symmetric, but one edge has "
                f"{first[worst]:g} one way and {second[worst]:g} the other.",
                _REPEAT_CHOICES,
            )
    return ends[firsts[kept]], totals[kept], warning
