"""Whole sizes for the edges, on which PyMatching is exact.

It rescales and rounds sizes unless all are whole, and takes none of 2^24 or more. It doubles them,
and keeps a blossom's radius in a signed 32-bit integer, whose overflow makes it hang. A blossom
never grows over an odd face outside it, so no radius exceeds the distance between two faces.
"""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components, dijkstra

from maxcut_core.exact.margins import unit_for

_SIZE_BITS, _DISTANCE_BITS = 24, 30
_SPARE = 1.01  # rounding up adds a unit for each edge of a path
_JITTER_BITS = 10  # enough to break ties


def whole_sizes(
    sizes: np.ndarray,
    faces: np.ndarray,
    step: float | None,
    random: np.random.Generator,
    upwards: np.ndarray | bool = False,
) -> tuple[np.ndarray, float]:
    """Whole numbers, and the power of two that is their unit. `faces` are those beside each edge.

    Sizes are rounded down, but for those marked `upwards`. They also lose random amounts that
    total under a `step`, as ties can slow PyMatching greatly.
    """
    harmless = (step or 0) / (len(sizes) + 1)
    unit = max(
        unit_for(sizes.max(), _SIZE_BITS),
        unit_for(_SPARE * _longest_distance(sizes, faces), _DISTANCE_BITS),
        unit_for(harmless, _JITTER_BITS),
    )
    jitter = random.integers(int(harmless / unit) + 1, size=len(sizes))
    whole = np.where(upwards, np.ceil(sizes / unit), np.floor(sizes / unit) - jitter)
    return whole.clip(0, 2**_SIZE_BITS - 1), unit


def _longest_distance(sizes: np.ndarray, faces: np.ndarray) -> float:
    """No two connected faces are further apart: each is within half of this from a chosen one."""
    names, beside = np.unique(faces.ravel(), return_inverse=True)
    ends = beside.reshape(-1, 2).T.astype(np.int32)  # SciPy before 1.17 takes no other type
    dual = sp.csr_array((sizes, tuple(ends)), (len(names),) * 2)  # parallel edges add up: safe
    chosen = np.unique(connected_components(dual, directed=False)[1], return_index=True)[1]
    return 2 * dijkstra(dual, False, chosen, min_only=True).max()
