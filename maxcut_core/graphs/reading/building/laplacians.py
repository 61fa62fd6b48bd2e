"""A graph's Laplacian: each vertex's total weight on the diagonal, and the weights negated."""

from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.messages import Message, Options, Suggestion

_ROUNDING = 1e-3  # of a row's entries, which may have been saved with few digits


def without_laplacian(
    contents: Contents, asked: str | None, as_it_stands: Options
) -> tuple[Contents, list[str]]:
    """The graph's own weights if it is a Laplacian, and a warning unless that was `asked` for.

    Without a negative entry off the diagonal, the matrix more likely holds the weights already.
    """
    if not is_laplacian(contents):
        if asked == "laplacian":
            raise InputError("This is no Laplacian: its rows do not add up to 0.")
        return contents, []
    between = contents.ends[:, 0] != contents.ends[:, 1]
    ends, weights = contents.ends[between], -contents.weights[between]
    negated = replace(contents, ends=ends, weights=weights, is_table=False)
    if asked == "laplacian":
        return negated, []
    if asked or not (weights > 0).any():
        kept = "The rows add up to 0, as a Laplacian's do. The entries were taken as the weights."
        return contents, [Message(kept, Suggestion("negate them", {"format": "laplacian"}))]
    taken = "The rows add up to 0, so this was read as a Laplacian, whose entries are negated."
    return negated, [Message(taken, Suggestion("take them as they stand", as_it_stands))]


def is_laplacian(contents: Contents) -> bool:
    """Whether it is a matrix, or one triangle of it, whose rows add up to 0 with the diagonal."""
    rows, columns = contents.ends.T
    if not contents.mirrored_is_usual or not contents.weights[rows == columns].any():
        return False
    weights = contents.weights
    if (rows <= columns).all() or (rows >= columns).all():
        mirrored = rows != columns
        rows, weights = np.append(rows, columns[mirrored]), np.append(weights, weights[mirrored])
    with np.errstate(over="ignore", invalid="ignore"):
        sums, sizes = np.bincount(rows, weights), np.bincount(rows, np.abs(weights))
        return bool((np.abs(sums) <= _ROUNDING * sizes).all() and np.isfinite(sizes).all())
