"""Adjacency matrices, with or without labels, and how to tell them from short edge lists."""

import re
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.numbers import either_value, is_number
from maxcut_core.graphs.reading.table import Table
from maxcut_core.graphs.reading.vertices import composed

_MOST_TITLES = 10
_WIDER_THAN_EDGE_LISTS = 12


class Shape(NamedTuple):
    start: int  # the first row of numbers
    n: int
    header: list[str] | None
    row_labels: bool
    pivot: bool = False  # whether rows and columns may name different vertices


def find_matrix(table: Table, insist: bool) -> Shape | None:
    rows, pivot = table.sample, table.edges.options.format == "pivot"
    for find in [_crossed] if pivot else [_labelled, _crossed]:
        for start in range(min(len(rows), _MOST_TITLES)):
            if shape := find(rows, start, pivot):
                table.note_titles(start)
                return shape
    if pivot:
        raise InputError("A pivot table has labels above and beside its numbers.")
    start = next((i for i, row in enumerate(rows[:_MOST_TITLES]) if _is_numeric(row.cells[1:])), -1)
    if insist and start > 0 and _is_staircase(rows[start - 1 :]):
        start -= 1
    if start >= 0 and (shape := _half_labelled(rows, start, insist)):
        table.note_titles(shape.start - bool(shape.header))
        return shape
    if insist:
        raise InputError("The file does not hold a square table of numbers.")
    return None


def _is_numeric(cells: list[str]) -> bool:
    return any(cells) and all(not cell or is_number(cell) for cell in cells[:50])


def _is_staircase(rows: list[Row]) -> bool:
    """A lower triangle, whose first row is one number and so looks like a title."""
    steps = all(len(row.filled) == place for place, row in enumerate(rows, 1))
    return steps and is_number(rows[0].cells[0])


def _row_labels(body: list[Row]) -> list[str]:
    """Empty unless each row is a label of its own, and then numbers."""
    down = [composed(row.cells[0]) for row in body]
    numbers_follow = all(_is_numeric(row.cells[1:]) or not any(row.cells[1:]) for row in body[:20])
    return down if numbers_follow and len(set(down)) == len(down) else []


def _labelled(rows: list[Row], start: int, insist: bool) -> Shape | None:
    """A header whose labels come again down the first column."""
    body = rows[start + 1 :]
    if not (down := _row_labels(body)):
        return None
    down = down[:-1] if len(down) > 2 and names.is_total(down[-1]) else down
    corner, *labels = rows[start].filled
    for header in (labels, [corner, *labels]):  # R leaves the corner out
        if not set(map(composed, header)).issuperset(down) or len(body[0].cells) <= len(header):
            continue
        # 1 2 3 over rows that start with 2 and 3 is three edges.
        wordy = not any(map(is_number, rows[start].filled)) or names.is_total(header[-1])
        wordy = wordy or (len(header) > 2 and header == down and header is not labels)
        entries = [row.cells[1:] for row in body]
        if (
            wordy
            or not corner
            or (not is_number(corner) and verdict(entries, len(header)) == "matrix")
        ):
            return Shape(start + 1, len(header), header, True)
    return None


def _crossed(rows: list[Row], start: int, insist: bool) -> Shape | None:
    """A pivot table of sources against targets, whose rows and columns differ."""
    body, (corner, *header) = rows[start + 1 :], rows[start].filled
    down = _row_labels(body)
    if not down or len(header) < 2 or len(body[0].cells) <= len(header) or not all(header):
        return None
    shape = Shape(start + 1, len(header), header, True, pivot=True)
    if is_number(corner) or names.end_columns(rows[start].cells) or names.weight_key(header):
        return None
    if insist:
        return shape
    totalled = names.is_total(header[-1]) and names.is_total(down[-1])
    kinds = {is_number(label) for label in header if not names.is_total(label)}
    if (len(kinds) > 1 and corner and not totalled) or any(len(r.filled) > 2 for r in rows[:start]):
        return None  # an edge among others
    shared = set(map(composed, header)) & set(down)
    if header == ["0", "1", "2"][: len(header)] and len(down) > len(header):
        return None  # a data frame of edges
    if not (shared or totalled or (not corner and not any(map(is_number, down)))):
        return None
    # A symmetric table whose labels differ has a slip in one of them.
    if totalled and len(shared) > 1 and not _is_symmetric([row.cells[1:] for row in body]):
        return shape
    raise Doubt(
        "The matrix's row labels are not the same as its column labels.", as_formats("pivot")
    )


def _is_symmetric(entries: list[list[str]]) -> bool:
    size = min(len(entries), *map(len, entries))
    return all(entries[i][j] == entries[j][i] for i in range(size) for j in range(i))


