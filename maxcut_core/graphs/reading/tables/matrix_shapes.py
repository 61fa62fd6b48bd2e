"""Where a matrix's numbers and labels stand, and how to tell it from a short edge list."""

from collections.abc import Callable
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.vertices import composed
from maxcut_core.graphs.reading.contents import Caution
from maxcut_core.graphs.reading.doubts import AS_MATRIX, Doubt, as_formats, matrix_or_edges
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables import margins
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.matrix_cells import (
    Verdict,
    is_numeric,
    is_symmetric,
    mended,
    verdict,
)
from maxcut_core.graphs.reading.tables.numbered_header import counts_columns
from maxcut_core.graphs.reading.tables.table import table_of
from maxcut_core.messages import Message, Suggestion

AS_PIVOT = as_formats(pivot="a pivot table")
_MOST_TITLES = 10
_WIDER_THAN_EDGE_LISTS = 12


class Shape(NamedTuple):
    """The vertices are named by the `header`, or by the row labels, or by both alike."""

    start: int  # the first row of numbers
    n: int
    header: list[str] | None
    row_labels: bool
    pivot: bool = False  # whether rows and columns may name different vertices
    ignored: str = ""  # "header" or "row labels", if that margin is there but names no vertices
    cautions: tuple[Caution, ...] = ()

    @property
    def titles(self) -> int:
        return self.start - (self.header is not None)


@remembered
def shape_of(source: Source) -> Shape | None:
    """None if the table is no matrix. Raises a doubt if it may be one."""
    table, options = table_of(source), source.options
    rows = table.sample
    if options.format == "pivot":
        return _below_titles(rows, _pivot)
    finder = _Finder(bool(options.format), options.problem in TITLES, table.is_short)
    return _below_titles(rows, _labelled) or finder.damaged(rows) or finder.sound(rows)


def _below_titles(rows: list[Row], find: Callable[[list[Row], int], Shape | None]) -> Shape | None:
    """The first shape with row labels that `find` sees, as it moves down the rows."""
    last = [row.cells[0] for row in rows[_MOST_TITLES:]]
    if len(set(last)) < len(last):  # as in most edge lists
        return None
    shapes = (find(rows, start) for start in range(min(len(rows), _MOST_TITLES)))
    return next(filter(None, shapes), None)


def _row_labels(body: list[Row]) -> list[str]:
    """Empty unless each row starts with a label of its own."""
    down = [composed(row.cells[0]) for row in body]
    return down if len(set(down)) == len(down) else []


def _numbers_follow(body: list[Row]) -> bool:
    """After the labels. This is the costliest test, and so comes last."""
    return all(is_numeric(row.cells[1:]) or not any(row.cells[1:]) for row in body[:20])


def _entries(body: list[Row]) -> list[list[str]]:
    return [row.cells[1:] for row in body]


def _labelled(rows: list[Row], start: int) -> Shape | None:
    """A header whose labels come again down the first column."""
    body = rows[start + 1 :]
    if not (down := _row_labels(body)):
        return None
    down = down[:-1] if len(down) > 2 and names.is_total(down[-1]) else down
    corner, *labels = rows[start].filled
    for header in (labels, [corner, *labels]):  # R leaves the corner out
        if not set(map(composed, header)).issuperset(down) or len(body[0].cells) <= len(header):
            continue
        if not _numbers_follow(body):
            return None
        shape = Shape(start + 1, len(header), header, True)
        # 1 2 3 over rows that start with 2 and 3 is three edges.
        wordy = not any(map(is_number, rows[start].filled)) or names.is_total(header[-1])
        cornerless = len(header) > 2 and header == down and header is not labels
        if wordy or cornerless or not corner:
            return shape
        if not is_number(corner) and verdict(_entries(body), len(header)) is Verdict.MATRIX:
            return shape
    return None


