"""Read the rows of triangles and pentagons, inside kernels."""

import numpy as np
from numba.extending import register_jitable

TRIANGLE, PENTAGON = 3, 5  # corners
KNOWN_SLOTS = 2**17  # of a hash table that forgets on a collision, and at worst lets a row in twice

Both = tuple[np.ndarray, np.ndarray]  # for the triangles, and for the pentagons


def no_rows(corners: int) -> np.ndarray:
    return np.empty((0, corners + 1), dtype=np.uint16)


@register_jitable
def corner_sign(pattern: int, corner: int) -> np.float32:
    return np.float32(1 - 2 * (2 * pattern >> corner & 1))


@register_jitable
def write_row(corners: np.ndarray, signs: np.ndarray, rows: np.ndarray, t: int) -> bool:
    """Sort the corners and their signs into row t. False if two corners are the same vertex."""
    size = len(corners)
    for i in range(1, size):
        for j in range(i, 0, -1):
            if corners[j - 1] < corners[j]:
                break
            if corners[j - 1] == corners[j]:
                return False
            corners[j - 1], corners[j] = corners[j], corners[j - 1]
            signs[j - 1], signs[j] = signs[j], signs[j - 1]
    pattern = 0
    for i in range(size):
        rows[t, i] = corners[i]
        pattern |= (signs[i] != signs[0]) << i
    rows[t, size] = pattern >> 1
    return True
