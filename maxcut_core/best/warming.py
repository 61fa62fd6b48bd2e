"""Do ahead of time what would otherwise eat into a first search's time limit."""

import itertools
from functools import cache

import numpy as np

from maxcut_core.exact import branching
from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.faces import planar_faces
from maxcut_core.exact.joins import can_match
from maxcut_core.exact.matching import Matching
from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.record import Record
from maxcut_core.exact.reduction import reduce_graph
from maxcut_core.graphs import Graph
from maxcut_core.sdp import relax
from maxcut_core.search.evolution import Evolution


@cache
def load_kernels() -> None:
    """Compile every kernel that `best_cut` may use, or load it from disk, and import the rest."""
    octahedron = [pair for pair in itertools.combinations(range(6), 2) if sum(pair) != 5]
    (graph,) = reduce_graph(Graph.from_edges(6, octahedron)).pieces
    record = Record(graph)
    exact_cut(graph)
    Evolution(graph, lambda: record.side, record.offer_cut, np.random.default_rng(0)).advance(1)
    branching.load_kernels()
    pack_cycles(record, lambda: False)
    relax(graph)
    if can_match() and (faces := planar_faces(graph)) is not None:
        Matching(record, faces).bound()
