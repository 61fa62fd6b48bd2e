"""A zip file of NumPy arrays, as `numpy.savez` and `scipy.sparse.save_npz` write it."""

import math
import zipfile
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs.limits import check_listed_edges, check_swelling
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import checked_zip, damage_as
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.matrices import LAYOUTS, check_sparse
from maxcut_core.graphs.reading.values.named_arrays import read_named_arrays
from maxcut_core.graphs.reading.values.stored_arrays import StoredArray

_OF_SPARSE = {"format", "shape", "data"}
_OF_SOME_SPARSE = {"indices", "indptr", "row", "col", "coords", "offsets", "_is_array"}


def looks_like(source: Source, options: ReadOptions) -> bool:
    return source.packing == "npz"


def read(source: Source, options: ReadOptions) -> Contents:
    with damage_as("npz file is damaged or cut short"), checked_zip(source.file) as archive:
        arrays: dict[str, Any] = {
            name.removesuffix(".npy"): StoredArray(partial(archive.open, name))
            for name in archive.namelist()
        }
        if arrays.keys() >= _OF_SPARSE:
            matrix = _sparse_matrix(arrays, archive, source)
            others = arrays.keys() - _OF_SPARSE - _OF_SOME_SPARSE
            arrays = {"matrix": matrix} | {name: arrays[name] for name in arrays if name in others}
        pickled = [name for name, each in arrays.items() if each.dtype.hasobject and not each.shape]
        known = {name: _opened(each) for name, each in arrays.items() if name not in pickled}
        contents = read_named_arrays(known or arrays, source)
    # A pickled dictionary may hold anything.
    return contents.noting(*(Unused("pickled array", name, Holds.GRAPH) for name in pickled))


def _opened(array: Any) -> Any:
    """A single number is loaded, since its value tells whether it matters."""
    is_single = isinstance(array, StoredArray) and math.prod(array.shape) == 1
    return np.asarray(array) if is_single and array.dtype.kind in "biufc" else array


def _sparse_matrix(arrays: dict[str, Any], archive: zipfile.ZipFile, source: Source) -> Any:
    check_listed_edges(math.prod(arrays["data"].shape))
    check_swelling(source.file.packed_size, sum(part.file_size for part in archive.infolist()))
    matrix = sp.load_npz(source.file.open())
    check_sparse(matrix)
    return matrix


FORMAT = Format(
    name="npz",
    title="an npz file",
    about=(
        "A SciPy sparse matrix, a square array, or `edges` or `edge_index` with the weights beside "
        "them. `member` chooses among several arrays."
    ),
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL | {"member"},
    layouts=LAYOUTS,
    is_certain=True,
)