def _half_labelled(rows: list[Row], start: int, insist: bool) -> Shape | None:
    """Labels above, beside, or nowhere."""
    width = max(len(row.filled) for row in rows[start:])
    above = rows[start - 1].filled if start else []
    if names.end_columns(above) and not insist:
        return None
    header = above if len(above) == width else None
    shapes = [Shape(start, width, header, False)]
    if not is_number(rows[start].cells[0]) and rows[start].cells[0]:
        shapes = [Shape(start, width - 1, None, True)] if width > 3 or insist else []
    elif rows[start].filled in ([str(i + base) for i in range(width)] for base in (0, 1)):
        shapes.append(Shape(start + 1, width, rows[start].filled, False))
    if width > _WIDER_THAN_EDGE_LISTS and header is None:
        return shapes[-1]
    for shape in shapes:
        entries = [row.cells[shape.row_labels :] for row in rows[shape.start :]]
        if len(entries) != shape.n and shape.n <= _WIDER_THAN_EDGE_LISTS:
            continue
        found = "matrix" if insist else verdict(entries, shape.n)
        if found == "either" and shape.start == start:
            raise matrix_or_edges(shape.n)
        if found == "matrix" and shape.row_labels and len(above) == width:
            raise InputError("The matrix's row labels are not the same as its column labels.")
        if found == "matrix":
            return shape
    return None


def matrix_or_edges(n: int) -> Doubt:
    question = f"These {n} rows of {n} numbers could be an adjacency matrix or an edge list."
    return Doubt(question, as_formats("matrix", "edges"))


def verdict(entries: list[list[str]], n: int) -> str:
    """ "matrix", "edges" or "either", from the top left corner."""
    size = min(len(entries), n, 30)
    corner = np.zeros((size, size))
    for i, cells in enumerate(entries[:size]):
        if not all(not cell or is_number(cell) for cell in cells[:size]):
            return "edges"
        corner[i, : len(cells[:size])] = [either_value(cell) or 0 for cell in cells[:size]]
    corner = np.clip(corner, -1e150, 1e150)
    hollow, symmetric = not corner.diagonal().any(), np.allclose(corner, corner.T, rtol=1e-3)
    triangular = not np.tril(corner, -1).any() or not np.triu(corner, 1).any()
    if n > 3:
        return "matrix" if hollow or symmetric or triangular else "either"
    if hollow:
        return "matrix" if triangular or np.allclose(corner, corner.T, rtol=0.1) else "either"
    if symmetric and n == 3:
        return (
            "matrix" if (corner[:, :2] % 1).any() or len(set(corner.diagonal())) == 1 else "either"
        )
    return "edges"


def read_matrix(table: Table, shape: Shape) -> None:
    edges, n, header = table.edges, shape.n, shape.header or []
    check_size(n)
    if edges.options.header not in (None, bool(header)):
        edges.options.refuse(
            ["header"], f"a matrix {'with' if header else 'without'} column labels"
        )
    if len(set(edges.vertices.numbers(header).tolist())) < len(header):
        raise InputError("Two columns of the matrix have the same label.")
    edges.mirrored_is_usual = edges.is_table = True
    seen, zeros = set(), {"", "0"}
    for count, row in enumerate(table.rows(shape.start)):
        line, cells = row.line, row.cells[shape.row_labels :]
        if len(cells) < n or any(cells[n:]):
            raise InputError(f"Line {line} has {len(cells)} entries; the matrix has {n} columns.")
        u = edges.vertices[row.cells[0]] if shape.row_labels else count
        if u >= n and header and shape.row_labels and names.is_total(row.cells[0]):
            edges.totals.append(u)
        elif u in seen or (u >= n and not shape.pivot):
            raise InputError(f"Line {line} is not one of the matrix's {n} rows, or repeats one.")
        seen.add(u)
        naughts = (cell for cell in set(cells) - zeros if not re.match("[^eE]*[1-9]", cell))
        zeros |= {cell for cell in naughts if either_value(cell) == 0}
        columns = [v for v, cell in enumerate(cells) if cell not in zeros]
        ends = np.array([[u] * len(columns), columns], dtype=np.int64).T
        edges.extend(ends, [cells[v] for v in columns], [line] * len(columns))
    table.note_comments()
    edges.unlabelled = max(n, len(edges.vertices.labels))
    rowless = [place for place in range(n) if place not in seen]
    edges.totals += [place for place in rowless if header and names.is_total(header[place])]
    totalled = any(map(names.is_total, header[-1:]))
    if set(rowless) - set(edges.totals) and not shape.pivot and not (totalled and n - 1 in seen):
        question = f"The matrix has {n:,} columns but {len(seen):,} rows."
        raise Doubt(question, as_formats("pivot") if header and shape.row_labels else {})
