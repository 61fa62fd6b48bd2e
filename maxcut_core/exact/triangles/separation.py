"""Swap idle triangle inequalities for violated ones."""

import numpy as np
from numba.extending import register_jitable

from maxcut_core.exact.triangles.inequalities import KNOWN_SLOTS
from maxcut_core.numerics.jit import kernel
from maxcut_core.numerics.simd import LANES, less_bits, load, splat

LEVELS = 64  # of violation, which lies between 0 and 1/2
_ALLOWANCE = 0.7  # the next threshold, as a share of the least violation that was taken


@kernel
def renew(
    n: int,
    cosines: np.ndarray,
    triangles: np.ndarray,
    multipliers: np.ndarray,
    forces: np.ndarray,
    count: int,
    most_new: int,
    threshold: float,
    known: np.ndarray,
    found: np.ndarray,
    levels: np.ndarray,
) -> tuple[int, float]:
    """Of the first `count` triangles keep those that push, and add the most violated others.

    Only violations above `threshold` count, and one per pair (a, b), which spreads them out.
    Returns the new count and a threshold for next time. `known` and `levels` arrive as zeros.
    """
    kept = 0
    for t in range(count):
        if forces[t] > 0:
            for k in range(4):
                triangles[kept, k] = triangles[t, k]
            multipliers[kept] = multipliers[t]
            kept += 1
            known[_slot(triangles[t, 0], triangles[t, 1], triangles[t, 2])] = True
    width, candidates = len(cosines), 0
    for a in range(n):
        for b in range(a + 1, n - 1):
            ab, worst, worst_c, worst_pattern = cosines[a, b], threshold, 0, 0
            for first in range(b + 1 - (b + 1) % LANES, n, LANES):
                ac, bc = load(cosines, a * width + first), load(cosines, b * width + first)
                both, apart = ac + bc, ac - bc
                plus, minus = np.float32(1 + worst + ab), np.float32(1 + worst - ab)
                hits = np.int64(
                    less_bits(splat(plus * plus), both * both)
                    | less_bits(splat(minus * minus), apart * apart)
                )
                while hits:
                    c = first + int(np.log2(hits & -hits) + 0.5)  # the lowest bit
                    hits &= hits - 1
                    if c <= b or known[_slot(a, b, c)]:
                        continue
                    x, y = cosines[a, c] + cosines[b, c], cosines[a, c] - cosines[b, c]
                    if abs(x) - ab - 1 > worst:
                        worst, worst_c, worst_pattern = abs(x) - ab - 1, c, 2 * (x > 0)
                    elif abs(y) + ab - 1 > worst:
                        worst, worst_c, worst_pattern = abs(y) + ab - 1, c, 1 + 2 * (y > 0)
            if worst_c:
                level = min(int(np.sqrt(2 * worst) * LEVELS), LEVELS - 1)
                levels[level] += 1
                found[candidates, 0], found[candidates, 1], found[candidates, 2] = a, b, worst_c
                found[candidates, 3] = worst_pattern + 4 * level
                candidates += 1
    room = min(most_new, len(triangles) - kept)
    lowest = LEVELS - 1
    while lowest > 0 and levels[lowest] < room:
        room -= levels[lowest]
        lowest -= 1
    for t in range(candidates):
        level = found[t, 3] >> 2
        if level > lowest or (level == lowest and room > 0):
            room -= level == lowest
            for k in range(3):
                triangles[kept, k] = found[t, k]
            triangles[kept, 3], multipliers[kept] = found[t, 3] & 3, 0
            kept += 1
    return kept, max(_ALLOWANCE * (lowest / LEVELS) ** 2 / 2, threshold / 2)


@register_jitable
def _slot(a: int, b: int, c: int) -> int:
    return (a * 40503 + b * 521 + c) & (KNOWN_SLOTS - 1)
