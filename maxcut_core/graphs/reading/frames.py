"""A pandas data frame: a row for each edge, or a matrix with labels."""

from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.columns import choose_columns
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.matrices import (
    add_entries,
    asks_for_edges,
    read_array,
    real_numbers,
)
from maxcut_core.graphs.reading.plausibility import refuse_other_table
from maxcut_core.graphs.reading.records import as_text, keep_nodes, read_records
from maxcut_core.graphs.reading.table import SAMPLE_ROWS


def read_frame(frame: Any, edges: Edges) -> None:
    kind, across = edges.options.format, list(map(as_text, frame.columns))
    if asks_for_edges(edges):
        _read_edge_rows(frame, across, edges)
        return
    if _has_labels_in_first_column(frame, across):
        frame, across = frame.set_index(frame.columns[0]), across[1:]
    counted = list(frame.index[:SAMPLE_ROWS]) == list(range(min(len(frame), SAMPLE_ROWS)))
    down = (
        list(map(as_text, frame.index)) if kind or len(frame) == len(across) or not counted else []
    )
    numeric, same = all(dtype.kind in "biuf" for dtype in frame.dtypes), set(down) == set(across)
    alike = frame.index.dtype == frame.columns.dtype
    crossed = numeric and alike and not counted and not set(down).isdisjoint(across)
    square = numeric and len(frame) == len(across)
    if kind == "pivot" or (same and not (counted and _is_unnamed(across))):
        _read_labelled(frame, down, across, edges)
    elif not kind and (names.end_columns(across) or not (square or crossed)):
        refuse_other_table(across, _first_rows(frame))
        _read_edge_rows(frame, across, edges)
    elif not kind and crossed:
        question = "The matrix's row labels are not the same as its column labels."
        raise Doubt(question, as_formats("pivot", "matrix") if square else as_formats("pivot"))
    else:
        read_array(real_numbers(frame), edges)
        edges.vertices.labels = list(map(str, frame.columns))
        edges.nodes = dict(enumerate(frame.columns))


def _is_unnamed(across: list[str]) -> bool:
    return across == list(map(str, range(len(across))))


def _has_labels_in_first_column(frame: Any, across: list[str]) -> bool:
    if not len(frame) == len(across) - 1 > 1 or names.end_columns(across) or _is_unnamed(across):
        return False
    return set(map(as_text, frame.iloc[:, 0])) == set(across[1:])


def _rows(frame: Any) -> Any:
    return frame.astype(object).where(frame.notna(), None).itertuples(index=False, name=None)


def _first_rows(frame: Any) -> list[list[str]]:
    return [list(map(as_text, row)) for row in _rows(frame.iloc[:SAMPLE_ROWS])]


def _read_edge_rows(frame: Any, across: list[str], edges: Edges) -> None:
    import pandas as pd  # slow to import, but the caller has done so

    check_listed_edges(len(frame))
    if frame.empty:
        raise InputError("There is no edge in it.")
    header = [] if _is_unnamed(across) else across
    columns = choose_columns(_first_rows(frame), header, edges)
    if (places := [i for i in columns if i is not None]) and max(places) >= len(across):
        raise InputError(f"The data frame has only {len(across)} columns.")
    used = frame.iloc[:, places]
    if used.isna().to_numpy().any() or any(
        each.kind not in "biuf" for each in used.dtypes.iloc[2:]
    ):
        read_records(header, _rows(frame), edges, columns)  # which names the row at fault
        return
    codes, labels = pd.factorize(used.iloc[:, :2].to_numpy().ravel())
    weights = real_numbers(used.iloc[:, 2]) if len(places) == 3 else None
    edges.extend(edges.vertices.numbers(list(map(as_text, labels)))[codes], weights)
    keep_nodes(labels, edges)
    edges.sort_numbered = True


def _read_labelled(frame: Any, down: list[str], across: list[str], edges: Edges) -> None:
    """A pivot table leaves a pair without an edge empty."""
    if len(set(down)) < len(down) or len(set(across)) < len(across):
        raise InputError("Two rows or columns of the matrix have the same label.")
    values = real_numbers(frame.astype(object).where(frame.notna(), 0))
    edges.vertices.numbers(across)
    rows = edges.vertices.numbers(down)
    keep_nodes([*frame.columns, *frame.index], edges)
    order = np.argsort(rows)
    edges.mirrored_is_usual = edges.is_table = True
    add_entries(values[order], edges)
    edges.ends()[:, 0] = rows[order][edges.ends()[:, 0]]
