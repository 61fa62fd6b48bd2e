"""A graph's Laplacian: each vertex's total weight on the diagonal, and the weights negated."""

from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents, Detail

_ROUNDING = 1e-3  # of a row's entries, which may have been saved with few digits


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


def from_laplacian(contents: Contents) -> Contents:
    between = contents.ends[:, 0] != contents.ends[:, 1]
    if not is_laplacian(contents):
        raise InputError("This is no Laplacian: its rows do not add up to 0.")
    edges = replace(contents, ends=contents.ends[between], weights=-contents.weights[between])
    return replace(edges, is_table=False).noting(Detail("a Laplacian"))
