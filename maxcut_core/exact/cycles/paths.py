"""Find violated odd-cycle inequalities as shortest paths in the doubled graph.

Vertex v has the copies 2v and 2v + 1. An edge costs x_e within a layer and 1 − x_e between the
layers, so a path from one copy of a vertex to the other that is shorter than 1 is a violated
inequality, whose odd subset is where it changes layer. By symmetry, such a path is two paths
from the source to the two copies of another vertex, so Dijkstra's search stops at distance 1/2.
"""

import numpy as np
from numba.extending import register_jitable

from maxcut_core.numerics.jit import kernel

_LONGEST = 1 - 1e-4  # a smaller violation is not worth a row
_PER_EDGE = 1e-6  # added to every length: of equally violated cycles, the shortest is best


@kernel
def find_cycles(
    indptr: np.ndarray,
    neighbours: np.ndarray,
    edges: np.ndarray,
    x: np.ndarray,
    sources: np.ndarray,
    per_source: int,
    budget: int,
    count: int,
    distance: np.ndarray,
    scratch: np.ndarray,
    keys: np.ndarray,
    copies: np.ndarray,
    starts: np.ndarray,
    entries: np.ndarray,
) -> tuple[int, int]:
    """Add to `count` cycles until about `budget` edges have been tried, or the output is full.

    Cycle k is entries[starts[k] : starts[k + 1]], with 2e + 1 for an edge e of the odd subset
    and 2e for another. Returns how many sources are done with, and the new count. `distance`
    arrives infinite and `scratch` as zeros. `keys` and `copies` are room for a binary heap.
    """
    parent, via, marks, reached, settled = (
        scratch[0],
        scratch[1],
        scratch[2],
        scratch[3],
        scratch[4],
    )
    for used in range(len(sources)):
        if budget <= 0:
            return used, count
        source, enough, touched, size = 2 * sources[used], count + per_source, 1, 1
        distance[source], parent[source], reached[0], copies[0] = 0.0, -1, source, source
        while size and count < enough:
            copy, size = copies[0], size - 1
            _drop_least(keys, copies, size)
            if settled[copy]:
                continue
            settled[copy] = 1
            for half in range(2 * indptr[copy >> 1], 2 * indptr[(copy >> 1) + 1]):
                edge, cross, budget = edges[half >> 1], half & 1, budget - 1
                other = 2 * neighbours[half >> 1] + ((copy & 1) ^ cross)
                further = distance[copy] + abs(cross - x[edge]) + _PER_EDGE
                if settled[other ^ 1] and further + distance[other ^ 1] < _LONGEST:
                    if count + 1 == len(starts) or starts[count] + len(marks) >= len(entries):
                        return len(sources), count
                    end = _join_paths(parent, via, marks, copy, other ^ 1, entries, starts[count])
                    if end >= starts[count] + 2:
                        entries[end] = 2 * edge + cross
                        count += 1
                        starts[count] = end + 1
                elif further < 0.5 and further < distance[other]:
                    if distance[other] == np.inf:
                        reached[touched] = other
                        touched += 1
                    distance[other], parent[other], via[other] = further, copy, 2 * edge + cross
                    _insert(keys, copies, size, further, other)
                    size += 1
        for k in range(touched):
            distance[reached[k]], settled[reached[k]] = np.inf, 0
    return len(sources), count


@register_jitable
def _join_paths(
    parent: np.ndarray,
    via: np.ndarray,
    marks: np.ndarray,
    first: int,
    second: int,
    entries: np.ndarray,
    end: int,
) -> int:
    """Write both copies' paths up to the first vertex that they share, and return the new end.

    It is −1 if they reach that vertex in different layers, as the cycle would then be even.
    """
    copy = first
    while copy >= 0:
        marks[copy], copy = 1, parent[copy]
    while marks[second] + marks[second ^ 1] == 0:
        entries[end], second, end = via[second], parent[second], end + 1
    if marks[second]:
        copy = first
        while copy != second:
            entries[end], copy, end = via[copy], parent[copy], end + 1
    else:
        end = -1
    while first >= 0:
        marks[first], first = 0, parent[first]
    return end


@register_jitable
def _drop_least(keys: np.ndarray, copies: np.ndarray, size: int) -> None:
    """Let the heap's last item, at `size`, sink from the top."""
    at = 0
    while 2 * at + 1 < size:
        child = 2 * at + 1 + (keys[2 * at + 2] < keys[2 * at + 1])
        if keys[child] >= keys[size]:
            break
        keys[at], copies[at], at = keys[child], copies[child], child
    keys[at], copies[at] = keys[size], copies[size]


@register_jitable
def _insert(keys: np.ndarray, copies: np.ndarray, at: int, key: float, copy: int) -> None:
    while at and keys[(at - 1) >> 1] > key:
        above = (at - 1) >> 1
        keys[at], copies[at], at = keys[above], copies[above], above
    keys[at], copies[at] = key, copy
