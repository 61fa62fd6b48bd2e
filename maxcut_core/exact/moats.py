"""Bring odd faces that lie far from the rest nearer, before a matching.

While one crosses its heavy edges, such as a sliver on a triangulation's hull, PyMatching's blossoms
swallow the whole graph, which takes minutes. But every join leaves a set with an odd number of odd
faces. So taking an amount off all edges round the set (a moat) takes at least that off every join.
"""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components

_HEAVY = 2  # times the median size. Moats leave this much, so a join seldom crosses one thrice
_FAR = 4  # times that; without such an edge, moats gain nothing
_MOST_ROUNDS = 1000
_MOST_EDGES_READ = 5_000_000  # in all rounds together


def without_moats(sizes: np.ndarray, faces: np.ndarray, odd: np.ndarray) -> tuple[np.ndarray, int]:
    """Smaller whole sizes, and an amount that every join of the `odd` faces loses by them.

    Light edges link faces into groups. Moats widen evenly round all odd groups but the largest,
    until another edge is light.
    """
    sizes, lost, light = sizes.copy(), 0, np.floor(_HEAVY * np.median(sizes)) + 1
    if sizes.max() < _FAR * light:
        return sizes, lost
    edges, beside, read = np.arange(len(sizes)), faces, 0
    members: np.ndarray = np.ones(len(odd))
    for _ in range(_MOST_ROUNDS):
        links = beside[sizes[edges] <= light].T
        linked = sp.csr_array((np.ones(links.shape[1]), tuple(links)), (len(odd),) * 2)
        group = connected_components(linked, directed=False)[1]
        odd, members = np.bincount(group, odd) % 2 == 1, np.bincount(group, members)
        between = group[beside[:, 0]] != group[beside[:, 1]]
        edges, beside = edges[between], group[beside[between]]
        widening = odd & (np.arange(len(odd)) != members.argmax())
        moats, read = widening[beside].sum(axis=1), read + len(edges)
        if not moats.any() or read > _MOST_EDGES_READ:
            break
        width = np.ceil(((sizes[edges] - light)[moats > 0] / moats[moats > 0]).min())
        sizes[edges] -= width * moats
        lost += int(width) * int(widening.sum())
    return sizes, lost
