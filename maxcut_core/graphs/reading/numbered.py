"""Formats whose header gives the size and whose vertices are numbers: G-set, DIMACS, MTX."""

import itertools
from collections.abc import Iterable, Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import either_value, is_number, whole
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.table import SAMPLE_ROWS, Row, Table, numbered_lines


def _sizes(row: Row) -> list[int]:
    found = [whole(word) for word in " ".join(row.cells[:9]).split()]
    return [] if None in found else [size for size in found if size is not None]


def find_gset(table: Table, insist: bool) -> int | None:
    """The place of the row `n m`, if the file has one. Without weights it looks like an edge."""
    rows = table.sample
    start = next(
        (i for i, row in enumerate(rows[:20]) if _sizes(row) or is_number(row.cells[0])), 0
    )
    if len(_sizes(rows[start])) != 2:
        if insist:
            raise InputError("The first line must hold the numbers of vertices and edges.")
        return None
    (n, m), body = _sizes(rows[start]), [row.filled for row in rows[start + 1 :]]
    if insist:
        return start
    ends = [whole(cell) for cells in body for cell in cells[:2]]
    if any(names.end_columns(row.cells) for row in rows[:start]) or not n:
        return None
    if body and 2 * sum(len(cells) == 3 for cells in body) > len(body):
        return start if ends[:2].count(None) == 0 else None
    if None in ends or max(filter(None, ends), default=0) > n:
        return None
    count = len(body) if len(rows) < SAMPLE_ROWS else table.count_rows() - start - 1
    if count == m or n < m <= n * (n - 1) // 2:
        if count == m and m < n and m in ends:
            table.edges.warnings.append(
                f"Line {rows[start].line} was read as the numbers of vertices and edges. If it is "
                "an edge, choose the format edges."
            )
        return start
    if count < m <= n * (n - 1) // 2:
        table.edges.warnings.append(
            f"Line {rows[start].line} was read as an edge. If it gives the numbers of vertices "
            "and edges, the file is cut short."
        )
    return None


def read_gset(table: Table, start: int, edges: Edges) -> None:
    table.note_titles(start)
    n, m = _sizes(table.sample[start])
    rows = (row if row.cells[-1] else Row(row.line, row.filled) for row in table.rows(start + 1))
    _read_edges(n, m, rows, edges)


def read_dimacs(text: str, options: ReadOptions, edges: Edges) -> None:
    rows = (Row(number, line.split()) for number, line in numbered_lines(text))
    rows = (row for row in rows if row.cells[0][0] not in "cCnN#%")
    header = next((row for row in rows if row.cells[0] in "pPeEaA"), Row(0, [""]))
    if header.cells[0].lower() != "p" or len(sizes := _sizes(Row(0, header.cells[2:]))) != 2:
        raise InputError("DIMACS needs a line such as “p edge 5 6” before the edges.")

    def edge_rows() -> Iterator[Row]:
        for line, cells in rows:
            if cells[0].lower() not in ("e", "a"):
                raise InputError(f"Line {line} does not start with e, a, n or c.")
            yield Row(line, cells[1:])

    _read_edges(sizes[0], sizes[1], edge_rows(), edges)


def read_matrix_market(text: str, options: ReadOptions, edges: Edges) -> None:
    """SciPy's reader takes 1,5 for 1 and allocates from the header, so this one is our own."""
    lines = numbered_lines(text)
    banner = next(lines)[1].lower().split()
    if not any("matrixmarket" in word for word in banner):
        raise InputError("Matrix Market files start with %%MatrixMarket.")
    if unfit := {"complex", "hermitian", "skew-symmetric", "vector"}.intersection(banner):
        raise InputError(f"A {min(unfit)} matrix is not the weight matrix of a graph.")
    rows = (Row(n, line.split()) for n, line in lines if not line.lstrip().startswith(("%", "#")))
    dense, sizes = "array" in banner, _sizes(next(rows, Row(0, [])))
    if len(sizes) != 3 - dense:
        raise InputError("The line with the matrix's size is missing.")
    if (n := sizes[0]) != sizes[1]:
        raise InputError(f"The matrix is {n:,} × {sizes[1]:,}; a graph's is square.")
    edges.mirrored_is_usual = True
    if not dense:
        _read_edges(n, sizes[2], rows, edges, "entries")
        return
    check_size(n)
    edges.unlabelled, lower = n, "symmetric" in banner
    places = ((i, j) for j in range(n) for i in range(j * lower, n))
    entries = ((line, cell) for line, cells in rows for cell in cells)
    for place, entry in itertools.zip_longest(places, entries):
        if place is None or entry is None:
            raise InputError(f"The entries do not make up the promised {n:,} × {n:,} matrix.")
        if either_value(entry[1]) != 0:
            edges.add(place[0], place[1], entry[1], entry[0])


def _read_edges(n: int, m: int, rows: Iterable[Row], edges: Edges, noun: str = "edges") -> None:
    if noun == "edges":
        check_size(n, m)
    else:
        check_size(n)
        check_listed_edges(m)
    width, line_of_zero, line_of_last = None, 0, 0
    for line, cells in rows:
        u, v = (whole(cells[0]), whole(cells[1])) if 2 <= len(cells) <= 3 else (None, None)
        if u is None or v is None:
            raise InputError(f"Line {line} is not two vertex numbers and a weight.")
        if len(cells) != (width := width or len(cells)):
            raise InputError(
                f"Line {line} has {len(cells)} numbers, and earlier lines have {width}."
            )
        if u > n or v > n:
            raise InputError(f"Line {line} names vertex {max(u, v)}, but the header has only {n}.")
        line_of_zero = line if u == 0 or v == 0 else line_of_zero
        line_of_last = line if u == n or v == n else line_of_last
        edges.add(u, v, cells[2] if width == 3 else "1", line)
    pairs = edges.ends()
    both_ways = len(edges) == 2 * m and (pairs[:, 0] < pairs[:, 1]).sum() == m
    if len(edges) != m and not both_ways:
        raise InputError(f"The header promises {m:,} {noun} and {len(edges):,} follow.")
    if line_of_zero and line_of_last:
        raise InputError(
            f"Line {line_of_zero} names vertex 0 and line {line_of_last} vertex {n}, which makes "
            f"one more than the header's {n}."
        )
    edges.unlabelled = n
    if line_of_zero:
        edges.details.append("vertices counted from 0")
        edges.labels = {str(i): i for i in range(n)}
    else:
        pairs -= 1
