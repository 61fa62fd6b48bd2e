"""Matrices that are already numbers: nested lists, and NumPy and SciPy arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, matrix_or_edges
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.records import read_records

WIDEST_EDGE_ROWS = 3


def real_numbers(values: Any) -> np.ndarray:
    try:
        if not np.iscomplexobj(values):
            return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError("Weights must be real numbers.")


def asks_for_edges(options: ReadOptions) -> bool:
    return options.format == "edges" or bool(options.columns or options.weight)


def read_rows_of_numbers(rows: Sequence[Sequence[Any]], source: Source) -> Contents:
    """A matrix if it is square and could not be edges. Tuples are how edges are written."""
    square = all(len(row) == len(rows) for row in rows)
    worded = any(isinstance(cell, str | tuple | list) for row in rows[:9] for cell in row[:2])
    tupled = square and not worded and isinstance(rows[0], tuple)
    tupled = tupled and _could_be_edges(real_numbers(rows), symmetric_too=True)
    is_edges = asks_for_edges(source.options) or worded or not square or tupled
    if is_edges and source.options.format not in ("matrix", "laplacian"):
        return read_records([], rows, source)
    return read_array(real_numbers(rows), source)


def _could_be_edges(square: np.ndarray, symmetric_too: bool = False) -> bool:
    if not 2 <= len(square) <= WIDEST_EDGE_ROWS or not square.diagonal().any():
        return False
    ends = square[:, :2]
    if (ends % 1).any() or (ends < 0).any() or (ends[:, 0] == ends[:, 1]).all():
        return False
    return symmetric_too or (square != square.T).any() or len(set(square.diagonal())) > 1


def read_array(array: Any, source: Source, trusted: bool = False) -> Contents:
    """A matrix, or else rows of edges. If `trusted`, a square one is a matrix without asking."""
    dense, options = not sp.issparse(array), source.options
    if dense and array.ndim == 2 and asks_for_edges(options):
        check_listed_edges(len(array))
        return read_records([], (row.tolist() for row in np.asarray(array)), source)
    check_square(array.shape, options, dense)
    if dense and not trusted and not options.format and len(array) <= WIDEST_EDGE_ROWS:
        with np.errstate(invalid="ignore"):
            if _could_be_edges(real_numbers(array)):
                raise matrix_or_edges(len(array))
    add_entries(array, edges := Edges(source.progress))
    return matrix_contents(edges, array.shape[0])


def check_square(shape: tuple[int, ...], options: ReadOptions, dense: bool = True) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        listed = dense and len(shape) == 2 and 2 <= shape[1] <= WIDEST_EDGE_ROWS
        choices = AS_EDGES if listed and not options.format else {}
        raise Doubt(f"An adjacency matrix is square; this has the shape {shape}.", choices)
    options.refuse(["columns", "weight"], "a matrix")
    if options.format == "edges":
        options.refuse(["format"], "a sparse matrix")
    check_size(shape[0])


def matrix_contents(edges: Edges, n: int) -> Contents:
    return edges.contents(n=n, mirrored_is_usual=True, is_table=True)


def add_entries(block: Any, edges: Edges, first_row: int = 0, transposed: bool = False) -> None:
    """The entries that are not 0, of a matrix or of some of its rows."""
    if sp.issparse(block):
        check_listed_edges(block.nnz)
        entries = sp.csr_array(block, copy=True)
        entries.sum_duplicates()
        entries.eliminate_zeros()
        rows, columns, values = (entries := entries.tocoo()).row, entries.col, entries.data
    else:
        block = np.asarray(block) if block.dtype.kind in "biuf" else real_numbers(block)
        check_listed_edges(int(np.count_nonzero(block)))
        rows, columns = np.nonzero(block)
        values = block[rows, columns]
    ends = np.stack([rows + first_row, columns], axis=1)
    edges.extend(ends[:, ::-1] if transposed else ends, real_numbers(values))
