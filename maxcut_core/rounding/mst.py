"""Split the vectors' minimum spanning tree at its longest edge, in O(n) memory."""

import numpy as np

from maxcut_core.numerics.jit import kernel
from maxcut_core.rounding.recording import single_step
from maxcut_core.rounding.space import Space, project
from maxcut_core.rounding.trajectory import Run

_VERTICES_PER_REPORT = 512


def split_spanning_tree(space: Space, runs: int, seed: int) -> list[Run]:
    """Two single-linkage clusters, from a tree grown by Prim's algorithm.

    Gower and Ross, "Minimum spanning trees and single linkage cluster analysis" (1969).
    """
    order, links = np.zeros(space.n, dtype=np.int64), np.zeros(space.n, dtype=np.float32)
    closeness = np.zeros(space.n, dtype=np.int32)
    for first in range(1, space.n, _VERTICES_PER_REPORT):
        space.progress(f"Growing the spanning tree: {first:,} of {space.n:,} vectors")
        last = min(first + _VERTICES_PER_REPORT, space.n)
        _grow(space.tiles, space.rows, first, last, order, links, closeness, space.scratch())
    # All that Prim's algorithm adds from the last longest edge on hangs below that edge.
    longest = space.n - 1 - int(links[:0:-1].argmin())
    sides = np.zeros(space.n, dtype=bool)
    sides[order[longest:]] = True
    return single_step(space, sides)


@kernel
def _grow(
    tiles: np.ndarray,
    rows: np.ndarray,
    first: int,
    last: int,
    order: np.ndarray,
    links: np.ndarray,
    closeness: np.ndarray,
    products: np.ndarray,
) -> None:
    """Prim's algorithm for places first … last − 1 of `order`.

    closeness[i] is (2 + i's largest product with the tree) × 2²⁹, or −1 once i is in the tree.
    It is a whole number because a running maximum of those vectorises.
    """
    n = len(rows)
    for place in range(first, last):
        newest = order[place - 1]
        closeness[newest] = -1
        project(tiles, rows[newest], products)
        closest = np.int32(-1)
        for i in range(n):
            offer = np.int32(np.int32(products[i] * np.float32(2**29)) + np.int32(2**30))
            updated = closeness[i] if closeness[i] < 0 else max(closeness[i], offer)
            closeness[i] = updated
            closest = max(closest, updated)
        chosen = 0
        while closeness[chosen] != closest:
            chosen += 1
        order[place], links[place] = chosen, closest / 2**29 - 2
