"""Rows of values, in lists or in an array: a matrix, edges, neighbours or PyG's `edge_index`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, matrix_or_edges
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.records import read_records
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS
from maxcut_core.graphs.reading.values.edge_lists import read_edge_rows
from maxcut_core.graphs.reading.values.matrices import (
    MATRIX_LAYOUTS,
    WIDEST_EDGE_ROWS,
    asks_for_edges,
    could_be_edges,
    layout_asked,
    not_square,
    read_matrix,
    real_numbers,
)
from maxcut_core.graphs.reading.values.neighbours import read_by_place
from maxcut_core.text.formatting import counted

_BY_COLUMN = "a column for each edge"
_WIDEST_RECORD = 4  # two ends, a weight, and perhaps a time


def read_rows(rows: Sequence[Sequence[Any]], source: Source) -> Contents:
    """A matrix if it is square and could not be edges. Tuples are how edges are written."""
    options = source.options
    if options.format in MATRIX_LAYOUTS:
        return read_matrix(real_numbers(rows), source)
    if _has_edges_in_columns(rows, options):
        return _read_columns(rows, source)
    is_square = all(len(row) == len(rows) for row in rows)
    is_worded = any(isinstance(cell, str | tuple | list) for row in rows[:9] for cell in row[:2])
    if asks_for_edges(options) or is_worded or not is_square:
        return read_edge_rows(rows, source)
    square = real_numbers(rows)
    if isinstance(rows[0], tuple) and could_be_edges(square, symmetric_too=True):
        return read_edge_rows(rows, source)
    return read_array(square, source)


def read_array(array: Any, source: Source, trusted: bool = False) -> Contents:
    """If `trusted`, a square one is a matrix without asking."""
    options = source.options
    if not sp.issparse(array) and array.dtype.names and array.ndim == 1:
        check_listed_edges(len(array))
        return read_records(list(array.dtype.names), _listed(array), source)
    if sp.issparse(array) or array.ndim != 2 or options.format in MATRIX_LAYOUTS:
        return read_matrix(array, source)
    if asks_for_edges(options) or options.format == "adjlist" or len(array) != array.shape[1]:
        return _read_oblong(array, source)
    is_open = not trusted and not layout_asked(options) and len(array) <= WIDEST_EDGE_ROWS
    if is_open and could_be_edges(real_numbers(array)):
        raise matrix_or_edges(len(array))
    return read_matrix(array, source)


def _read_oblong(array: np.ndarray, source: Source) -> Contents:
    """Unlike a list, an array is taken for rows of edges only if the user says so."""
    options = source.options
    if not array.size:
        raise InputError("There is no edge in it.")
    check_listed_edges(max(array.shape))
    is_narrow = min(array.shape) <= WIDEST_EDGE_ROWS
    could_list = is_narrow or (array.dtype.kind in "iu" and array.shape[1] <= SAMPLE_ROWS)
    if not (could_list or asks_for_edges(options) or layout_asked(options)):
        raise InputError(not_square(array.shape))
    rows = _listed(array)
    if _has_edges_in_columns(rows, options):
        return _read_columns(rows, source)
    if neighbours := read_by_place(rows, source):
        return neighbours
    if asks_for_edges(options):
        return read_edge_rows(rows, source)
    is_listed = is_narrow and min(array.shape) > 1 and not layout_asked(options)
    raise Doubt(not_square(array.shape), AS_EDGES if is_listed else {})


def _listed(array: np.ndarray) -> list[Any]:
    return (array.astype(str) if array.dtype.kind == "S" else array).tolist()


def _has_edges_in_columns(rows: Sequence[Sequence[Any]], options: ReadOptions) -> bool:
    """Two long rows of vertices, and perhaps one of weights. It asks unless that is plain."""
    if not 2 <= len(rows) <= WIDEST_EDGE_ROWS or options.columns or options.format == "adjlist":
        return False
    width = len(rows[0])
    if width <= WIDEST_EDGE_ROWS or any(len(row) != width for row in rows):
        return False
    if not all(isinstance(end, int | float) and end % 1 == 0 for row in rows[:2] for end in row):
        return False
    pairs = set(zip(rows[0], rows[1], strict=True))
    is_simple = len(pairs) == width and all(u != v for u, v in pairs)
    is_mirrored = is_simple and all((v, u) in pairs for u, v in pairs)
    if is_mirrored or options.format == "edges":
        return True
    if width <= _WIDEST_RECORD:
        return False
    vertices = {*rows[0], *rows[1]}
    if is_simple and len(rows) == 2 and max(vertices) <= len(vertices) <= width + 1:
        return True
    raise Doubt(f"These {len(rows)} rows of {width:,} numbers could have {_BY_COLUMN}.", AS_EDGES)


def _read_columns(rows: Sequence[Sequence[Any]], source: Source) -> Contents:
    source.options.refuse(["weight"], f"numbers with {_BY_COLUMN}")
    as_edges = replace(source, options=replace(source.options, format="edges"))
    contents = read_edge_rows(list(zip(*rows, strict=True)), as_edges)
    return replace(contents, mirrored_is_usual=True, remarks=(Detail(_BY_COLUMN),))


def unmasked(given: Any, options: ReadOptions) -> tuple[Any, list[Caution]]:
    """A masked entry of a matrix is no edge, as in SciPy's csgraph."""
    arrays = given if isinstance(given, list | tuple) else [given]
    if not any(isinstance(each, np.ma.MaskedArray) for each in arrays):
        return given, []
    if len({np.shape(each) for each in arrays}) > 1:
        raise InputError("The rows are not equally long.")
    array = np.ma.asarray(given)
    masked = int(np.ma.count_masked(array))
    if not masked:
        return array.filled(0), []
    if asks_for_edges(options) or array.ndim != 2 or len(array) != array.shape[1]:
        raise InputError("Some edges are masked. Drop them with numpy.ma.compress_rows.")
    left_out = Caution(f"Left out {counted(masked, 'masked entry', 'masked entries')}.")
    return array.filled(0), [left_out]
