"""NumPy's and SciPy's files. Nothing is ever unpickled."""

from typing import IO, Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_bytes, check_listed_edges, check_size, check_swelling
from maxcut_core.graphs.reading.content import PIECE_BYTES, Content
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.matrices import (
    add_entries,
    asks_for_edges,
    check_square,
    read_array,
)
from maxcut_core.graphs.reading.unpacking import checked_zip, chosen_member, damage_as

_FEW_COLUMNS = 12  # an array this narrow may hold edges, and is read whole


def read_npy(content: Content, edges: Edges) -> None:
    with damage_as("NumPy file is damaged or cut short"), content.open() as stream:
        _read_stream(stream, edges)


def _header(stream: IO[bytes]) -> tuple[tuple[int, ...], bool, np.dtype]:
    if np.lib.format.read_magic(stream) == (1, 0):
        return np.lib.format.read_array_header_1_0(stream)
    return np.lib.format.read_array_header_2_0(stream)


def _read_stream(stream: IO[bytes], edges: Edges) -> None:
    """A large matrix comes row by row, since most of it is zeros."""
    shape, by_columns, dtype = _header(stream)
    if dtype.hasobject:
        raise InputError(
            "The array holds pickled objects, which could run any code. Save it with numpy.save as "
            "numbers, or with scipy.sparse.save_npz."
        )
    if len(shape) == 2 and (shape[1] <= _FEW_COLUMNS or asks_for_edges(edges)):
        check_listed_edges(shape[0])
        check_bytes(size := shape[0] * shape[1] * dtype.itemsize)
        array = np.frombuffer(stream.read(size), dtype)
        read_array(array.reshape(shape, order="F" if by_columns else "C"), edges)
        return
    check_square(shape, edges)
    n = shape[0]
    step = max(1, PIECE_BYTES // n)
    for row in range(0, n, step):
        edges.progress(f"Reading the matrix: row {row + 1:,}")
        rows = min(step, n - row)
        block = np.frombuffer(stream.read(rows * n * dtype.itemsize), dtype).reshape(rows, n)
        add_entries(block, edges, row, by_columns)


def read_npz(content: Content, edges: Edges) -> None:
    with damage_as("npz file is damaged or cut short"), checked_zip(content) as archive:
        shapes = {}
        for name in archive.namelist():
            with archive.open(name) as stream:
                shapes[name.removesuffix(".npy")] = _header(stream)[0]
        if {"format", "shape", "data"} <= shapes.keys():
            check_listed_edges(int(np.prod(shapes["data"], dtype=float)))
            check_swelling(content.packed_size, sum(part.file_size for part in archive.infolist()))
            read_sparse(sp.load_npz(content.open()), edges)
            return
        with archive.open(chosen_array(shapes, edges) + ".npy") as stream:
            _read_stream(stream, edges)


def read_sparse(matrix: Any, edges: Edges) -> None:
    check_size(max(matrix.shape))
    if hasattr(matrix, "check_format"):  # SciPy trusts the indices, and would crash on bad ones
        matrix.check_format(full_check=True)
    read_array(matrix, edges)


def chosen_array(shapes: dict[str, tuple[int, ...]], edges: Edges) -> str:
    tables = [name for name, shape in shapes.items() if len(shape) == 2 and min(shape) > 1]
    square = [name for name in tables if len(set(shapes[name])) == 1]
    collection = [name for name in shapes if name == "Problem.A"]  # SuiteSparse's
    name = chosen_member(collection or square or tables, list(shapes), edges)
    edges.details.append(f"array {name[:60]}")
    if name not in square and (others := [each for each in shapes if each != name]):
        edges.warnings.append(f"Left out the other arrays: {', '.join(others)[:100]}.")
    return name