def _pivot(rows: list[Row], start: int) -> Shape | None:
    """Labels above and beside the numbers, whatever they are."""
    body, (corner, *header) = rows[start + 1 :], rows[start].filled
    if not _row_labels(body) or len(header) < 2 or not all(header):
        return None
    if len(body[0].cells) <= len(header) or is_number(corner):
        return None
    if names.end_columns(rows[start].cells) or names.weight_key(header):
        return None
    return (
        Shape(start + 1, len(header), header, True, pivot=True) if _numbers_follow(body) else None
    )


def _crossed(rows: list[Row], start: int) -> Shape | None:
    """A pivot table of sources against targets that nobody has called one."""
    if not (shape := _pivot(rows, start)):
        return None
    body, (corner, *header) = rows[start + 1 :], rows[start].filled
    down = _row_labels(body)
    totalled = names.is_total(header[-1]) and names.is_total(down[-1])
    kinds = {is_number(label) for label in header if not names.is_total(label)}
    if (len(kinds) > 1 and corner and not totalled) or any(len(r.filled) > 2 for r in rows[:start]):
        return None  # an edge among others
    if len(header) <= 3 and counts_columns(header) and len(down) > len(header):
        return None  # a data frame of edges
    shared = set(map(composed, header)) & set(down)
    alike = {label.casefold() for label in header} & {label.casefold() for label in down}
    is_worded = not corner and not any(map(is_number, down))
    if not (shared or totalled or is_worded or len(alike) > 2):
        return None
    # A symmetric table whose labels differ has a slip in one of them.
    if totalled and len(shared) > 1 and not is_symmetric(_entries(body)):
        return shape
    could_be_slip = len(header) == len(down) > 2 and _are_in_step(header, down)
    choices = {**AS_MATRIX, **AS_PIVOT} if could_be_slip else AS_PIVOT
    raise Doubt(margins.difference(header, down), choices)


def _are_in_step(header: list[str], down: list[str]) -> bool:
    """Whether each label that both margins have is at the same place in both."""
    places = {label.casefold(): place for place, label in enumerate(header)}
    return all(places.get(label.casefold(), place) == place for place, label in enumerate(down))


