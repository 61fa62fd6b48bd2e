"""Turn a node's vectors into a cut."""

import numpy as np

from maxcut_core.numerics.jit import kernel


@kernel
def descend(weights: np.ndarray, signs: np.ndarray, fields: np.ndarray) -> float:
    """Flip single signs while that lowers the energy, and return it. `fields` arrives as zeros."""
    n = len(signs)
    for i in range(n):
        for j in range(n):
            fields[j] += signs[i] * weights[i, j]
    for _ in range(n):
        best = 0
        for i in range(n):
            if signs[i] * fields[i] > signs[best] * fields[best]:
                best = i
        if signs[best] * fields[best] <= 0:
            break
        signs[best] = -signs[best]
        for j in range(n):
            fields[j] += 2 * signs[best] * weights[best, j]
    energy = 0.0
    for i in range(n):
        energy += signs[i] * fields[i] / 2
    return energy
