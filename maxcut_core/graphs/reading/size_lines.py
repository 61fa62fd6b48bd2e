"""A first row that gives the graph's size, and how to tell it from an edge."""

import re
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.edge_list import read_edge_list
from maxcut_core.graphs.reading.metis import METIS_FLAGS
from maxcut_core.graphs.reading.numbered import read_numbered, sizes_in
from maxcut_core.graphs.reading.numbers import either_value, is_number, whole
from maxcut_core.graphs.reading.table import Table

_WORDED = re.compile(  # such as n=6, 6 vertices, or 6 7 weighted
    r"(?:(?:n|nodes|vertices) ?[=:] ?|nodes |vertices )?(\d+)(?: nodes| vertices)?"
    r"(?:,? (?:(?:m|edges) ?[=:]? ?)?(\d+)(?: edges)?)?(?: (?:un)?(?:weighted|directed))*",
    re.I,
)
_MOST_TITLES = 20
_BEYOND_CHANCE = 50  # so many rows do not agree with a number above them by chance
_MOST_ISOLATED = 100  # beyond so many isolated vertices, a lone number may be a year


class SizeLine(NamedTuple):
    first_edge: int  # its place among the rows
    n: int
    m: int | None
    labelled: bool = False  # whether the vertices have names, and not numbers up to n
    is_matrix: bool = False  # whether it is Matrix Market's


def _sizes(cells: list[str]) -> list[int]:
    """The numbers of a row that could give the size. A third may be of any kind."""
    if sizes := sizes_in(cells):
        return sizes
    if worded := _WORDED.fullmatch(" ".join(cells[:9]).strip()):
        return sizes_in(list(filter(None, worded.groups())))
    return sizes_in(cells[:2]) if len(cells) == 3 and is_number(cells[2]) else []


def _is_word(cell: str) -> bool:
    """Such as "source", and not u or v1, which may be vertices."""
    return len(cell) > 1 and cell[-1].isalpha()


class _Top:
    """The first row that starts with a number or gives a size, and the rows below it."""

    def __init__(self, table: Table) -> None:
        rows = table.sample
        numeric = (
            place
            for place, row in enumerate(rows[:_MOST_TITLES])
            if _sizes(row.filled) or is_number(row.cells[0])
        )
        self.table, self.place = table, next(numeric, 0)
        self.line, self.cells = rows[self.place].line, rows[self.place].filled
        self.sizes = _sizes(self.cells)
        self.worded = not all(map(is_number, " ".join(self.cells[:9]).split()))
        self.width = max(len(self.sizes), 0 if self.worded else len(self.cells))
        self.under_header = any(names.end_columns(row.cells) for row in rows[: self.place])
        self.first_edge = self.place + 1
        below = [row.filled for row in rows[self.first_edge :]]
        if self.width == 1 and len(below) > 1 and len(below[0]) == len(sizes_in(below[0])) == 1:
            self.sizes, self.width = self.sizes + sizes_in(below.pop(0)), 2  # n, and m under it
            self.first_edge += 1
        named = len(below) > 1 and names.end_columns(below[0]) == (0, 1)
        if self.width < 3 and named and (sizes_in(below[1][:2]) or _is_word(below[0][0])):
            self.first_edge, below = self.first_edge + 1, below[1:]
        self.body = below
        self.labels = {cell for cells in below for cell in cells[:2]}
        self.ends = {whole(label) for label in self.labels}

    def within(self, n: int) -> bool:
        return None not in self.ends and max(filter(None, self.ends), default=0) <= n

    def count(self) -> int:
        return self.table.count_rows() - self.first_edge

    def doubt(self, what: str, kind: str = "gset") -> Doubt:
        return Doubt(f"Line {self.line} could be an edge, or {what}.", as_formats(kind, "edges"))


def insisted_size_line(table: Table) -> SizeLine:
    top = _Top(table)
    if not top.sizes:
        raise InputError("The first line must hold the numbers of vertices and edges.")
    n, m = top.sizes[0], top.sizes[1] if len(top.sizes) > 1 else None
    labelled = top.ends == {None} or (len(top.labels) == n and not top.within(n))
    return SizeLine(top.first_edge, n, m, labelled)


