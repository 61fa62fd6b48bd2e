"""A first row that gives the graph's size, and how to tell it from an edge."""

import re
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import either_value, is_number, whole
from maxcut_core.graphs.reading.contents import Caution
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, as_formats
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables.numbered import sizes_in
from maxcut_core.graphs.reading.tables.table import Table, table_of
from maxcut_core.messages import Message, Suggestion

METIS_FLAGS = (0, 1, 10, 11, 100, 101, 110, 111)
_WORDED = re.compile(  # such as n=6, 6 vertices, or 6 7 weighted
    r"(?:(?:n|nodes|vertices) ?[=:] ?|nodes |vertices )?(\d+)(?: nodes| vertices)?"
    r"(?:,? (?:(?:m|edges) ?[=:]? ?)?(\d+)(?: edges)?)?(?: (?:un)?(?:weighted|directed))*",
    re.I,
)
_MOST_TITLES = 20
_BEYOND_CHANCE = 50  # so many rows do not agree with a number above them by chance
_MOST_ISOLATED = 100  # beyond so many isolated vertices, a lone number may be a year


_AS_GSET, _AS_MTX = as_formats(gset="G-set text"), as_formats(mtx="Matrix Market")


class SizeLine(NamedTuple):
    titles: int  # rows above it
    first_edge: int  # its place among the rows
    n: int
    m: int | None
    labelled: bool = False  # whether the vertices have names, and not numbers up to n
    is_matrix: bool = False  # whether it is Matrix Market's
    cautions: tuple[Caution, ...] = ()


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
    """The first row that starts with a number or gives a size, and the `body` of rows below it."""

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
        self.body = [row.filled for row in rows[self.place + 1 :]]
        self._take_count_of_edges()
        self._skip_column_names()
        self.first_edge = len(rows) - len(self.body)
        self.labels = {cell for cells in self.body for cell in cells[:2]}
        self.ends = {whole(label) for label in self.labels}

    def _take_count_of_edges(self) -> None:
        """It may stand on a line of its own."""
        body = self.body
        if self.width == 1 and len(body) > 1 and len(body[0]) == len(sizes_in(body[0])) == 1:
            self.sizes, self.width = self.sizes + sizes_in(body.pop(0)), 2

    def _skip_column_names(self) -> None:
        body = self.body
        named = len(body) > 1 and names.end_columns(body[0]) == (0, 1)
        if self.width < 3 and named and (sizes_in(body[1][:2]) or _is_word(body[0][0])):
            del body[0]

    @property
    def has_names(self) -> bool:
        """Whether no vertex is a number."""
        return self.ends == {None}

    @property
    def count(self) -> int:
        """Of the rows below, in the whole file."""
        return self.table.row_count - self.first_edge

    def within(self, n: int) -> bool:
        return None not in self.ends and max(filter(None, self.ends), default=0) <= n

    def size(self, n: int, m: int | None, labelled: bool = False) -> SizeLine:
        return SizeLine(self.place, self.first_edge, n, m, labelled)

    def doubt(self, what: str, of_matrix: bool = False) -> Doubt:
        choices = {**(_AS_MTX if of_matrix else _AS_GSET), **AS_EDGES}
        return Doubt(f"Line {self.line} could be an edge, or {what}.", choices)


@remembered
def _top_of(source: Source) -> _Top:
    return _Top(table_of(source))


def insisted_size_line(table: Table) -> SizeLine:
    top = _top_of(table.source)
    if not top.sizes:
        raise InputError("The first line must hold the numbers of vertices and edges.")
    n, m = top.sizes[0], top.sizes[1] if len(top.sizes) > 1 else None
    if top.width == 3 and top.sizes == [n, n, top.count] and top.count != n:
        return top.size(n, top.count)._replace(is_matrix=True)
    labelled = top.has_names or (len(top.labels) == n and not top.within(n))
    return top.size(n, m, labelled)


def usual_size_line(table: Table) -> SizeLine | None:
    """`n m`."""
    if (top := _two_numbers(table)) is None:
        return None
    (n, m), body = top.sizes, top.body
    found = top.size(n, m)
    if top.has_names:
        return top.size(n, m, labelled=True) if len(top.labels) <= n else None
    if top.worded:
        return found if top.within(n) and body else None
    if _is_unlike_the_edges(top):
        return found if not body or len(sizes_in(body[0][:2])) == 2 else None
    if not top.within(n):
        if len(top.labels) == n and len(body) == m and top.cells[0] not in top.labels:
            raise top.doubt("give the numbers of vertices and edges")
        return None
    if top.count == m < n and m in top.ends:
        taken = f"Line {top.line} was read as the numbers of vertices and edges."
        other = Suggestion("read it so", {"format": "edges"})
        caution = Caution(Message(taken, " If it is an edge, this is an edge list.", other))
        return found._replace(cautions=(caution,))
    pairs = {tuple(cells) for cells in body}
    both_ways = top.count == 2 * m and all(pair[::-1] in pairs for pair in pairs)
    return found if top.count == m or n < m <= _most_edges(n) or both_ways else None


