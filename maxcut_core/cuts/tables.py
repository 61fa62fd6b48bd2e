"""Cuts as rows of cells: a list, a column, or a table of names and sides."""

import re

from maxcut_core.cuts.entries import Entries
from maxcut_core.cuts.forms import NAMINGS, GivenCut
from maxcut_core.cuts.values import plain, side_pair
from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.tables.cells import Row

_NAME_TITLE = re.compile(
    r"(vertex|node|variable)([ _]?(id|name|label))?|vertices|nodes|variables|id|labels?|names?"
)
_SIDE_TITLE = re.compile(r"(sides?|set|part|partition|group|cluster|colou?r|spin|cut)( [ab12])?")
_VALUE_TITLE = re.compile(r"values?|spin|bit|assignment")
_OUR_TITLES = (["vertex", "side"], ["variable", "value"])
_MOST_TITLE_ROWS = 10


def from_rows(entries: Entries, rows: list[Row]) -> GivenCut:
    """`rows` have no empty cells at their ends, and none is empty."""
    if not rows:
        raise InputError("The partition is empty.")
    if cut := _under_titles(entries, rows) or _under_names(entries, rows):
        return cut
    if len(rows) > 1 and _is_header(entries, rows):
        rows = rows[1:]
    cells, width = _filled(rows), max(len(row.cells) for row in rows)
    is_model = entries.graph.problem is not None
    one_each = width == 1 and len(cells) == entries.size > 2 and entries.form is None
    if one_each and not is_model and set(map(entries.vertex, cells)) == set(range(len(cells))):
        raise InputError("The partition lists every vertex, but not their sides.")
    is_one_pair = is_model and entries.size == 1 and width == 2
    if (len(rows) == 1 and not is_one_pair) or width == 1 or entries.form in NAMINGS:
        return entries.from_list(cells)
    if side_pair(cells) and len(cells) == entries.size:  # wrapped over several lines
        return entries.from_sides(cells)
    if width == 2:
        return _from_two_columns(entries, rows)
    if len(rows) == 2 and not side_pair(cells):
        return entries.from_groups(_filled(rows[:1]), _filled(rows[1:]))
    return entries.from_list(cells)


def _under_titles(entries: Entries, rows: list[Row]) -> GivenCut | None:
    """A table whose columns say what they hold, perhaps below a heading."""
    for place, (_, cells) in enumerate(rows[:_MOST_TITLE_ROWS]):
        titles, body = list(map(plain, cells)), rows[place + 1 :]
        name, side = _columns(_NAME_TITLE, titles), _columns(_SIDE_TITLE, titles)
        value = _columns(_VALUE_TITLE, titles)
        side = (value or side) if entries.graph.problem else (side or value)
        are_titles = cells in _OUR_TITLES or None in map(entries.vertex, cells)
        if len(name) == len(side) == 1 and are_titles:
            body = [row for row in body if row.cells != cells]
            has_reference = entries.size in map(entries.vertex, _column(body, name[0]))
            is_cut = titles == _OUR_TITLES[0] or (has_reference and side != value)
            reader = entries.of_graph(entries.form) if is_cut else entries
            return _from_columns(reader, body, name[0], side[0])
        if side == [0] and len(cells) == 1 and are_titles and len(body) == entries.size:
            return from_rows(entries, body)
    return None


def _under_names(entries: Entries, rows: list[Row]) -> GivenCut | None:
    """A column for each vertex, perhaps beside others such as the energy."""
    if len(rows) != 2 or len(rows[0].cells) != len(rows[1].cells) or entries.form in NAMINGS:
        return None
    columns = zip(rows[0].cells, rows[1].cells, strict=True)
    pairs = [(name, value) for name, value in columns if entries.vertex(name) is not None]
    if len({name for name, _ in pairs}) < entries.size or rows[0].cells[1:] == ["value"]:
        return None
    return entries.from_pairs(pairs, [rows[1].line] * len(pairs))


def _columns(title: re.Pattern[str], titles: list[str]) -> list[int]:
    return [at for at, each in enumerate(titles) if title.fullmatch(each)]


def _filled(rows: list[Row]) -> list[str]:
    return [cell for row in rows for cell in row.cells if cell]


def _column(rows: list[Row], at: int) -> list[str]:
    return [row.cells[at] if at < len(row.cells) else "" for row in rows]


def _from_columns(entries: Entries, rows: list[Row], name: int, side: int) -> GivenCut:
    pairs = list(zip(_column(rows, name), _column(rows, side), strict=True))
    return entries.from_pairs(pairs, [row.line for row in rows])


def _is_header(entries: Entries, rows: list[Row]) -> bool:
    """A mistyped label must not pass for one, so it needs a known title or a row to spare."""
    first = _filled(rows[:1])
    is_spare = len(rows) == entries.size + 1 and not side_pair(first[-1:])
    # The title of a model's values, such as x, may be a variable's name.
    names = first[:1] if is_spare and entries.graph.problem else first
    if any(entries.vertex(cell) is not None for cell in names):
        return False
    titles = list(map(plain, first))
    if titles == ["a", "b"] and not side_pair(_filled(rows)):
        return True
    if all(_NAME_TITLE.fullmatch(title) or _SIDE_TITLE.fullmatch(title) for title in titles):
        return True
    return is_spare


def _from_two_columns(entries: Entries, rows: list[Row]) -> GivenCut:
    """Names and their sides, in either order, or the names of each side."""
    left, right = (list(filter(None, _column(rows, at))) for at in (0, 1))
    vertices = set(map(entries.vertex, left + right))
    all_different_names = None not in vertices and len(vertices) == len(left + right)
    if all_different_names and not entries.graph.problem:
        if len(rows) == 2 and len(vertices) > 2:
            raise InputError("The two sides could be the rows or the columns. Give just one side.")
        return entries.from_groups(left, right)
    sides_first = len(set(left)) <= 2 < len(set(right))
    return _from_columns(entries, rows, *((1, 0) if sides_first else (0, 1)))
