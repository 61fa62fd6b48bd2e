"""An array in NumPy's format, read only as far as it is needed. Nothing is ever unpickled."""

import math
from collections.abc import Callable
from typing import IO, Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_bytes, check_listed_edges
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import PIECE_BYTES
from maxcut_core.graphs.reading.values.matrices import (
    WIDEST_EDGE_ROWS,
    add_entries,
    asks_for_edges,
    check_square,
    matrix_contents,
    not_square,
)
from maxcut_core.graphs.reading.values.rows import read_array

_FEW_COLUMNS = 12  # an array this narrow may hold edges or neighbours, and is read whole


class StoredArray:
    """Its `shape` and `dtype` come from the header. `numpy.asarray` loads the rest."""

    def __init__(self, opened: Callable[[], IO[bytes]]) -> None:
        self._opened = opened
        with opened() as stream:
            self.shape, self._by_columns, self.dtype = _header(stream)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> np.ndarray:
        self._refuse_pickle()
        check_bytes(size := math.prod(self.shape) * self.dtype.itemsize)
        with self._opened() as stream:
            _header(stream)
            values = np.frombuffer(stream.read(size), self.dtype)
        array = values.reshape(self.shape, order="F" if self._by_columns else "C")
        return array if dtype is None else array.astype(dtype)

    def read(self, source: Source) -> Contents:
        """As a graph. A large matrix comes row by row, since most of it is zeros."""
        self._refuse_pickle()
        shape, options = self.shape, source.options
        is_records = len(shape) == 1 and self.dtype.names
        is_narrow = len(shape) == 2 and (shape[1] <= _FEW_COLUMNS or shape[0] <= WIDEST_EDGE_ROWS)
        is_listed = len(shape) == 2 and (asks_for_edges(options) or options.format == "adjlist")
        if is_records or is_narrow or is_listed:
            check_listed_edges(max(shape))
            return read_array(np.asarray(self), source)
        if len(shape) != 2:
            raise InputError(not_square(shape))
        check_square(shape, options)
        return self._read_by_rows(source)

    def _read_by_rows(self, source: Source) -> Contents:
        n, edges = self.shape[0], Edges(source.progress)
        step = max(1, PIECE_BYTES // n)
        with self._opened() as stream:
            _header(stream)
            for row in range(0, n, step):
                source.progress(f"Reading the matrix: row {row + 1:,}")
                rows = min(step, n - row)
                block = np.frombuffer(stream.read(rows * n * self.dtype.itemsize), self.dtype)
                add_entries(block.reshape(rows, n), edges, row, self._by_columns)
        return matrix_contents(edges, n)

    def _refuse_pickle(self) -> None:
        if self.dtype.hasobject:
            raise InputError(
                "The array holds pickled objects, which could run any code. Save it with "
                "numpy.save as numbers, or with scipy.sparse.save_npz."
            )


def _header(stream: IO[bytes]) -> tuple[tuple[int, ...], bool, np.dtype]:
    if np.lib.format.read_magic(stream) == (1, 0):
        return np.lib.format.read_array_header_1_0(stream)
    return np.lib.format.read_array_header_2_0(stream)
