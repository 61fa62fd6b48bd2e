"""Several arrays under their names, as npz and mat files hold them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.graphs.reading.models.objects import read_model_parts
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import chosen_member
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.documents import asks_for_model
from maxcut_core.graphs.reading.values.edge_parts import column_ends, read_columns, read_edges_under
from maxcut_core.graphs.reading.values.matrices import MATRIX_LAYOUTS, WIDEST_EDGE_ROWS
from maxcut_core.graphs.reading.values.parts import (
    DRAWING,
    EDGES,
    NODES,
    SOME_EDGES,
    WEIGHTS,
    Parts,
    is_called,
    vector_length,
)
from maxcut_core.graphs.reading.values.rows import read_array
from maxcut_core.graphs.reading.values.stored_arrays import StoredArray

_SUITESPARSE, _SUITESPARSE_ZEROS = "Problem.A", "Problem.Zeros"


def read_named_arrays(arrays: Mapping[str, Any], source: Source) -> Contents:
    options, parts = source.options, Parts(arrays, "array")
    if asks_for_model(options):
        loaded = {name: _loaded(each) for name, each in arrays.items()}
        return read_model_parts(loaded, "array", source)
    parts.doubt_model(options)
    likely = _likely(arrays)
    if not likely and not options.member and (ends := column_ends(arrays, options)):
        return read_columns(parts, ends, source)
    likely = likely or _tables(arrays)
    name = chosen_member(likely, list(arrays), options.member)
    # The other graphs were offered as members, or hold the same edges again.
    parts = replace(parts, values={k: v for k, v in arrays.items() if k == name or k not in likely})
    detail = Detail(f"array {name[:60]}")
    if _is_edge_list(name, arrays) and options.format not in MATRIX_LAYOUTS:
        return read_edges_under(name, parts, source).after(detail)
    array = arrays[name]
    contents = array.read(source) if isinstance(array, StoredArray) else read_array(array, source)
    harmless = [key for key in arrays if is_called(NODES, key) or key == _SUITESPARSE_ZEROS]
    edge_lists = [
        key for key in parts.values if key != name and _is_edge_list(key, arrays, by_name=True)
    ]
    graphs = [Unused("array", key, Holds.GRAPH, options={"member": key}) for key in edge_lists]
    unused = parts.unused(name, *harmless, *edge_lists)
    return contents.after(detail).noting(*unused, *([] if options.member else graphs))


def _loaded(array: Any) -> Any:
    is_loadable = isinstance(array, StoredArray) and not array.dtype.hasobject
    return np.asarray(array) if is_loadable else array


def _tables(arrays: Mapping[str, Any]) -> list[str]:
    shapes = {name: getattr(each, "shape", ()) for name, each in arrays.items()}
    records = [name for name in shapes if len(shapes[name]) == 1 and arrays[name].dtype.names]
    return [name for name, shape in shapes.items() if len(shape) == 2 and min(shape) > 1] + records


def _likely(arrays: Mapping[str, Any]) -> list[str]:
    """Square matrices, or else the arrays that list edges."""
    if _SUITESPARSE in arrays:
        return [_SUITESPARSE]
    listed = [name for name in arrays if _is_edge_list(name, arrays, by_name=True)]
    square = [name for name in _tables(arrays) if _is_square(arrays[name]) and name not in listed]
    if listed:
        square = [name for name in square if not is_called(DRAWING, name)]
    square = [name for name in square if len(arrays) == 1 or not _could_list(name, arrays[name])]
    return square or listed or [name for name in arrays if _is_edge_list(name, arrays)]


def _could_list(name: str, square: Any) -> bool:
    return square.shape[0] <= WIDEST_EDGE_ROWS and is_called(SOME_EDGES, name)


def _is_square(array: Any) -> bool:
    return len(array.shape) == 2 and array.shape[0] == array.shape[1]


def _is_edge_list(name: str, arrays: Mapping[str, Any], by_name: bool = False) -> bool:
    """By its name, or else by the weights beside it."""
    array = arrays[name]
    shape = getattr(array, "shape", ())
    if len(shape) != 2 or sp.issparse(array) or not 0 < min(shape) <= WIDEST_EDGE_ROWS:
        return False
    if is_called(EDGES, name):
        return not (_is_square(array) and _is_symmetric(np.asarray(array)))
    weights = (each for key, each in arrays.items() if is_called(WEIGHTS, key))
    is_weighted = min(shape) == 2 < max(shape) and max(shape) in map(vector_length, weights)
    return is_weighted and not by_name


def _is_symmetric(square: np.ndarray) -> bool:
    return len(square) > 2 and bool((square == square.T).all())
