"""Rows of numbers in which row i lists the neighbours of vertex i, and each of those lists i.

Where all vertices have three neighbours, only this mirroring tells the rows from weighted edges.
"""

from array import array
from collections import defaultdict

import numpy as np

from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables.numbered_header import counts_columns
from maxcut_core.graphs.reading.tables.table import Table, table_of

_FEWEST_ROWS = 4  # a triangle's neighbours are also its edges
_CHEAP_ROWS = 1000  # after so many, counting the rows is quicker than going on


@remembered
def mirrored_rows(source: Source) -> Contents | None:
    """With or without a heading and each row's own number, counted from 0 or from 1."""
    table = table_of(source)
    for start in (0, 1) if _may_be_heading(table.sample[0].filled) else (0,):
        for base in (0, 1):
            for is_numbered in (False, True) if start else (False,):
                if (ends := _ends(table, start, base, is_numbered)) is not None:
                    labels = [str(base + vertex) for vertex in range(ends[-1, 0] + 1)]
                    remarks = (*table.titles(start), Detail(f"a row for each vertex, from {base}"))
                    weights = np.ones(len(ends))
                    return Contents(
                        ends, weights, len(labels), labels, remarks=remarks, mirrored_is_usual=True
                    )
    return None


def _may_be_heading(cells: list[str]) -> bool:
    """Names, pandas' numbers, or a size."""
    names = [cell for cell in cells if cell]
    return len(cells) <= 2 or counts_columns(names) or not any(map(is_number, names))


def _ends(table: Table, start: int, base: int, is_numbered: bool) -> np.ndarray | None:
    """None at the first row that does not fit, which in other formats comes early."""
    ends = array("q")
    expected: dict[int, set[int]] = defaultdict(set)  # the earlier vertices that list each vertex
    for vertex, row in enumerate(table.rows(start)):
        listed = _numbers(row.filled, base)
        if listed and is_numbered and listed.pop(0) != vertex:
            return None
        if not listed or len(set(listed)) < len(listed):
            return None
        if {each for each in listed if each <= vertex} != expected.pop(vertex, set()):
            return None
        for neighbour in listed:
            ends.extend((vertex, neighbour))
            if neighbour > vertex:
                expected[neighbour].add(vertex)
        if vertex == _CHEAP_ROWS and max(expected, default=0) >= table.row_count:
            return None
    if expected or table.row_count - start < _FEWEST_ROWS:
        return None
    return np.array(ends, dtype=np.int64).reshape(-1, 2)


def _numbers(cells: list[str], base: int) -> list[int]:
    """From 0. Empty unless all could be vertices."""
    numbers = [whole(cell) for cell in cells]
    fitting = [each - base for each in numbers if each is not None and base <= each < 2**40]
    return fitting if len(fitting) == len(cells) else []
