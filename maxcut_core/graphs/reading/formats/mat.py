"""MATLAB's files of version 5 to 7, as MathWorks' manual "MAT-File Format" specifies them."""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import damage_as
from maxcut_core.graphs.reading.values.mat_layout import check_layout
from maxcut_core.graphs.reading.values.matrices import LAYOUTS, check_sparse
from maxcut_core.graphs.reading.values.named_arrays import read_named_arrays


def looks_like(source: Source, options: ReadOptions) -> bool:
    return source.start.startswith(b"MATLAB 5.0")


def read(source: Source, options: ReadOptions) -> Contents:
    import scipy.io  # slow to import

    with damage_as("MATLAB file is damaged or cut short"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about variables that are not matrices
        check_layout(source.file, source.progress)
        variables = scipy.io.loadmat(source.file.open())
        named = [(name, value) for name, value in variables.items() if not name.startswith("__")]
        return read_named_arrays(dict(each for pair in named for each in _arrays(*pair)), source)


def _arrays(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """With their names, inside structs too. Text is given as such, and cells as lists."""
    if sp.issparse(value):
        check_sparse(value)
        yield name, value
    elif not isinstance(value, np.ndarray) or value.dtype.kind in "biufc":
        yield name, value
    elif value.dtype.names and value.size == 1:
        for key in value.dtype.names:
            yield from _arrays(f"{name}.{key}", value.flat[0][key])
    else:
        cells = value.ravel().tolist()
        yield name, cells[0] if value.dtype.kind == "U" and len(cells) == 1 else cells


FORMAT = Format(
    name="mat",
    title="a MATLAB file",
    about=(
        "Versions 5 to 7: a square matrix, such as SuiteSparse's `Problem.A`, or `edges` or `s` "
        "and `t` with the weights beside them. `member` chooses among several variables."
    ),
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL | {"member"},
    layouts=LAYOUTS,
    is_certain=True,
)