def cautions_if_cut_short(table: Table) -> list[Caution]:
    """For rows whose first was taken for an edge, though it could promise more than follow."""
    top = _two_numbers(table)
    if top is None or top.worded or _is_unlike_the_edges(top):
        return []
    n, m = top.sizes
    if not (top.within(n) and m <= _most_edges(n) and top.count < m):
        return []
    return [
        Caution(
            f"Line {top.line} was read as an edge. If it gives the numbers of vertices and edges, "
            "the file is cut short."
        )
    ]


def _two_numbers(table: Table) -> _Top | None:
    top = _top_of(table.source)
    return (
        top if top.width == len(top.sizes) == 2 and top.sizes[0] and not top.under_header else None
    )


def _is_unlike_the_edges(top: _Top) -> bool:
    """As they have weights, or names above them."""
    weighted = sum(len(cells) == 3 for cells in top.body)
    return top.first_edge > top.place + 1 or 2 * weighted > len(top.body)


def _most_edges(n: int) -> int:
    return n * (n - 1) // 2


def rarer_size_line(table: Table) -> SizeLine | None:
    """`n` alone, `n m` and more, or Matrix Market's `n n m` without its banner."""
    top = _top_of(table.source)
    if not top.sizes or not top.sizes[0] or top.under_header or not top.body:
        return None
    if top.width == 1:
        return _lone_number(top)
    return _three_numbers(top) if top.width > 2 and len(top.sizes) > 1 else None


def _lone_number(top: _Top) -> SizeLine | None:
    n = top.sizes[0]
    if top.has_names:
        return top.size(n, None, labelled=True) if len(top.labels) <= n != top.count else None
    if not top.within(n) or {0, n} <= top.ends or any(len(c) not in (2, 3) for c in top.body):
        return None
    doubtful = top.count == n or n > 2 * top.count + _MOST_ISOLATED
    if doubtful and not top.worded and len(top.ends) < n and n not in top.ends:
        question = f"The {n:,} on line {top.line} may or may not be the number of vertices."
        raise Doubt(question, {**_AS_GSET, **AS_EDGES})
    return top.size(n, None)


def _three_numbers(top: _Top) -> SizeLine | None:
    (n, m), third = top.sizes[:2], top.sizes[2] if len(top.sizes) > 2 else None
    if top.has_names and len(top.labels) <= n and top.count == m:
        return top.size(n, m, labelled=True)
    if not top.within(max(n, m)) or any(len(cells) not in (2, 3) for cells in top.body):
        return None
    narrower = all(len(cells) < top.width for cells in top.body)
    if n == m and top.width == 3 and (third == top.count or (narrower and top.count != m)):
        return top.size(n, third)._replace(is_matrix=True)
    if top.within(n) and (narrower or (top.count == m > max(n, _BEYOND_CHANCE))):
        return top.size(n, m)
    if doubt := _doubt_on_three(top, n, m, third):
        raise doubt
    return None


def _doubt_on_three(top: _Top, n: int, m: int, third: int | None) -> Doubt | None:
    """For a first row that is as wide as the others."""
    count = top.count
    flagged = third in METIS_FLAGS or m > n or count > _BEYOND_CHANCE or top.width > 3
    weights = [either_value(cells[2]) or 0 for cells in top.body if len(cells) > 2]
    summing = (either_value(top.cells[-1]) or 0) > 2 * max(weights, default=0)  # as a total would
    repeating = any({*cells[:2]} == {*top.cells[:2]} for cells in top.body)
    if top.within(n) and count == m > 1 and (flagged or summing or repeating):
        return top.doubt("give the numbers of vertices and edges")
    if top.within(n) and 2 * len(top.ends) > n > 3 and third is not None:
        if n == m and third > count:
            return top.doubt(f"promise {third:,} entries where {count:,} follow", of_matrix=True)
        if third <= 1 and n + 1 < m <= _most_edges(n):
            return top.doubt(f"promise {m:,} edges where {count:,} follow")
    rows_fit = all((whole(u) or 0) <= n and (whole(v) or 0) <= m for u, v, *_ in top.body)
    if third == count > 3 and rows_fit:
        oblong = f"give the size of a {n:,} × {m:,} matrix, which is not square"
        return top.doubt(oblong, of_matrix=True)
    return None
