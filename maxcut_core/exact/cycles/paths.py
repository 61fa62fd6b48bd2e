"""Find violated odd-cycle inequalities as shortest paths in the doubled graph.

Vertex v has the copies 2v and 2v + 1. An edge costs x_e within a layer and 1 − x_e between the
layers, so a path from one copy of a vertex to the other that is shorter than 1 is a violated
inequality, whose odd subset is where it changes layer. By symmetry, such a path is two paths
from the source to the two copies of another vertex, so the search stops at distance 1/2.
"""

import numpy as np

from maxcut_core.numerics.jit import kernel

LEAST_VIOLATION = 1e-4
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
    heap_keys: np.ndarray,
    heap_copies: np.ndarray,
    starts: np.ndarray,
    entries: np.ndarray,
) -> tuple[int, int]:
    """Search from each source until about `budget` steps are spent, or the output is full.

    Cycle k is entries[starts[k] : starts[k + 1]], with 2e + 1 for an edge e of the odd subset
    and 2e for another. Returns how many sources were used, and the new `count` of cycles.
    `distance` arrives infinite and is left so.
    """
    parent, via, reached, settled = scratch[0], scratch[1], scratch[2], scratch[3]
    marks, used = scratch[4], 0
    while used < len(sources) and budget > 0:
        source, found = 2 * sources[used], 0
        used += 1
        distance[source], parent[source], reached[0], touched = 0.0, -1, source, 1
        heap_keys[0], heap_copies[0], size = 0.0, source, 1
        while size and found < per_source:
            length, copy = heap_keys[0], heap_copies[0]
            size -= 1
            at = 0
            while 2 * at + 1 < size:
                child = 2 * at + 1
                child += heap_keys[child + 1] < heap_keys[child]
                if heap_keys[child] >= heap_keys[size]:
                    break
                heap_keys[at], heap_copies[at], at = heap_keys[child], heap_copies[child], child
            heap_keys[at], heap_copies[at] = heap_keys[size], heap_copies[size]
            if settled[copy]:
                continue
            settled[copy] = 1
            for k in range(indptr[copy >> 1], indptr[(copy >> 1) + 1]):
                budget -= 1
                for cross in range(2):
                    other = 2 * neighbours[k] + ((copy & 1) ^ cross)
                    further = length + (1 - x[edges[k]] if cross else x[edges[k]]) + _PER_EDGE
                    if settled[other ^ 1] and further + distance[other ^ 1] < 1 - LEAST_VIOLATION:
                        if count + 1 == len(starts) or starts[count] + len(marks) >= len(entries):
                            budget, found = 0, per_source
                            continue
                        # Both paths go up to the first vertex that they share: a closed walk.
                        mine, theirs, end = copy, other ^ 1, starts[count]
                        while mine >= 0:
                            marks[mine], mine = 1, parent[mine]
                        while not marks[theirs] and not marks[theirs ^ 1]:
                            entries[end], theirs, end = via[theirs], parent[theirs], end + 1
                        odd, mine, below = marks[theirs], copy, True
                        while mine >= 0:
                            below = below and mine != theirs
                            if below:
                                entries[end], end = via[mine], end + 1
                            marks[mine], mine = 0, parent[mine]
                            budget -= 1
                        entries[end] = 2 * edges[k] + cross
                        if odd and end - starts[count] >= 2:
                            count, found = count + 1, found + 1
                            starts[count] = end + 1
                    elif further < min(0.5, distance[other]):
                        if distance[other] == np.inf:
                            reached[touched], touched = other, touched + 1
                        distance[other], parent[other] = further, copy
                        via[other] = 2 * edges[k] + cross
                        at, size = size, size + 1
                        while at and heap_keys[(at - 1) >> 1] > further:
                            above = (at - 1) >> 1
                            heap_keys[at], heap_copies[at] = heap_keys[above], heap_copies[above]
                            at = above
                        heap_keys[at], heap_copies[at] = further, other
        for k in range(touched):
            distance[reached[k]], settled[reached[k]] = np.inf, 0
    return used, count
