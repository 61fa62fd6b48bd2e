"""Cluster moves: merge the vertices that several good cuts agree on, and anneal what is left.

A group then flips as one vertex, at a temperature that suits its weak ties to the outside. This is
the renormalisation of Houdayer and Martin (1999).
"""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components

from maxcut_core.graphs.parts import part
from maxcut_core.numerics.simd import LANES
from maxcut_core.search.population import HOT, Landscape

_MOST_SWEEPS, _MOST_WORK = 200, 3e7  # the latter takes about 30 ms


def recombined(
    landscape: Landscape, parents: np.ndarray, random: np.random.Generator
) -> np.ndarray:
    """Words of LANES cuts that keep what all `parents`, which are words too, have in common."""
    indptr, v, weights = landscape.exact
    u = np.repeat(np.arange(len(parents)), np.diff(indptr))
    first = (parents & 1) * np.uint32(2**LANES - 1)  # the first parent, in every replica
    changes = parents ^ first
    agreed = changes[u] == changes[v]
    links = sp.csr_array((np.ones(agreed.sum()), (u[agreed], v[agreed])), (len(parents),) * 2)
    count, group = connected_components(links, directed=False)
    between = group[u] < group[v]
    u, v, weights = u[between], v[between], weights[between]
    # Flipping one of two groups cuts their uncut edges, and joins their cut ones.
    gains = np.where(first[u] == first[v], weights, -weights)
    merged = sp.csr_array((gains, (group[u], group[v])), (count, count)).tocoo()
    if not merged.data.any():
        return parents
    coarse = Landscape(part(count, merged.row, merged.col, merged.data), tie=False)
    flips = random.integers(2**LANES, size=len(coarse.vertices), dtype=np.uint32)
    cooling = coarse.cooling(HOT, int(min(_MOST_SWEEPS, 1 + _MOST_WORK / coarse.sweep_work)))
    coarse.sweep(flips, cooling, random)
    coarse.quench(flips, cooling[-1], random)
    by_group = np.zeros(count, dtype=np.uint32)
    by_group[coarse.vertices] = flips
    return first ^ by_group[group]