def find_size_line(table: Table) -> SizeLine | None:
    """The usual one, `n m`."""
    top = _Top(table)
    if top.width != 2 or len(top.sizes) != 2 or top.under_header or not top.sizes[0]:
        return None
    (n, m), body, warn = top.sizes, top.body, table.edges.warnings.append
    found = SizeLine(top.first_edge, n, m)
    if top.ends == {None}:
        return found._replace(labelled=True) if len(top.labels) <= n else None
    if top.worded:
        return found if top.within(n) and body else None
    if top.first_edge > top.place + 1 or 2 * sum(len(cells) == 3 for cells in body) > len(body):
        return found if not body or len(sizes_in(body[0][:2])) == 2 else None
    if not top.within(n):
        if len(top.labels) == n and len(body) == m and top.cells[0] not in top.labels:
            raise top.doubt("give the numbers of vertices and edges")
        return None
    count, most = top.count(), n * (n - 1) // 2
    pairs = {tuple(cells) for cells in body}
    both_ways = count == 2 * m and all(pair[::-1] in pairs for pair in pairs)
    if count == m or n < m <= most or both_ways:
        if count == m and m < n and m in top.ends:
            warn(
                f"Line {top.line} was read as the numbers of vertices and edges. If it is an edge, "
                "choose the format edges."
            )
        return found
    if count < m <= most:
        warn(
            f"Line {top.line} was read as an edge. If it gives the numbers of vertices and edges, "
            "the file is cut short."
        )
    return None


def find_rarer_size_line(table: Table) -> SizeLine | None:
    """`n` alone, `n m` and more, or Matrix Market's `n n m` without its banner."""
    top = _Top(table)
    if not top.sizes or not top.sizes[0] or top.under_header or not top.body:
        return None
    if top.width == 1:
        return _lone_number(top)
    return _three_numbers(top) if top.width > 2 else None


def _lone_number(top: _Top) -> SizeLine | None:
    n = top.sizes[0]
    if top.ends == {None}:
        fits = len(top.labels) <= n != top.count()
        return SizeLine(top.first_edge, n, None, labelled=True) if fits else None
    if not top.within(n) or {0, n} <= top.ends or any(len(c) not in (2, 3) for c in top.body):
        return None
    count = top.count()
    doubtful = count == n or n > 2 * count + _MOST_ISOLATED
    if doubtful and not top.worded and len(top.ends) < n and n not in top.ends:
        question = f"The {n:,} on line {top.line} may or may not be the number of vertices."
        raise Doubt(question, as_formats("gset", "edges"))
    return SizeLine(top.first_edge, n, None)


def _three_numbers(top: _Top) -> SizeLine | None:
    (n, m), third = top.sizes[:2], top.sizes[2] if len(top.sizes) > 2 else None
    narrower = all(2 <= len(cells) < top.width for cells in top.body)
    if top.ends == {None} and len(top.labels) <= n and top.count() == m:
        return SizeLine(top.first_edge, n, m, labelled=True)
    if not top.within(max(n, m)) or any(len(cells) not in (2, 3) for cells in top.body):
        return None
    count = top.count()
    if n == m and top.width == 3 and (third == count or (narrower and count != m)):
        return SizeLine(top.first_edge, n, third, is_matrix=True)
    if top.within(n) and (narrower or (count == m > max(n, _BEYOND_CHANCE))):
        return SizeLine(top.first_edge, n, m)
    flagged = third in METIS_FLAGS or m > n or count > _BEYOND_CHANCE or top.width > 3
    weights = [either_value(cells[2]) or 0 for cells in top.body if len(cells) > 2]
    summing = (either_value(top.cells[-1]) or 0) > 2 * max(weights, default=0)  # as a total would
    repeating = any({*cells[:2]} == {*top.cells[:2]} for cells in top.body)
    if top.within(n) and count == m > 1 and (flagged or summing or repeating):
        raise top.doubt("give the numbers of vertices and edges")
    if top.within(n) and 2 * len(top.ends) > n > 3 and third is not None:
        if n == m and third > count:
            raise top.doubt(f"promise {third:,} entries where {count:,} follow", "mtx")
        if third <= 1 and n + 1 < m <= n * (n - 1) // 2:
            raise top.doubt(f"promise {m:,} edges where {count:,} follow")
    rows_fit = all((whole(u) or 0) <= n and (whole(v) or 0) <= m for u, v, *_ in top.body)
    if third == count > 3 and rows_fit:
        raise top.doubt(f"give the size of a {n:,} × {m:,} matrix, which is not square", "mtx")
    return None


def read_sized(table: Table, size: SizeLine) -> str:
    """Read the rows under the size line, and say as which of FORMATS."""
    edges = table.edges
    table.note_titles(_Top(table).place)
    if not size.labelled:
        edges.mirrored_is_usual, noun = size.is_matrix, "entries" if size.is_matrix else "edges"
        read_numbered(size.n, size.m, table.chunks(size.first_edge), edges, noun)
        table.note_comments()
        return "mtx" if size.is_matrix else "gset"
    read_edge_list(table, size.first_edge)
    if size.m is not None and len(edges) not in (size.m, 2 * size.m):
        raise InputError(f"The header promises {size.m:,} edges and {len(edges):,} follow.")
    if (named := len(edges.vertices.labels)) != size.n:
        edges.warnings.append(f"The header promises {size.n:,} vertices; the edges name {named:,}.")
    return "edges"
