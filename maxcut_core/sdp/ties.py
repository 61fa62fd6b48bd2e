"""Merge the vertices that dominant edges tie together, at a known cost to the bound.

In a forest of dominant edges, give each vertex its root's vector, or the opposite, so that all of
those edges are satisfied. Take any other vectors, in which the ends of forest edge e are d away
from satisfying it. They lose |w| d²/4 on e, and gain at most s d/2 on the other edges, where s is
the total |weight| of the other edges at the vertices below e. That nets at most s²/(4|w|). So the
relaxation's optimum exceeds the merged graph's by at most the sum of those terms.
"""

from dataclasses import dataclass, field

import numpy as np
import scipy.sparse as sp
from scipy.sparse import csgraph

from maxcut_core.graphs import Graph
from maxcut_core.graphs.graph import are_summed_exactly
from maxcut_core.graphs.parts import part
from maxcut_core.numerics.sums import SMALLEST_FLOAT

_EPSILON = float(np.finfo(np.float64).eps)


@dataclass(frozen=True, eq=False)
class Ties:
    """Vertex i follows vertex `groups[i]` of `graph`, or opposes it where `signs[i]` is −1.

    A value on `graph` plus the sum of `offsets` is the value on the original. A bound also needs
    `excess`. `dominant_left` is the total |weight| of the dominant edges that `graph` still has.
    """

    graph: Graph
    groups: np.ndarray = field(repr=False)
    signs: np.ndarray = field(repr=False)
    offsets: list[float] = field(repr=False)
    excess: float
    dominant_left: float


def contract(graph: Graph, affordable: float) -> Ties | None:
    """Merge along as many dominant edges as an `excess` of `affordable` allows, heaviest first."""
    # One try for each order of magnitude, as there may be thousands of dominant edges.
    orders = np.floor(np.log10(np.abs(graph.weights[graph.dominant])))
    for least in np.unique(orders):
        ties = _merged_along(graph, graph.dominant[orders >= least])
        if ties.excess <= affordable:
            return ties
    return None


def _merged_along(graph: Graph, edges: np.ndarray) -> Ties:
    u, v, weights = graph.u, graph.v, graph.weights
    ranks = sp.csr_array((np.arange(1.0, len(edges) + 1), (u[edges], v[edges])), (graph.n,) * 2)
    forest = csgraph.minimum_spanning_tree(ranks)  # the heaviest edges have the least ranks
    count, groups = csgraph.connected_components(forest, directed=False)
    others = np.abs(weights)
    others[edges] = 0
    children, parents = _from_the_roots(forest, groups, _strengths(graph, others))
    links = weights[edges[_entries(forest + forest.T, children, parents).astype(int) - 1]]
    signs = np.ones(graph.n)
    for child, parent, weight in zip(children, parents, links, strict=True):
        signs[child] = -np.sign(weight) * signs[parent]

    agreement = signs[u] * signs[v]
    frustrated = edges[weights[edges] * agreement[edges] > 0]
    others[frustrated] = np.abs(weights[frustrated])
    below = _strengths(graph, others)
    for child, parent in zip(children[::-1], parents[::-1], strict=True):
        below[parent] += below[child]
    excess = _most_gained(below[children], np.abs(links), roundings=graph.m + graph.n)
    if not are_summed_exactly(others):  # parallel edges are added up
        excess += graph.m * _EPSILON * float(others.sum())

    # An edge with one end mirrored is cut just when its image is not: w − w × (image is cut).
    apart = groups[u] != groups[v]
    ends = np.sort([groups[u[apart]], groups[v[apart]]], axis=0)
    merged = sp.csr_array(((weights * agreement)[apart], tuple(ends)), (count, count)).tocoo()
    left = float(np.abs(weights[graph.dominant[apart[graph.dominant]]]).sum())
    small = part(
        count, merged.row, merged.col, merged.data
    )  # unchecked: sums may leave the range of weights
    return Ties(small, groups, signs, weights[agreement < 0].tolist(), excess, left)


def _most_gained(pulls: np.ndarray, links: np.ndarray, roundings: int) -> float:
    """Σ s²/(4|w|) from above, where each s has been through so many `roundings` at most."""
    with np.errstate(over="ignore"):  # an infinite excess is simply not affordable
        total = float(((pulls / np.sqrt(4 * links)) ** 2).sum())
    underflow = SMALLEST_FLOAT * int(np.count_nonzero(pulls))
    return total * (1 + 4 * roundings * _EPSILON) + underflow


def _from_the_roots(
    forest: sp.csr_array, groups: np.ndarray, strengths: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The forest's edges as children and parents, top down.

    Each tree hangs from its strongest vertex, so that a pendant edge costs nothing.
    """
    n, by_strength = len(groups), np.argsort(-strengths, kind="stable")
    roots = by_strength[np.unique(groups[by_strength], return_index=True)[1]]
    top = sp.csr_array((np.ones(len(roots)), (np.zeros_like(roots), roots)), (1, n + 1))
    tree = sp.vstack([sp.hstack([forest, sp.csr_array((n, 1))]), top], format="csr")
    order, parents = csgraph.breadth_first_order(tree, n, directed=False)
    children = order[1 + len(roots) :]
    return children, parents[children]


def _entries(matrix: sp.csr_array, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    return np.asarray(matrix[rows, columns]).ravel()


def _strengths(graph: Graph, sizes: np.ndarray) -> np.ndarray:
    return np.bincount(graph.u, sizes, graph.n) + np.bincount(graph.v, sizes, graph.n)
