"""What a table's numbers say on whether it is a matrix."""

from enum import Enum, auto

import numpy as np

from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import either_value, is_number
from maxcut_core.graphs.reading.tables.cells import MISSING, Row

_CORNER = 30  # so many rows and columns are looked at
_FIRST_CELLS = 50


class Verdict(Enum):
    MATRIX = auto()
    EDGES = auto()
    EITHER = auto()


def is_numeric(cells: list[str]) -> bool:
    return any(cells) and all(not cell or is_number(cell) for cell in set(cells[:_FIRST_CELLS]))


def is_symmetric(entries: list[list[str]]) -> bool:
    size = min(len(entries), *map(len, entries))
    return all(entries[i][j] == entries[j][i] for i in range(size) for j in range(i))


def verdict(entries: list[list[str]], n: int) -> Verdict:
    """From the top left corner of a table with `n` columns."""
    if (corner := _corner(entries, min(len(entries), n, _CORNER))) is None:
        return Verdict.EDGES
    hollow, symmetric = not corner.diagonal().any(), np.allclose(corner, corner.T, rtol=1e-3)
    triangular = not np.tril(corner, -1).any() or not np.triu(corner, 1).any()
    if n > 3:
        is_sure = hollow or symmetric or triangular
    elif hollow:
        is_sure = triangular or np.allclose(corner, corner.T, rtol=0.1)
    elif symmetric and np.allclose(corner.sum(axis=1), 0):  # a Laplacian
        is_sure = True
    elif symmetric and n == 3:
        is_sure = bool((corner[:, :2] % 1).any()) or len(set(corner.diagonal())) == 1
    else:
        return Verdict.EDGES
    return Verdict.MATRIX if is_sure else Verdict.EITHER


def _corner(entries: list[list[str]], size: int) -> np.ndarray | None:
    corner = np.zeros((size, size))
    for i, row in enumerate(entries[:size]):
        cells = row[:size]
        if not all(not cell or is_number(cell) for cell in cells):
            return None
        corner[i, : len(cells)] = [either_value(cell) or 0 for cell in cells]
    return np.clip(corner, -1e150, 1e150)


def mended(rows: list[Row], from_column: int) -> list[Row] | None:
    """With 0 for each word whose row and column are mostly numbers. None if there is none.

    A matrix with such a cell is a matrix still, and its reader names the cell.
    """
    top = [row.cells[:_FIRST_CELLS] for row in rows[: _CORNER + 10]]
    words = set(filter(_is_word, {cell for cells in top if len(cells) > 3 for cell in cells}))
    fixed, is_changed = list(rows), False
    for i, cells in enumerate(top):
        places = [j for j in range(from_column, len(cells)) if cells[j] in words]
        if len(cells) < 4 or not places or not _mostly_numbers(cells[from_column:]):
            continue
        for j in places:
            if _mostly_numbers([other[j] for other in top[1:] if j < len(other)]):
                line, whole_row = fixed[i]
                fixed[i], is_changed = Row(line, [*whole_row[:j], "0", *whole_row[j + 1 :]]), True
    return fixed if is_changed else None


def _is_word(cell: str) -> bool:
    return bool(cell) and not is_number(cell) and not names.is_total(cell)


def _mostly_numbers(cells: list[str]) -> bool:
    """Or else nothing but marks such as NA."""
    given = [cell for cell in cells if cell not in MISSING]
    return not given or 2 * sum(map(is_number, given)) > len(given)
