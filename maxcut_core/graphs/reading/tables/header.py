"""Where an edge list's titles and header end, and its edges begin."""

import string
from typing import NamedTuple

from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.numbered_header import is_numbered_header
from maxcut_core.graphs.reading.tables.table import Table

MOST_COLUMNS = 1000  # further ones are not looked at
_MOST_TITLES = 20


def usual_width(body: list[list[str]]) -> int:
    widths = [len(cells) for cells in body if len(cells) > 1] or [1]
    return max(set(widths), key=lambda width: (widths.count(width), width))


class Header(NamedTuple):
    first_edge: int  # its place among the rows
    names: list[str]  # empty without a header
    titles: int = 0  # rows that are neither


def find_header(table: Table, options: ReadOptions) -> Header:
    rows = [Row(line, cells[:MOST_COLUMNS]) for line, cells in table.sample]
    if options.header is False:
        return Header(0, [])
    for place, row in enumerate(rows[:_MOST_TITLES]):
        others = rows[:place] + rows[place + 1 :]
        if _names_columns(row, others, options):
            return Header(place + 1, row.filled, place)
        if sum(map(is_number, row.cells)) > 1 or _is_linked(row, others):
            break
    start = 0
    while start < min(len(rows) - 1, _MOST_TITLES) and _stands_apart(
        rows[start], rows[start + 1 :]
    ):
        start += 1
    width = usual_width([row.filled for row in rows[start:]])
    if start and len(rows[start - 1].filled) == width:
        return Header(start, rows[start - 1].filled, start - 1)
    if options.header:
        return Header(start + 1, rows[start].filled, start)
    comment = table.last_comment
    if comment and len(comment.filled) == width and _names_columns(comment, rows, options):
        return Header(start, comment.filled, start)
    return Header(start, [], start)


def _is_linked(row: Row, others: list[Row]) -> bool:
    """Whether it starts with two labels that other rows have too."""
    labels = {cell for other in others for cell in other.cells[:2] if cell}
    return len(row.cells) > 1 and labels.issuperset(row.cells[:2])


def _names_columns(row: Row, others: list[Row], options: ReadOptions) -> bool:
    if is_numbered_header(row.filled, [other.filled for other in others]):
        return True
    if any(map(_is_weight, row.cells)):
        return False
    given = [*options.column_names, *filter(None, [options.weight])]
    asked = {name.casefold() for name in given if not name.isdecimal()}
    if asked and asked <= {cell.casefold() for cell in row.cells}:
        return True
    if names.other_table(row.cells):
        return not any(cell in other.cells for other in others for cell in row.cells[:2])
    ends = names.end_columns(row.cells)
    if ends is None:
        return False
    if names.weight_key(row.cells) is not None:
        return True
    # u and v may well be vertices, and so may v1 and v2.
    first, second = (row.cells[end] for end in ends)
    labels = {cell for other in others if other.cells != row.cells for cell in other.cells}
    if first[-1].isdecimal() and len(row.filled) == 2:
        return not any(label.rstrip(string.digits) == first[:-1] for label in labels)
    return labels.isdisjoint([first, second]) or min(len(first), len(second)) > 1


def _is_weight(cell: str) -> bool:
    return is_number(cell) or cell[:1] == "{"


def _stands_apart(row: Row, later: list[Row]) -> bool:
    """Whether a leading row is a title or a header, rather than an edge."""
    cells, typical = row.filled, [other.filled for other in later[len(later) // 2 :]]
    if len([cell for cell in cells if cell]) == 1:
        return True
    if any(cell in other.cells[:2] for other in later for cell in cells[:2]):
        return False
    width = usual_width(typical)
    numeric = [i for i in range(width) if all(_is_weight(c[i]) for c in typical if len(c) == width)]
    if is_number(cells[0]) or not numeric:
        return False
    if len(cells) != width:
        return not is_number(cells[1]) or 0 in numeric
    return not any(map(_is_weight, cells))