class _Finder(NamedTuple):
    """For the shapes that need less evidence if the user has named the format, or a model."""

    is_named: bool
    is_model: bool
    has_all_rows: bool

    @property
    def insists(self) -> bool:
        return self.is_named or self.is_model

    def sound(self, rows: list[Row]) -> Shape | None:
        return (
            _below_titles(rows, self._in_step)
            or _below_titles(rows, _crossed)
            or self._half_labelled(rows)
        )

    def damaged(self, rows: list[Row]) -> Shape | None:
        """The first column may hold labels, so a word there is suspected last."""
        for from_column in (1, 0):
            fixed = mended(rows, from_column)
            if fixed and (shape := self._square(fixed)):
                is_header_intact = fixed[: shape.start] == rows[: shape.start]
                if is_header_intact and not _names_ends(shape.header or []):
                    return shape
        return None

    def _square(self, rows: list[Row]) -> Shape | None:
        try:
            shape = _below_titles(rows, _labelled) or _below_titles(rows, self._in_step)
            shape = shape or self._replace(is_named=True)._half_labelled(rows)
        except InputError:
            return None
        if shape is None:
            return None
        count = len(rows) - shape.start
        return shape if count == shape.n or (count < shape.n and not self.has_all_rows) else None

    def _in_step(self, rows: list[Row], start: int) -> Shape | None:
        """Margins that differ, though each row stands for the column at its place."""
        body, top = rows[start + 1 :], rows[start].filled
        if len(down := _row_labels(body)) < 2:
            return None
        n = max(len(row.filled) for row in body) - 1
        n = max(n, min(len(top), len(body[0].cells)) - 1)
        header = top[-n:]
        is_square = len(down) == n if self.has_all_rows else len(down) <= n
        if not is_square or len(top) - n not in (0, 1) or not all(header):
            return None
        corner = top[0] if len(top) > n else ""
        has_numbers = is_numeric(header) and margins.counting_prefix(header) is None
        if is_number(corner) or (corner and has_numbers) or not _are_in_step(header, down):
            return None
        if not _numbers_follow(body):
            return None
        found = Verdict.MATRIX if self.insists else verdict(_entries(body), n)
        return self._naming(Shape(start + 1, n, header, True), down, found)

    def _naming(self, shape: Shape, down: list[str], found: Verdict) -> Shape | None:
        """Which margin names the vertices."""
        header = shape.header or []
        pairs = list(zip(header, down, strict=False))
        by_rows, above = shape._replace(ignored="header"), margins.counting_prefix(header)
        if above and found is Verdict.EITHER:
            raise matrix_or_edges(shape.n)
        if found is not Verdict.MATRIX:
            return None
        if above or (above == "" and not any(map(is_number, down))):
            return by_rows
        is_worded = not any(map(is_number, header))
        if all(margins.are_alike(*pair) for pair in pairs):
            if not any(margins.differ_in_case(*pair) for pair in pairs):
                return by_rows
        elif margins.counting_prefix(down) is not None and is_worded:
            has_edge_columns = names.end_columns(header) or names.weight_key(header)
            is_edge_list = has_edge_columns and shape.n <= 3 and not self.insists
            return None if is_edge_list else shape._replace(ignored="row labels")
        elif not self.is_named:
            return None
        return by_rows._replace(cautions=(_matched_by_place(header, down),))

    def _half_labelled(self, rows: list[Row]) -> Shape | None:
        """Labels above, beside, or nowhere."""
        if (start := self._first_numbers(rows)) is None:
            return None
        width = max(len(row.filled) for row in rows[start:])
        above = rows[start - 1].filled if start else []
        if _names_ends(above) and not self.insists:
            return None
        header = above if len(above) == width else None
        shapes = self._candidates(rows[start], Shape(start, width, header, False))
        if width > _WIDER_THAN_EDGE_LISTS and header is None:
            return shapes[-1] if len(rows) > start + 1 or self.insists else None
        for shape in shapes:
            entries = [row.cells[shape.row_labels :] for row in rows[shape.start :]]
            if len(entries) != shape.n and shape.n <= _WIDER_THAN_EDGE_LISTS:
                continue
            found = Verdict.MATRIX if self.insists else verdict(entries, shape.n)
            if found is Verdict.EITHER and shape.start == start:
                raise matrix_or_edges(shape.n)
            if found is Verdict.MATRIX and shape.row_labels and header:
                raise InputError(margins.difference(header[1:], _row_labels(rows[start:])))
            if found is Verdict.MATRIX:
                return shape
        return None

    def _first_numbers(self, rows: list[Row]) -> int | None:
        numeric = (at for at, row in enumerate(rows[:_MOST_TITLES]) if is_numeric(row.cells[1:]))
        start = next(numeric, None)
        if start and self.insists and _is_staircase(rows[start - 1 :]):
            return start - 1
        return start

    def _candidates(self, first: Row, plain: Shape) -> list[Shape]:
        """The `first` row of numbers may start with a label, or count the columns."""
        start, width = plain.start, plain.n
        if first.cells[0] and not is_number(first.cells[0]):
            return [Shape(start, width - 1, None, True)] if width > 3 or self.insists else []
        if len(first.filled) == width and margins.counting_prefix(first.filled) == "":
            return [plain, Shape(start + 1, width, first.filled, False)]
        return [plain]


def _names_ends(header: list[str]) -> bool:
    """V1 and V2 may, unless they go on counting."""
    return bool(names.end_columns(header)) and not margins.counting_prefix(header)


def _is_staircase(rows: list[Row]) -> bool:
    """A lower triangle, whose first row is one number and so looks like a title."""
    steps = all(len(row.filled) == place for place, row in enumerate(rows, 1))
    return steps and is_number(rows[0].cells[0])


def _matched_by_place(header: list[str], down: list[str]) -> Caution:
    taken = " Each row was taken for the column at its place."
    apart = Suggestion("keep them apart", {"format": "pivot"})
    return Caution(Message(margins.difference(header, down), taken, apart))
