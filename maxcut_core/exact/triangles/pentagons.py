"""Find violated pentagon inequalities. There are too many to try all, so a local search does it.

A pentagon is violated where its five signed vectors add up to one that is shorter than 1.
"""

import numpy as np
from numba.extending import register_jitable

from maxcut_core.exact.triangles.inequalities import (
    KNOWN_SLOTS,
    PENTAGON,
    TRIANGLE,
    corner_sign,
    write_row,
)
from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.simd import LANES, fma, load, splat, store

_VERTEX_BITS = 12
_LEAST_GAIN, _MOST_STEPS = 1e-3, 30


@kernel
def violated_pentagons(
    n: int,
    cosines: np.ndarray,
    triangles: np.ndarray,
    fourths: np.ndarray,
    present: np.ndarray,
    threshold: float,
) -> tuple[np.ndarray, np.ndarray]:
    """Pentagons violated by more than `threshold` that are not `present`, and by how much.

    Each search starts from one of the `triangles` and one of the vertices in `fourths`.
    """
    for i in range(n):
        for j in range(i):
            cosines[i, j] = cosines[j, i]
    known = np.zeros(KNOWN_SLOTS, np.bool_)
    for t in range(len(present)):
        known[_slot(present, t)] = True
    found, violations = np.empty((len(fourths), PENTAGON + 1), np.uint16), np.empty(len(fourths))
    corners, signs = np.empty(PENTAGON, np.int64), np.empty(PENTAGON, np.float32)
    products, count = np.empty(n + -n % LANES, np.float32), 0  # of the sum with each vector
    free = np.zeros_like(products)
    free[:n] = 1
    for t in range(len(fourths)):
        products[:] = 0
        for k in range(TRIANGLE):
            corners[k], signs[k] = triangles[t, k], corner_sign(triangles[t, TRIANGLE], k)
            _add(cosines, corners[k], signs[k], products)
        corners[3] = corners[4] = fourths[t]
        signs[3], signs[4] = (-1 if products[fourths[t]] > 0 else 1), 0
        _add(cosines, corners[3], signs[3], products)
        violations[count] = (1 - _shorten(cosines, corners, signs, products, free)) / 2
        if violations[count] > threshold and write_row(corners, signs, found, count):
            slot = _slot(found, count)
            count += not known[slot]
            known[slot] = True
    return found[:count], violations[:count]


@register_jitable(forceinline=True)
def _shorten(
    cosines: np.ndarray,
    corners: np.ndarray,
    signs: np.ndarray,
    products: np.ndarray,
    free: np.ndarray,
) -> float:
    """Swap corners while that shortens the sum, and return its squared length.

    The last corner arrives as a placeholder with the sign 0.
    """
    settled = 0
    for step in range(_MOST_STEPS):
        k = PENTAGON - 1 - step % PENTAGON
        _add(cosines, corners[k], -signs[k], products)
        for corner in range(PENTAGON):
            free[corners[corner]] = 0
        best = _largest(products, free)
        for corner in range(PENTAGON):
            free[corners[corner]] = 1
        settled += 1
        if abs(products[best]) + signs[k] * products[corners[k]] > _LEAST_GAIN:
            corners[k], signs[k], settled = best, (-1 if products[best] > 0 else 1), 1
        elif signs[k] == 0:
            return np.inf
        _add(cosines, corners[k], signs[k], products)
        if settled == PENTAGON:
            break
    squared = 0.0
    for k in range(PENTAGON):
        squared += signs[k] * products[corners[k]]
    return squared


@register_jitable(forceinline=True)
def _add(cosines: np.ndarray, vertex: int, sign: np.float32, products: np.ndarray) -> None:
    row = vertex * len(cosines)
    for j in range(0, len(products), LANES):
        store(products, j, fma(splat(sign), load(cosines, row + j), load(products, j)))


@register_jitable(forceinline=True)
def _largest(products: np.ndarray, free: np.ndarray) -> int:
    """The free vertex with the largest product in size. Whole numbers let this loop vectorise."""
    best = np.int32(0)
    for j in range(len(products)):
        size = np.int32(abs(products[j]) * free[j] * np.float32(2**15))
        best = max(best, np.int32(size << _VERTEX_BITS | j))
    return int(best) % 2**_VERTEX_BITS if best >> _VERTEX_BITS > 0 else 0


@register_jitable
def _slot(rows: np.ndarray, t: int) -> int:
    mixed = 0
    for k in range(PENTAGON + 1):
        mixed = (mixed + rows[t, k]) * 40503 % 2**32
    return mixed >> 7 & (KNOWN_SLOTS - 1)
