"""Rows of values, such as tuples or a data frame's, read like the rows of an edge list."""

import itertools
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Chunk, Row
from maxcut_core.graphs.reading.tables.columns import Columns, choose_columns
from maxcut_core.graphs.reading.tables.edge_rows import read_chunks
from maxcut_core.graphs.reading.tables.plausibility import doubt_keys
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS
from maxcut_core.text.spreadsheets import without_point


def as_text(value: Any) -> str:
    """A label or a weight. JSON has no tuples, so a list stands for one."""
    if isinstance(value, list):
        return str(_tupled(value))
    text = "" if value is None else str(without_point(value))
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


def _tupled(value: Any) -> Any:
    return tuple(map(_tupled, value)) if isinstance(value, list) else value


def nodes_among(values: Iterable[Any], vertices: Vertices) -> dict[int, Hashable]:
    """Which of the caller's objects each vertex that has been read stands for."""
    nodes: dict[int, Hashable] = {}
    for node in dict.fromkeys(filter(_is_hashable, map(_tupled, values))):
        if (number := vertices.get(as_text(node))) is not None:
            is_wrapped = isinstance(node, np.integer | np.floating | np.str_)
            nodes.setdefault(number, node.item() if is_wrapped else node)
    return nodes


def _is_hashable(value: Any) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def read_records(
    header: list[str],
    records: Iterable[Sequence[Any]],
    source: Source,
    columns: Columns | None = None,
) -> Contents:
    records = records if source.is_file else list(records)
    rows = (Row(place, list(map(as_text, values))) for place, values in enumerate(records, 1))
    sample = list(itertools.islice(rows, SAMPLE_ROWS))
    if not (body := [row.filled for row in sample if row.filled]):
        raise InputError("There is no edge in it.")
    edges = Edges(source.progress, Weights("point", place="Row"))
    filled = (row for row in itertools.chain(sample, rows) if any(row.cells))
    is_guessed = columns is None
    columns = columns or choose_columns(body, header, source.options)
    contents = read_chunks([Chunk(1, None, filled)], body, header, columns, edges, source.options)
    if is_guessed:
        doubt_keys(contents, header, columns, source.options)
    if source.is_file:
        return contents
    ends = (values[at] for values in records for at in columns.ends if at < len(values))
    return replace(contents, nodes=nodes_among(ends, edges.vertices))
