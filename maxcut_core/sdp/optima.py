"""Find out whether the relaxation has optima that give the edges different angles.

The optima are the unit vectors V with ZV = 0, where Z is the dual's slack matrix. Unit length may
not pin them down within Z's null space: on a complete graph, any vectors that add up to zero will
do. Searches from different starts then come to rest at different optima, and two of them are the
evidence. Only the edges' angles are compared, so parts that turn freely as a whole do not count.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part
from maxcut_core.numerics.linalg import edge_dots, row_dots
from maxcut_core.numerics.sums import near_one
from maxcut_core.runtime.progress import silent
from maxcut_core.sdp.certificate import Certifier
from maxcut_core.sdp.mixing import Mixer
from maxcut_core.sdp.ties import contract

_NUDGE = 0.05  # the typical change, as a share of each weight
# A row of ZV, as a share of its vertex's total |weight|, that is zero in single precision.
_AT_REST = 1e-6
_PROMISING = 1e-4  # so near to that after one stretch, a search is worth another at any cost
_TOL = 1e-4
# How far an edge's cosine may be from that of an optimum. A search that is slow to come to rest
# may be on a slope of the fourth power, where ZV is tiny well before the top.
_BLUR, _BLUR_WHEN_SLOW, _SLOW_SWEEPS = 0.005, 0.05, 200
# Edges with a smaller share of all |weight| pull too weakly to show in ZV.
_LEAST_WEIGHT_SHARE = 1e-3
_STRETCHES = (30, 90, 270, 810, 2_430)  # of sweeps, each three times the last
_NUDGED_SWEEPS = (30, 300)  # at least, and at most
_MOST_WORK = 1_000_000  # edges and vertices visited in one stretch of sweeps: a few milliseconds


class _Rest(NamedTuple):
    vectors: np.ndarray
    blur: float


def finds_many_optima(graph: Graph) -> bool:
    """True when two such optima are found. A search that is slow to come to rest finds none."""
    if graph.dominant.size and (ties := contract(graph, _TOL * graph.light_total)):
        graph = ties.graph
    if not graph.active.size:
        return False
    graph = part(graph.n, graph.u, graph.v, near_one(graph.weights))
    adjacency = graph.active_adjacency
    if (first := _at_rest(adjacency, Mixer(adjacency))) is None:
        return False
    edges = sp.triu(adjacency, format="coo")
    sizes, cosines = np.abs(edges.data), edge_dots(first.vectors, edges.row, edges.col)
    for mixer in _other_searches(adjacency, edges):
        if (other := _at_rest(adjacency, mixer)) is None:
            continue
        changes = np.abs(edge_dots(other.vectors, edges.row, edges.col) - cosines)
        turned = sizes[changes > max(first.blur, other.blur)].sum() / sizes.sum()
        if turned > _LEAST_WEIGHT_SHARE and _is_optimal(graph, other.vectors):
            return _is_optimal(graph, first.vectors)
    return False


def _other_searches(adjacency: sp.csr_array, edges: sp.coo_array) -> Iterator[Mixer]:
    """From another random start, and then from where nudged weights lead.

    Random starts may all end near one optimum. A nudge draws the vectors to a far end of the
    optima, where they stay when the true weights return.
    """
    yield Mixer(adjacency, seed=1)
    nudges = _NUDGE * np.random.default_rng(0).standard_normal((2, edges.nnz))
    for nudge in (*nudges, *-nudges):
        nudged = sp.csr_array((edges.data * (1 + nudge), (edges.row, edges.col)), edges.shape)
        astray, mixer = Mixer(nudged + nudged.T), Mixer(adjacency)
        astray.advance(int(np.clip(_affordable_sweeps(adjacency), *_NUDGED_SWEEPS)))
        mixer.restart(astray.vectors())
        yield mixer


def _at_rest(adjacency: sp.csr_array, mixer: Mixer) -> _Rest | None:
    """Vectors with ZV = 0, if the search gets there with little work."""
    strengths = abs(adjacency).sum(axis=1)
    for sweeps in _STRETCHES:
        mixer.advance(sweeps)
        vectors = mixer.vectors(settling_sweeps=sweeps)
        pulls = adjacency @ vectors / strengths[:, None]
        unrest = np.linalg.norm(pulls - row_dots(pulls, vectors)[:, None] * vectors, axis=1).max()
        if unrest < _AT_REST:
            return _Rest(vectors, _BLUR_WHEN_SLOW if sweeps > _SLOW_SWEEPS else _BLUR)
        promising = sweeps == _STRETCHES[0] and unrest < _PROMISING
        if 3 * sweeps > _affordable_sweeps(adjacency) and not promising:
            break
    return None


def _affordable_sweeps(adjacency: sp.csr_array) -> float:
    return _MOST_WORK / (adjacency.nnz + 5 * adjacency.shape[0])


def _is_optimal(graph: Graph, vectors: np.ndarray) -> bool:
    certifier = Certifier(graph, silent)
    return certifier.bound_within(certifier.assess(vectors), _TOL) is not None
