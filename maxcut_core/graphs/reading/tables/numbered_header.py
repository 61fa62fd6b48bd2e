"""pandas calls unnamed columns 0, 1, 2. That is also the first edge of many a graph."""

import numpy as np

from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.tables.cells import Row

_FEWEST_ALIKE = 5  # so many weights of ±1 make a single 2 odd


def counts_columns(cells: list[str]) -> bool:
    return len(cells) > 1 and all(cell == str(place) for place, cell in enumerate(cells))


def is_numbered_header(cells: list[str], below: list[list[str]]) -> bool:
    """Whether it counts the columns, and surely is no edge."""
    if cells[:1] == [""]:  # above the index
        return counts_columns(cells[1:])
    if not counts_columns(cells) or len(below) < 2:
        return False
    if all(len(row) == len(cells) + 1 and row[0] == str(i) for i, row in enumerate(below)):
        return True  # as printed, with nothing above the index
    if any(len(row) != len(cells) for row in below):
        return False
    return any(map(_is_unlike_whole_numbers, list(zip(*below, strict=True))[:3]))


def _is_unlike_whole_numbers(column: tuple[str, ...]) -> bool:
    """Words, or numbers that would be written 2.0 and not 2."""
    if not any(is_number(cell) or cell[:1] == "{" for cell in column):
        return True
    return all("." in cell for cell in column) and any(cell.endswith(".0") for cell in column)


def doubt_first_edge(
    first: Row, below: list[list[str]], separator: str, contents: Contents, what: str = "an edge"
) -> None:
    """Raise a doubt if the first edge counts the columns, and does not fit in with the others."""
    if not counts_columns(first.filled) or len(below) < 2:
        return
    is_weighted = len(first.filled) > 2
    if _is_only_repeat(contents) or _is_stray(contents, is_weighted, separator):
        raise _doubt(first, what)
    others = np.abs(contents.weights[1:])
    if is_weighted and separator != " " and len(others) >= _FEWEST_ALIKE and others.max() <= 1:
        raise _doubt(first, what)


def _doubt(first: Row, what: str) -> Doubt:
    shown = ", ".join(first.filled)
    question = f"Line {first.line} ({shown}) could be pandas' column names, or {what}."
    return Doubt(question, {"a header": {"header": True}, what: {"header": False}})


def _is_only_repeat(contents: Contents) -> bool:
    """Whether 0 and 1 are joined once more than the other pairs are."""
    ends = contents.ends
    count = np.count_nonzero((ends <= 1).all(axis=1) & (ends[:, 0] != ends[:, 1]))
    if count < 2:
        return False
    _, counts = np.unique(np.sort(ends, axis=1) @ (contents.n, 1), return_counts=True)
    return len(counts) > 2 and np.count_nonzero(counts == count - 1) == len(counts) - 1


def _is_stray(contents: Contents, is_weighted: bool, separator: str) -> bool:
    """Whether vertex 0 is in no other edge. One sign more is needed, as graphs do have leaves."""
    if not contents.ends[1:].all():
        return False
    has_cycle, is_as_pandas_writes = len(contents.ends) >= contents.n, separator != " "
    return is_weighted + has_cycle + is_as_pandas_writes >= 2
