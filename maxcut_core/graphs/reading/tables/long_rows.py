"""An edge list on its side: a row of sources, a row of targets, and perhaps a row of weights."""

from typing import NamedTuple

from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.doubts import as_formats
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.columns import ARROWS
from maxcut_core.graphs.reading.tables.numbered_header import counts_columns
from maxcut_core.graphs.reading.tables.table import Table

TITLE = "an edge list in long rows"
AS_LONG_ROWS = as_formats(transposed=TITLE)
_WIDEST_EDGE = 3


class LongRows(NamedTuple):
    sources: Row
    targets: Row
    weights: Row | None = None
    is_named: bool = False  # whether each row starts with what it holds


def long_rows(table: Table) -> LongRows | None:
    """None unless the table's cells could be such rows."""
    rows = _without_margins([Row(row.line, row.filled) for row in table.sample[:5]], table)
    if len(rows) not in (2, 3) or len({len(row.cells) for row in rows}) > 1:
        return None
    firsts = [row.cells[0] for row in rows]
    if (ends := names.end_columns(firsts)) and _are_names(firsts, rows):
        ordered = [*ends, *(place for place in range(len(rows)) if place not in ends)]
        sources, targets, *rest = (Row(rows[at].line, rows[at].cells[1:]) for at in ordered)
        found = LongRows(sources, targets, rest[0] if rest else None, is_named=True)
    else:
        found = LongRows(rows[0], rows[1], rows[2] if len(rows) == 3 else None)
    return found if _could_be_edges(found) else None


def _are_names(firsts: list[str], rows: list[Row]) -> bool:
    """Unlike u and v, where they are vertices."""
    later = {cell for row in rows for cell in row.cells[1:]}
    return later.isdisjoint(firsts) and not any(first[-1:].isdecimal() for first in firsts)


def _without_margins(rows: list[Row], table: Table) -> list[Row]:
    """pandas numbers the columns, and also the rows unless they have names."""
    top, *body = rows
    if not top.cells[0] and counts_columns(top.cells[1:]):
        if counts_columns([row.cells[0] for row in body]):
            return [Row(line, cells[1:]) for line, cells in body]
        return body
    has_header = table.source.options.header or (len(rows) == 4 and counts_columns(top.cells))
    return body if has_header else rows


def _could_be_edges(rows: LongRows) -> bool:
    labels = rows.sources.cells + rows.targets.cells
    if len(rows.sources.cells) + rows.is_named <= _WIDEST_EDGE or not all(labels):
        return False
    if any(label in ARROWS or label[0] == "{" for label in labels):
        return False
    has_header = not rows.is_named and names.end_columns(rows.sources.cells)
    second = rows.sources.cells[1]
    has_relation = second == rows.targets.cells[1] and not is_number(second)  # as in SIF
    if has_header or has_relation:
        return False
    numbered = all(whole(label) is not None for label in labels)
    if not numbered and any(map(is_number, labels)):
        return False
    return rows.weights is None or any(map(is_number, rows.weights.cells))
