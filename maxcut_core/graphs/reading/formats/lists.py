"""The caller's own lists, tuples and dictionaries, laid out as in JSON."""

from collections.abc import Mapping

import numpy as np

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.documents import read_literal
from maxcut_core.graphs.reading.values.literals import Literal
from maxcut_core.graphs.reading.values.matrices import LAYOUTS
from maxcut_core.graphs.reading.values.rows import unmasked


def looks_like(source: Source, options: ReadOptions) -> bool:
    return isinstance(source.given, list | tuple | Mapping)


def read(source: Source, options: ReadOptions) -> Contents:
    given, masked = unmasked(source.given, options)
    if isinstance(given, list | tuple) and given and _are_rows_of_one_array(given):
        given = np.array(given)
    return read_literal(Literal("object", given), source).noting(*masked)


def _are_rows_of_one_array(rows: list | tuple) -> bool:
    if not isinstance(rows[0], np.ndarray) or rows[0].ndim != 1:
        return False
    return all(np.shape(row) == rows[0].shape for row in rows)


FORMAT = Format(
    name="lists",
    title="lists and dictionaries",
    about="Lists, tuples and dictionaries in any layout that JSON may have. The nodes stay yours.",
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL | {"member"},
    layouts=LAYOUTS,
    is_certain=True,
    for_files=False,
)
