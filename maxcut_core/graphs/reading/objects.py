"""Graphs from NetworkX, and from NumPy, SciPy or pandas matrices."""

from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.edges import MIRRORED, merged_graph


def from_networkx(graph: Any) -> Graph:
    """Weights come from the attribute `weight`, and default to 1."""
    check_size(len(graph))
    check_listed_edges(graph.number_of_edges())
    places, listed = (
        {node: i for i, node in enumerate(graph)},
        graph.edges(data="weight", default=1),
    )
    ends = np.array([(places[u], places[v]) for u, v, _ in listed], dtype=np.int64).reshape(-1, 2)
    weights = _real([weight for _, _, weight in listed])
    return merged_graph(
        len(graph), ends, weights, str(graph.name or "graph"), list(map(str, graph))
    )


def from_matrix(matrix: Any) -> Graph:
    labels = None
    if hasattr(matrix, "columns"):  # a data frame
        labels = list(map(str, matrix.columns))
        if set(matrix.index) == set(matrix.columns):
            matrix = matrix.loc[matrix.columns]
    if not sp.issparse(matrix):
        matrix = (
            matrix if isinstance(matrix, np.ndarray) and matrix.dtype != object else _real(matrix)
        )
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix is square; this has the shape {matrix.shape}.")
    check_size(matrix.shape[0])
    check_listed_edges(matrix.nnz if sp.issparse(matrix) else int(np.count_nonzero(matrix)))
    if sp.issparse(matrix):
        entries = sp.csr_array(matrix, copy=True)
        entries.sum_duplicates()
        entries.eliminate_zeros()
        rows, columns, values = (entries := entries.tocoo()).row, entries.col, entries.data
    else:
        rows, columns = np.nonzero(matrix)
        values = np.asarray(matrix)[rows, columns]
    ends = np.stack([rows, columns], axis=1)
    graph = merged_graph(matrix.shape[0], ends, _real(values), "matrix", labels)
    return replace(graph, warnings=tuple(note for note in graph.warnings if note != MIRRORED))


def _real(values: Any) -> np.ndarray:
    try:
        if not np.iscomplexobj(values):
            return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError("Weights must be real numbers.")
