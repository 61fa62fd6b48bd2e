"""Branching: choose two vertices, and merge them on the same side or on opposite sides."""

import numpy as np

from maxcut_core.numerics.jit import kernel


@kernel
def choose_pair(
    cosines: np.ndarray, triangles: np.ndarray, forces: np.ndarray, loads: np.ndarray
) -> tuple[int, int]:
    """The pair i < j that is least decided, and on which the triangles push most.

    `loads` arrives with a small positive number for each vertex.
    """
    for t in range(len(triangles)):
        for k in range(3):
            loads[triangles[t, k]] += forces[t]
    best, pair = -1.0, (0, 1)
    for i in range(len(loads)):
        for j in range(i + 1, len(loads)):
            score = loads[i] * loads[j] * (1.0001 - abs(cosines[i, j]))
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
def merge_triangles(
    old: np.ndarray,
    old_multipliers: np.ndarray,
    groups: np.ndarray,
    signs: np.ndarray,
    triangles: np.ndarray,
    multipliers: np.ndarray,
) -> int:
    """Copy the triangles whose corners stay apart, renumbered. Returns how many there are."""
    count = 0
    for t in range(len(old)):
        a, b, c = groups[old[t, 0]], groups[old[t, 1]], groups[old[t, 2]]
        flip_a = signs[old[t, 0]] < 0
        flip_b = (signs[old[t, 1]] < 0) != (old[t, 3] & 1 > 0)
        flip_c = (signs[old[t, 2]] < 0) != (old[t, 3] & 2 > 0)
        if a > b:
            a, b, flip_a, flip_b = b, a, flip_b, flip_a
        if b > c:
            b, c, flip_b, flip_c = c, b, flip_c, flip_b
        if a > b:
            a, b, flip_a, flip_b = b, a, flip_b, flip_a
        if a < b < c:
            triangles[count, 0], triangles[count, 1], triangles[count, 2] = a, b, c
            triangles[count, 3] = (flip_a != flip_b) + 2 * (flip_a != flip_c)
            multipliers[count] = old_multipliers[t]
            count += 1
    return count
