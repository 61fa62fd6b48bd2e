"""Rows that could each be a vertex and its neighbours, to offer if all else fails."""

import itertools
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.tables.columns import ARROWS
from maxcut_core.graphs.reading.tables.looks import may_be_any_graph
from maxcut_core.graphs.reading.tables.table import Table

AS_NEIGHBOURS = as_formats(adjlist="an adjacency list")

Result = TypeVar("Result")


def or_neighbours(step: Callable[[Table], Result]) -> Callable[[Table], Result]:
    """If the step fails on rows that are too uneven to be edges, it offers an adjacency list."""

    @wraps(step)
    def offering(table: Table) -> Result:
        try:
            return step(table)
        except InputError as error:
            if not _was_guessed(table) or len(listed_widths(table)) < 2:
                raise
            choices = error.choices if isinstance(error, Doubt) else {}
            raise Doubt(error.message, {**AS_NEIGHBOURS, **choices}) from None

    return offering


def _was_guessed(table: Table) -> bool:
    options = table.source.options
    return not options.format and may_be_any_graph(table.source, options)


def listed_widths(table: Table) -> set[int]:
    """Those of the first rows, or none if these rule out an adjacency list."""
    rows = [row.filled for row in table.sample]
    heads = {cells[0] for cells in rows}
    if len(heads) < len(rows) or any(len(set(c)) < len(c) for c in rows):
        return set()
    labels = {cell for cells in rows for cell in cells}
    if any(_is_header(cells, heads) for cells in rows[:20]) or any(map(_is_no_label, labels)):
        return set()
    words = {cells[0] for cells in rows if len(cells) == 1 and not is_number(cells[0])}
    if words and all(map(is_number, labels - words)):
        return set()  # titles and closing words
    return set(map(len, itertools.dropwhile(lambda cells: len(cells) == 1, rows)))


def _is_header(cells: list[str], heads: set[str]) -> bool:
    """v1 and v2 are no column names where both start a row."""
    ends = names.end_columns(cells)
    return ends is not None and not heads.issuperset(cells[end] for end in ends)


def _is_no_label(cell: str) -> bool:
    return not cell or cell in ARROWS or cell[0] == "{" or (is_number(cell) and whole(cell) is None)
