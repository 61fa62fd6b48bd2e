"""Check what a user's method answers."""

from typing import Any

import numpy as np


class BadSides(Exception):
    """Its message goes on from "It returned" or "It yielded"."""


def as_sides(labels: Any, n: int) -> np.ndarray:
    """n booleans, from n labels of at most two kinds. The larger label is side B.

    >>> as_sides([1, -1, 1], 3).tolist()
    [True, False, True]
    """
    try:
        array = np.asarray(labels)
        kinds = np.unique(array) if array.ndim else array
    except (TypeError, ValueError):
        raise BadSides("labels that cannot be compared with each other") from None
    if array.ndim == 0:
        what = "None" if labels is None else f"a single {type(labels).__name__}"
        raise BadSides(f"{what}, not a side for each of the {n:,} vectors")
    if array.shape not in ((n,), (n, 1)):
        what = f"length {len(array):,}" if array.ndim == 1 else f"shape {array.shape}"
        raise BadSides(f"sides of {what} for {n:,} vectors")
    if (kinds != kinds).any():
        raise BadSides("NaN as a side")
    if len(kinds) > 2:
        hint = " To split by sign, give `heights < 0`" if array.dtype.kind == "f" else ""
        raise BadSides(f"{len(kinds):,} clusters, and a cut has at most two.{hint}".rstrip("."))
    if len(kinds) == 1:  # as it would be beside its partner, among 0 and 1 or −1 and 1
        return np.full(n, kinds[0] == 1)
    return array.reshape(n) == kinds[1]
