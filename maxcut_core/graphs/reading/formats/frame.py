"""A pandas data frame: a row for each edge, or a matrix with labels."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_MATRIX, Doubt, as_formats
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.models.objects import read_model
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.columns import Columns, choose_columns, column_choices
from maxcut_core.graphs.reading.tables.header import MOST_COLUMNS
from maxcut_core.graphs.reading.tables.plausibility import refuse_other_table
from maxcut_core.graphs.reading.tables.records import read_records
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS
from maxcut_core.graphs.reading.unused import Holds, Unused, unused_values
from maxcut_core.graphs.reading.values.documents import asks_for_model
from maxcut_core.graphs.reading.values.edge_lists import as_label, doubt_keys, own_nodes
from maxcut_core.graphs.reading.values.matrices import (
    MATRIX_LAYOUTS,
    add_entries,
    asks_for_edges,
    layout_asked,
    real_numbers,
)
from maxcut_core.graphs.reading.values.rows import read_array

_AS_PIVOT = as_formats(pivot="a pivot table")


def looks_like(source: Source, options: ReadOptions) -> bool:
    return hasattr(source.given, "columns") and hasattr(source.given, "itertuples")


def read(source: Source, options: ReadOptions) -> Contents:
    frame = source.given
    if asks_for_model(options):
        contents = read_model(frame, source)
    elif asks_for_edges(options):
        contents = _read_edge_rows(frame, source)
    else:
        contents = _read_any_layout(_with_row_labels(frame), source)
    return contents.noting(*unused_values("attribute", getattr(frame, "attrs", {})))


def _read_any_layout(frame: Any, source: Source) -> Contents:
    layout, across = layout_asked(source.options), _texts(frame.columns)
    is_counted = list(frame.index[:SAMPLE_ROWS]) == list(range(min(len(frame), SAMPLE_ROWS)))
    is_numeric = all(dtype.kind in "biuf" for dtype in frame.dtypes)
    is_square = len(frame) == len(across)
    down = _texts(frame.index) if layout or is_square or not is_counted else []
    is_labelled = set(down) == set(across) and not (is_counted and _is_unnamed(across))
    if layout == "pivot" or is_labelled:
        return _read_labelled(frame, down, across, source)
    if not layout:
        are_alike = frame.index.dtype == frame.columns.dtype and not set(down).isdisjoint(across)
        is_crossed = is_numeric and are_alike and not is_counted
        if names.end_columns(across) or not (is_crossed or (is_numeric and is_square)):
            refuse_other_table(across, _first_rows(frame))
            return _read_edge_rows(frame, source)
        if is_crossed:
            question = "The matrix's row labels are not the same as its column labels."
            raise Doubt(question, {**_AS_PIVOT, **AS_MATRIX} if is_square else _AS_PIVOT)
    contents = read_array(real_numbers(frame), source)
    columns = frame.columns
    return replace(contents, labels=list(map(str, columns)), nodes=dict(enumerate(columns)))


def _texts(values: Any) -> list[str]:
    return list(map(as_label, values))


def _is_unnamed(across: list[str]) -> bool:
    return across == list(map(str, range(len(across))))


def _with_row_labels(frame: Any) -> Any:
    """A matrix's may stand in its first column."""
    across = _texts(frame.columns)
    if not len(frame) == len(across) - 1 > 1 or names.end_columns(across) or _is_unnamed(across):
        return frame
    has_labels = set(_texts(frame.iloc[:, 0])) == set(across[1:])
    return frame.set_index(frame.columns[0]) if has_labels else frame


def _rows(frame: Any) -> Any:
    return frame.astype(object).where(frame.notna(), None).itertuples(index=False, name=None)


def _first_rows(frame: Any) -> list[list[str]]:
    return list(map(_texts, _rows(frame.iloc[:SAMPLE_ROWS])))


def _read_edge_rows(frame: Any, source: Source) -> Contents:
    check_listed_edges(len(frame))
    if frame.empty:
        raise InputError("There is no edge in it.")
    across = _texts(frame.columns)
    header = [] if _is_unnamed(across) else across
    if not header:
        doubt_keys(frame.itertuples(index=False, name=None), source.options)
    columns = choose_columns(_first_rows(frame), header, source.options)
    if max(columns.places) >= len(across):
        raise InputError(f"The data frame has only {len(across)} columns.")
    used = frame.iloc[:, list(columns.places)]
    has_odd_weights = any(each.kind not in "biuf" for each in used.dtypes.iloc[2:])
    if has_odd_weights or used.isna().to_numpy().any():
        return read_records(header, _rows(frame), source, columns)  # which names the row at fault
    weights = None if columns.weight is None else real_numbers(used.iloc[:, 2])
    return replace(
        _between(used.iloc[:, :2].to_numpy().ravel(), weights, source),
        remarks=(*columns.remarks, *_other_columns(frame, header, columns, source.options)),
        if_weightless=column_choices(header, columns.ends),
    )


def _between(ends: np.ndarray, weights: np.ndarray | None, source: Source) -> Contents:
    import pandas as pd  # slow to import, but the caller has done so

    are_counts = ends.dtype.kind in "iu" and ends.min() >= 0
    codes, found = pd.factorize(ends, sort=are_counts)
    nodes = found.tolist() if found.dtype.kind in "iu" else list(found)
    edges = Edges(source.progress)
    if are_counts:  # each has one spelling, and they are in order already
        check_size(len(nodes))
        edges.extend(codes, weights)
        return edges.contents(labels=list(map(str, nodes)), nodes=dict(enumerate(nodes)))
    edges.extend(edges.vertices.numbers(_texts(nodes))[codes], weights)
    return edges.contents(nodes=own_nodes(nodes, edges.vertices), sort_numbered=True)


def _other_columns(
    frame: Any, header: list[str], columns: Columns, options: ReadOptions
) -> Iterator[Unused]:
    if options.columns or options.weight:  # the user has seen the others, and passed them over
        return
    for place in range(min(frame.shape[1], MOST_COLUMNS)):
        if place not in columns.places and (cells := _first_filled(frame.iloc[:, place])):
            name = header[place] if header else str(place + 1)
            holds = Holds.EDGE_NUMBERS if any(map(is_number, cells)) else Holds.TEXT
            yield Unused("column", name, holds, options={"weight": name})


def _first_filled(column: Any) -> list[str]:
    return _texts(column.dropna().iloc[:SAMPLE_ROWS])


def _read_labelled(frame: Any, down: list[str], across: list[str], source: Source) -> Contents:
    """A pivot table leaves a pair without an edge empty."""
    if len(set(down)) < len(down) or len(set(across)) < len(across):
        raise InputError("Two rows or columns of the matrix have the same label.")
    values = real_numbers(frame.astype(object).where(frame.notna(), 0))
    edges = Edges(source.progress)
    edges.vertices.numbers(across)
    rows = edges.vertices.numbers(down)
    order = np.argsort(rows)
    add_entries(values[order], edges)
    edges.ends()[:, 0] = rows[order][edges.ends()[:, 0]]
    nodes = own_nodes([*frame.columns, *frame.index], edges.vertices)
    return edges.contents(nodes=nodes, mirrored_is_usual=True, is_table=True)


FORMAT = Format(
    name="frame",
    title="a data frame",
    about="pandas: a row for each edge, a matrix with labels, or a pivot table.",
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL,
    layouts=("edges", "pivot", *MATRIX_LAYOUTS),
    is_certain=True,
    for_files=False,
)
