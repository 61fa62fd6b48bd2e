"""Pull a graph apart at the vertices that alone hold it together.

Blocks (biconnected components) share one vertex at most, and a cut is as large as its mirror
image. So each block can be solved alone, and then be mirrored to agree at the shared vertex.
"""

from dataclasses import dataclass

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part
from maxcut_core.numerics.jit import csr_structure, kernel


@dataclass(frozen=True, eq=False)
class Blocks:
    """`graph` has the blocks side by side, each with its own copy of a shared vertex.

    Its vertices and edges are in order of their blocks.
    """

    graph: Graph
    block: np.ndarray  # of each copy
    original: np.ndarray  # of each copy
    source: np.ndarray  # for each original, its copy in the earliest block

    @property
    def is_change(self) -> bool:
        """Whether any vertex was shared. Components alone need no explaining."""
        return len(self.original) > len(self.source)

    def project(self, side: np.ndarray) -> np.ndarray:
        """A side for `graph`, from one for the graph before it was pulled apart."""
        return side[self.original]

    def lift(self, side: np.ndarray) -> np.ndarray:
        """A side for the graph before it was pulled apart, from one for `graph`."""
        earlier = self.source[self.original]
        later = np.flatnonzero(earlier != np.arange(len(earlier)))
        joints = self.block[later], self.block[earlier[later]], side[later] != side[earlier[later]]
        mirrored = [False] * len(side)
        for block, parent, differs in zip(*(each.tolist() for each in joints), strict=True):
            mirrored[block] = mirrored[parent] ^ differs
        return (side ^ np.array(mirrored, dtype=bool)[self.block])[self.source]


def split(graph: Graph) -> Blocks:
    """The blocks of a graph without isolated vertices or zero weights (Hopcroft and Tarjan, 1973).

    They are numbered in the order of the search, so each touches the earlier ones once at most.
    """
    n, (indptr, indices) = graph.n, csr_structure(graph.adjacency)
    rank, block, scratch = np.full(n, -1), np.zeros(n, np.int64), np.zeros((4, n), np.int64)
    _search(indptr, indices, rank, block, *scratch)
    edge_block = block[np.where(rank[graph.u] > rank[graph.v], graph.u, graph.v)]
    if (edge_block == edge_block[0]).all():  # the sorting below takes a second on a dense graph
        return Blocks(graph, np.zeros(n, dtype=np.int64), np.arange(n), np.arange(n))
    order = np.argsort(edge_block, kind="stable")
    ends = edge_block[order] * n + np.stack([graph.u[order], graph.v[order]])
    copies, places = np.unique(ends, return_inverse=True)
    u, v = places.reshape(2, -1)
    apart = part(len(copies), u, v, graph.weights[order])
    return Blocks(apart, copies // n, copies % n, np.unique(copies % n, return_index=True)[1])


@kernel
def _search(
    indptr: np.ndarray,
    indices: np.ndarray,
    rank: np.ndarray,
    block: np.ndarray,
    order: np.ndarray,
    parent: np.ndarray,
    low: np.ndarray,
    scanned: np.ndarray,
) -> None:
    """Depth first. Fills in each vertex's `rank`, and the `block` of the edge that reached it.

    `low` is the least rank next to a vertex's subtree.
    """
    count = 0
    for root in range(len(rank)):
        i = root if rank[root] < 0 else -1
        if i >= 0:
            parent[i] = -1
        while i >= 0:
            if rank[i] < 0:
                rank[i], low[i], order[count], scanned[i] = count, count, i, indptr[i]
                count += 1
            if scanned[i] < indptr[i + 1]:
                j = int(indices[scanned[i]])
                scanned[i] += 1
                if rank[j] < 0:
                    parent[j], i = i, j
                elif rank[j] < low[i]:
                    low[i] = rank[j]
            else:
                child, i = i, parent[i]
                if i >= 0 and low[child] < low[i]:
                    low[i] = low[child]
    for place in range(count):
        i = order[place]
        if parent[i] >= 0:
            block[i] = place if low[i] >= rank[parent[i]] else block[parent[i]]
