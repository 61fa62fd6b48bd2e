"""Adjacency matrices, with or without labels, and how to tell them from short edge lists."""

from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import either_value, is_number
from maxcut_core.graphs.reading.table import Row, Table

_MOST_TITLES = 10
_WIDER_THAN_EDGE_LISTS = 12


class Shape(NamedTuple):
    start: int  # the first row of numbers
    n: int
    header: list[str] | None
    row_labels: bool


def find_matrix(table: Table, insist: bool) -> Shape | None:
    rows = table.sample
    for start in range(min(len(rows), _MOST_TITLES)):
        if shape := _labelled(rows, start):
            table.note_titles(start)
            return shape
    start = next((i for i, row in enumerate(rows[:_MOST_TITLES]) if _is_numeric(row.cells[1:])), -1)
    if start >= 0 and (shape := _half_labelled(rows, start, insist)):
        table.note_titles(shape.start - bool(shape.header))
        return shape
    if insist:
        raise InputError("The file does not hold a square table of numbers.")
    return None


def _is_numeric(cells: list[str]) -> bool:
    return any(cells) and all(not cell or is_number(cell) for cell in cells[:50])


def _labelled(rows: list[Row], start: int) -> Shape | None:
    """A header whose labels come again down the first column."""
    body = rows[start + 1 :]
    down = [row.cells[0] for row in body]
    numbers_follow = all(_is_numeric(row.cells[1:]) or not any(row.cells[1:]) for row in body[:20])
    if not body or len(set(down)) < len(down) or not numbers_follow:
        return None
    corner, *labels = rows[start].filled
    for header in (labels, [corner, *labels]):  # R leaves the corner out
        if not set(header).issuperset(down) or len(body[0].cells) <= len(header):
            continue
        # 1 2 3 over rows that start with 2 and 3 is three edges.
        unmistakable = not corner or not any(map(is_number, rows[start].filled))
        entries = [row.cells[1:] for row in body]
        if unmistakable or (not is_number(corner) and _verdict(entries, len(header)) == "matrix"):
            return Shape(start + 1, len(header), header, True)
    return None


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
        verdict = "matrix" if insist else _verdict(entries, shape.n)
        if verdict == "either" and shape.start == start:
            raise InputError(
                f"These {shape.n} rows of {shape.n} numbers could be an adjacency matrix or an "
                "edge list. Choose the format."
            )
        if verdict == "matrix" and shape.row_labels and len(above) == width:
            raise InputError("The matrix's row labels are not the same as its column labels.")
        if verdict == "matrix":
            return shape
    return None


def _verdict(entries: list[list[str]], n: int) -> str:
    """ "matrix", "edges" or "either", from the top left corner."""
    size = min(len(entries), n, 30)
    corner = np.zeros((size, size))
    for i, cells in enumerate(entries[:size]):
        if not all(not cell or is_number(cell) for cell in cells[:size]):
            return "edges"
        corner[i, : len(cells[:size])] = [either_value(cell) or 0 for cell in cells[:size]]
    corner = np.clip(corner, -1e150, 1e150)
    hollow, symmetric = not corner.diagonal().any(), np.allclose(corner, corner.T)
    triangular = not np.tril(corner, -1).any() or not np.triu(corner, 1).any()
    if n > 3:
        return "matrix" if hollow or symmetric or triangular else "either"
    if hollow:
        return "matrix" if symmetric or triangular else "either"
    if symmetric and n == 3:
        return (
            "matrix" if (corner[:, :2] % 1).any() or len(set(corner.diagonal())) == 1 else "either"
        )
    return "edges"


def read_matrix(table: Table, shape: Shape, edges: Edges) -> None:
    n, header = shape.n, shape.header or []
    check_size(n)
    if len(set(header)) < len(header):
        raise InputError("Two columns of the matrix have the same label.")
    for label in header:
        edges.cell_vertex(label)
    edges.unlabelled, seen, zeros = n, set(), {"", "0"}
    for count, row in enumerate(table.rows(shape.start)):
        line, cells = row.line, row.cells[shape.row_labels :]
        if len(cells) < n or any(cells[n:]):
            raise InputError(f"Line {line} has {len(cells)} entries; the matrix has {n} columns.")
        u = edges.cell_vertex(row.cells[0]) if shape.row_labels else count
        if u >= n or u in seen:
            raise InputError(f"Line {line} is not one of the matrix's {n} rows, or repeats one.")
        seen.add(u)
        for v, cell in enumerate(cells):
            if cell in zeros:
                continue
            if cell.lstrip("-+")[:1] in "0.," and either_value(cell) == 0:
                zeros.add(cell)
            else:
                edges.add(u, v, cell, line)
    if len(seen) < n:
        raise InputError(f"The matrix has {n:,} columns but {len(seen):,} rows.")
    edges.mirrored_is_usual = True
