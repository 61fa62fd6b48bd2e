"""Branching: choose two vertices, and merge them on the same side or on opposite sides."""

import numpy as np

from maxcut_core.exact.triangles.inequalities import Both, corner_sign, write_row
from maxcut_core.numerics.jit import kernel


@kernel
def choose_pair(
    cosines: np.ndarray, folded: np.ndarray, rows: Both, forces: Both, loads: np.ndarray
) -> tuple[int, int]:
    """The pair i < j that is least decided, and on which inequalities and weights push most.

    `loads` arrives with a small positive number for each vertex.
    """
    for kind in range(2):
        corners, force = rows[kind], forces[kind]
        for t in range(len(corners)):
            for k in range(corners.shape[1] - 1):
                loads[corners[t, k]] += force[t]
    for i in range(len(loads)):
        pull = 0.0
        for j in range(i):
            pull -= folded[j, i] * cosines[j, i]
        for j in range(i + 1, len(loads)):
            pull -= folded[i, j] * cosines[i, j]
        loads[i] *= abs(pull)
    best, pair = -1.0, (0, 1)
    for i in range(len(loads)):
        for j in range(i + 1, len(loads)):
            score = loads[i] * loads[j] * (1.0001 - abs(cosines[i, j])) ** 2
            if score > best:
                best, pair = score, (i, j)
    return pair


@kernel
def merge_weights(
    weights: np.ndarray, groups: np.ndarray, signs: np.ndarray, merged: np.ndarray
) -> float:
    """Fill the zeros of `merged` with the weights between groups. Returns the energy within."""
    within = 0.0
    for i in range(len(weights)):
        for j in range(len(weights)):
            merged[groups[i], groups[j]] += weights[i, j] * (signs[i] * signs[j])
    for i in range(len(merged)):
        within += merged[i, i] / 2
        merged[i, i] = 0
    return within


@kernel
def merge_rows(
    old: np.ndarray, old_multipliers: np.ndarray, groups: np.ndarray, flips: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The inequalities whose corners stay apart, renumbered, and their multipliers."""
    rows, multipliers = np.empty_like(old), np.empty_like(old_multipliers)
    size, count = old.shape[1] - 1, 0
    corners, signs = np.empty(size, np.int64), np.empty(size, np.float32)
    for t in range(len(old)):
        in_order, last = True, -1
        for k in range(size):
            rows[count, k] = group = groups[old[t, k]]
            in_order &= (group > last) & (flips[old[t, k]] > 0)
            last = group
        rows[count, size], multipliers[count] = old[t, size], old_multipliers[t]
        if in_order:  # as nearly all are
            count += 1
            continue
        for k in range(size):
            corners[k], signs[k] = rows[count, k], flips[old[t, k]] * corner_sign(old[t, size], k)
        count += write_row(corners, signs, rows, count)
    return rows[:count], multipliers[:count]
