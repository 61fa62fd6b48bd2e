"""Matrices that are already numbers: nested lists, and NumPy and SciPy arrays."""

from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source

WIDEST_EDGE_ROWS = 3
MATRIX_LAYOUTS = ("matrix", "laplacian")
LAYOUTS = ("edges", "adjlist", "pivot", *MATRIX_LAYOUTS)


def layout_asked(options: ReadOptions) -> str | None:
    """A format's own name, such as "json", says nothing about how the values are laid out."""
    return options.format if options.format in LAYOUTS else None


def asks_for_edges(options: ReadOptions) -> bool:
    return options.format == "edges" or bool(options.columns or options.weight)


def real_numbers(values: Any) -> np.ndarray:
    try:
        if not np.iscomplexobj(values):
            return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError("Weights must be real numbers.")


def could_be_edges(square: np.ndarray, symmetric_too: bool = False) -> bool:
    """Whether a small square of numbers is as likely to be two or three edges as a matrix."""
    if not 2 <= len(square) <= WIDEST_EDGE_ROWS or not square.diagonal().any():
        return False
    ends = square[:, :2]
    with np.errstate(invalid="ignore"):
        if (ends % 1).any() or (ends < 0).any() or (ends[:, 0] == ends[:, 1]).all():
            return False
    return symmetric_too or (square != square.T).any() or len(set(square.diagonal())) > 1


def read_matrix(matrix: Any, source: Source) -> Contents:
    check_square(matrix.shape, source.options)
    edges = Edges(source.progress)
    add_entries(matrix, edges)
    return matrix_contents(edges, matrix.shape[0])


def not_square(shape: tuple[int, ...]) -> str:
    return f"An adjacency matrix is square; this has the shape {shape}."


def check_square(shape: tuple[int, ...], options: ReadOptions) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(not_square(shape))
    options.refuse(["columns", "weight"], "a matrix")
    if options.format in ("edges", "adjlist"):
        options.refuse(["format"], "a matrix")
    check_size(shape[0])


def matrix_contents(edges: Edges, n: int) -> Contents:
    return edges.contents(n=n, mirrored_is_usual=True, is_table=True)


def add_entries(block: Any, edges: Edges, first_row: int = 0, transposed: bool = False) -> None:
    """The entries that are not 0, of a matrix or of some of its rows."""
    if sp.issparse(block):
        check_listed_edges(block.nnz)
        compressed = sp.csr_array(block, copy=True)
        compressed.sum_duplicates()
        compressed.eliminate_zeros()
        entries = compressed.tocoo()
        rows, columns, values = entries.row, entries.col, entries.data
    else:
        block = np.asarray(block) if block.dtype.kind in "biuf" else real_numbers(block)
        check_listed_edges(int(np.count_nonzero(block)))
        rows, columns = np.nonzero(block)
        values = block[rows, columns]
    ends = np.stack([rows + first_row, columns], axis=1)
    edges.extend(ends[:, ::-1] if transposed else ends, real_numbers(values))


def check_sparse(matrix: Any) -> None:
    """For one from a file: SciPy trusts the indices, and would crash on bad ones."""
    check_size(max(matrix.shape))
    if hasattr(matrix, "check_format"):
        matrix.check_format(full_check=True)
