"""From a graph to the pieces that are hard, and from their cuts back to a cut of the graph."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy.sparse.csgraph import connected_components

from maxcut_core.exact.blocks import Blocks, split
from maxcut_core.exact.faces import square_faces
from maxcut_core.exact.folding import Folding, fold
from maxcut_core.exact.record import TOLERANCE
from maxcut_core.exact.steps import common_step
from maxcut_core.graphs import Graph
from maxcut_core.graphs.parts import part

_SMALL_BLOCK = 24  # vertices; trying every cut takes a few milliseconds
# Small blocks share a piece, since there may be tens of thousands. Work is counted in cuts tried.
_WORK_PER_PIECE, _WORK_PER_BLOCK = 2**26, 2**15


@dataclass(frozen=True, eq=False)
class Reduction:
    """The graph's maximum cut is `unit` × (`offset` + the sum of the pieces' maximum cuts).

    Unless `exact`, rounding makes that an upper bound. A piece is one block, or several small ones.
    """

    pieces: list[Graph]
    offset: Fraction
    unit: Fraction
    exact: bool
    stages: list[Folding | Blocks]
    members: list[np.ndarray]  # each piece's vertices in the last stage's graph

    @property
    def simplified(self) -> bool:
        """Whether the one piece is anything but the graph itself."""
        return any(stage.is_change for stage in self.stages)

    def project(self, side: np.ndarray) -> list[np.ndarray]:
        """A side for each piece, from one for the graph."""
        for stage in self.stages:
            side = stage.project(side)
        return [side[members] for members in self.members]

    def lift(self, sides: Sequence[np.ndarray]) -> np.ndarray:
        """A side for the graph that is worth at least what these sides of the pieces promise."""
        side = np.zeros(sum(map(len, self.members)), dtype=bool)
        for members, piece_side in zip(self.members, sides, strict=True):
            side[members] = piece_side
        for stage in reversed(self.stages):
            side = stage.lift(side)
        return side


def reduce_graph(
    graph: Graph, should_stop: Callable[[], bool] = lambda: False, known_cut: float = 0
) -> Reduction:
    """Fold and split in turn, until nothing changes or `should_stop`.

    Weights that are all but multiples of a step become such, if a `known_cut` dwarfs the change.

    >>> clique = Graph.from_edges(4, [(0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3)])
    >>> reduction = reduce_graph(clique)
    >>> reduction.pieces, float(reduction.unit * reduction.offset)
    ([], 4.0)
    """
    unit, offset, step = Fraction(1), Fraction(0), common_step(graph)
    if step and (step.as_written or step.drift < TOLERANCE / 100 * known_cut):
        unit = step.size / 2  # a star folds into a triangle of half steps
        offset = Fraction(0) if step.as_written else step.drift / unit
        graph = part(graph.n, graph.u, graph.v, step.counts * (1 if step.even else 2))
    exact = not offset
    if square_faces(graph) is not None:  # folding would spoil the squares that matching needs
        return Reduction([graph], offset, unit, exact, [], [np.arange(graph.n)])
    stages: list[Folding | Blocks] = []
    while True:
        folding = fold(graph, should_stop)
        offset, exact = offset + folding.offset, exact and folding.exact
        if not folding.graph.m:
            return Reduction([], offset, unit, exact, [*stages, folding], [])
        blocks = split(folding.graph)
        stages += [folding, blocks]
        graph = blocks.graph
        # More may fold if vertices were shared, or if huge positive weights have gone.
        worth_a_round = graph.n > folding.graph.n or (folding.removed and graph.dominant.size)
        if should_stop() or not worth_a_round:
            pieces, members = _pieces(blocks)
            return Reduction(pieces, offset, unit, exact, stages, members)


def _pieces(blocks: Blocks) -> tuple[list[Graph], list[np.ndarray]]:
    """The pieces, smallest blocks first, and the vertices of each."""
    graph = blocks.graph
    _, block, sizes = np.unique(blocks.block, return_inverse=True, return_counts=True)
    order, work = np.argsort(sizes, kind="stable"), 2 ** np.minimum(sizes, _SMALL_BLOCK)
    rank, batch = np.argsort(order), np.cumsum(work[order] + _WORK_PER_BLOCK) // _WORK_PER_PIECE
    piece = np.where(sizes <= _SMALL_BLOCK, batch[rank], batch[-1] + 1 + rank)[block]
    members, place = _grouped(piece), np.zeros(graph.n, dtype=np.int64)
    pieces = []
    for vertices, edges in zip(members, _grouped(piece[graph.u]), strict=True):
        place[vertices] = np.arange(len(vertices))
        u, v = place[graph.u[edges]], place[graph.v[edges]]
        pieces.append(part(len(vertices), u, v, graph.weights[edges]))
    return pieces, members


def _grouped(labels: np.ndarray) -> list[np.ndarray]:
    order = np.argsort(labels, kind="stable")
    starts = [0, *(np.flatnonzero(np.diff(labels[order])) + 1).tolist(), len(order)]
    return [order[start:end] for start, end in itertools.pairwise(starts)]


def has_small_blocks(piece: Graph) -> bool:
    """Whether a piece is made of blocks that are best solved by trying every cut."""
    return bool(np.bincount(connected_components(piece.adjacency)[1]).max() <= _SMALL_BLOCK)
