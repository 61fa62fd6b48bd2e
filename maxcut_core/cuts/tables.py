"""Partitions as rows of cells: a list, a column, or a table of vertices and sides."""

import re

import numpy as np

from maxcut_core.cuts.entries import Entries, plain, side_pair
from maxcut_core.errors import InputError

Rows = list[list[str]]

_VERTEX_TITLE = re.compile(r"(vertex|node)([ _]?(id|name|label))?|vertices|nodes|id|labels?|names?")
_SIDE_TITLE = re.compile(r"(sides?|set|part|partition|group|cluster|colou?r|spin|cut)( [ab12])?")
_MOST_TITLE_ROWS = 10


def from_rows(entries: Entries, rows: Rows) -> np.ndarray:
    """`rows` have no empty cells at their ends, and none is empty."""
    for place, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        titles = [plain(cell) for cell in row]
        vertex = [at for at, title in enumerate(titles) if _VERTEX_TITLE.fullmatch(title)]
        side = [at for at, title in enumerate(titles) if _SIDE_TITLE.fullmatch(title)]
        is_ours = row == ["vertex", "side"]
        if len(vertex) == len(side) == 1 and (is_ours or None in map(entries.vertex, row)):
            body = [each for each in rows[place + 1 :] if each != row]
            return entries.from_pairs(_pairs(body, vertex[0], side[0]))
        is_column = side == [0] and not vertex and len(rows) == place + 1 + entries.graph.n
        if is_column and len(row) == 1 and entries.vertex(row[0]) is None:
            return from_rows(entries, rows[place + 1 :])
    if len(rows) > 1 and _is_header(entries, rows):
        rows = rows[1:]
    cells, width = [cell for row in rows for cell in row if cell], max(map(len, rows))
    one_each = width == 1 and len(cells) == entries.graph.n > 2 and entries.form is None
    if one_each and set(map(entries.vertex, cells)) == set(range(len(cells))):
        raise InputError("The partition lists every vertex, but not their sides.")
    if len(rows) == 1 or width == 1 or entries.form == "labels":
        return entries.from_list(cells)
    if side_pair(cells) and len(cells) == entries.graph.n:  # wrapped over several lines
        return entries.from_sides(cells)
    if width == 2:
        return _from_two_columns(entries, _pairs(rows, 0, 1))
    if len(rows) == 2 and not side_pair(cells):
        return entries.from_groups(*([cell for cell in row if cell] for row in rows))
    return entries.from_list(cells)


def _pairs(rows: Rows, first: int, second: int) -> list[tuple[str, str]]:
    padding = [""] * (max(first, second) + 1)
    return [((row + padding)[first], (row + padding)[second]) for row in rows]


def _is_header(entries: Entries, rows: Rows) -> bool:
    """A mistyped label must not pass for one, so it needs a known title or a row to spare."""
    first = [cell for cell in rows[0] if cell]
    if any(entries.vertex(cell) is not None for cell in first):
        return False
    titles = list(map(plain, first))
    if titles == ["a", "b"] and not side_pair(cell for row in rows for cell in row):
        return True
    if all(_VERTEX_TITLE.fullmatch(title) or _SIDE_TITLE.fullmatch(title) for title in titles):
        return True
    return len(rows) == entries.graph.n + 1 and not side_pair(first[-1:])


def _from_two_columns(entries: Entries, pairs: list[tuple[str, str]]) -> np.ndarray:
    """Vertices and their sides, in either order, or the labels of each side."""
    left, right = ([cell for cell in column if cell] for column in zip(*pairs, strict=True))
    vertices = set(map(entries.vertex, left + right))
    if None not in vertices and len(vertices) == len(left + right):  # all labels, all different
        if len(pairs) == 2 and len(vertices) > 2:
            raise InputError("The two sides could be the rows or the columns. Give just one side.")
        return entries.from_groups(left, right)
    if len(set(left)) <= 2 < len(set(right)):
        return entries.from_pairs([(vertex, side) for side, vertex in pairs])
    return entries.from_pairs(pairs)
