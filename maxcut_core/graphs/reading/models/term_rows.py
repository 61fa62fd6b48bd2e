"""Models with a row for each term: `i j q`, or `i h` for a field."""

import re
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.constants import lines_of_constants
from maxcut_core.graphs.reading.tables.numbered_header import doubt_first_edge, is_numbered_header
from maxcut_core.graphs.reading.tables.table import Table
from maxcut_core.messages import Message, Suggestion
from maxcut_core.text.formatting import counted

COEFFICIENT = re.compile(r"q|[qj]_?ij|w|weight|coef\w*|bias|val(ue)?|cost|coupling", re.I)


def matrix_or_terms() -> Doubt:
    choices = {"a matrix": {"format": "matrix"}, "a list of terms": {"format": "edges"}}
    return Doubt("These 3 rows of 3 numbers could be a matrix or three terms.", choices)


def sample_rows(table: Table) -> list[Row]:
    """The first rows, from the header if there is one, without titles and stated constants."""
    constants = lines_of_constants(table.source)
    rows = [row for row in table.sample if row.line not in constants]
    start = next((i for i, row in enumerate(rows) if any(map(is_number, row.filled[-1:]))), 0)
    above = rows[start - 1].filled if start else []
    has_header = coefficient_leads(above) or (
        len(above) > 2 and len(above) == len(rows[start].filled)
    )
    return rows[start - has_header :]


def coefficient_leads(cells: list[str]) -> bool:
    """Whether it is a header that puts the coefficient before a variable."""
    is_header = len(cells) == 3 and not any(map(is_number, cells))
    return is_header and any(map(COEFFICIENT.fullmatch, cells[:2]))


def rows_from(table: Table, first: Row) -> Iterable[Row]:
    rows = table.rows(table.sample.index(first))
    constants = lines_of_constants(table.source)
    return (row for row in rows if row.line not in constants) if constants else rows


def title_remarks(table: Table, first: Row) -> list[Remark]:
    return [*table.remarks, *table.titles(table.sample.index(first))]


class FieldRows:
    """Turns rows of a variable and its field into terms, if they are `allowed`."""

    def __init__(self, allowed: bool) -> None:
        self._allowed = allowed
        self._rows: dict[str, Row] = {}

    def __len__(self) -> int:
        return len(self._rows)

    def term(self, row: Row, place: int = 2) -> list[str]:
        """Two variables and a coefficient, which is in the column `place`."""
        cells = row.filled
        if len(cells) == 3 and all(cells):
            return cells if place == 2 else [*cells[:place], *cells[place + 1 :], cells[place]]
        present = [cell for cell in cells if cell]
        is_short = len(present) == 2 and (len(cells) == 2 or (len(cells) == 3 and cells[place]))
        if not (is_short and self._allowed):
            raise _no_term(row)
        variable, field = present[::-1] if place == 0 else present
        if variable in self._rows or not is_number(field):
            raise _no_term(row)
        self._rows[variable] = Row(row.line, [variable, field])
        return [variable, variable, field]

    def remarks(self, labels: Sequence[str]) -> list[Remark]:
        """A pair that has lost its coefficient looks just like a field."""
        if not (rows := list(self._rows.values())):
            return []
        detail = Detail(f"{counted(len(rows), 'field')} on rows of two")
        known = set(labels)
        if not all(row.cells[1] in known for row in rows):
            return [detail]
        if len(rows) == 1:
            i, field = rows[0].cells
            advice = f"If it is a field, write “{i[:20]} {i[:20]} {field[:20]}”."
            raise InputError(f"{_no_term(rows[0])} {advice}")
        doubt = "Rows of two numbers were read as a variable and its field, not as a pair."
        return [detail, Caution(doubt)]


def _no_term(row: Row) -> InputError:
    *variables, last = cells = row.filled
    shown = " ".join(cells)[:40]
    if len(variables) > 2 and is_number(last) and all(map(_could_be_variable, variables)):
        return InputError(
            f"Line {row.line} is a term of {len(variables)} variables, or has a cell too many: "
            f"“{shown}”. Only terms of one or two variables can be solved."
        )
    return InputError(f"Line {row.line} is not two variables and a coefficient: “{shown}”.")


def _could_be_variable(cell: str) -> bool:
    return bool(cell) and (not is_number(cell) or whole(cell) is not None)


def named_terms(table: Table, with_fields: bool) -> Contents:
    """Variables are as written. As in dimod, all terms count once, and add up."""
    if not (rows := sample_rows(table)):
        raise InputError("There is no variable in it.")
    edges, fields = table.new_edges(), FieldRows(with_fields)
    remarks, body = title_remarks(table, rows[0]), iter(rows_from(table, rows[0]))
    header, top, place, count = table.source.options.header, rows[0].filled, 2, None
    below = [row.filled for row in rows[1:]]
    is_header = not any(map(is_number, top)) or (len(top) == 3 and is_numbered_header(top, below))
    if header or (header is None and is_header):
        remarks.append(Detail(f"columns {', '.join(next(body).filled)[:60]}"))
        named = (i for i, name in enumerate(top[:3]) if COEFFICIENT.fullmatch(name))
        place = max(named, default=place)
    elif with_fields and len(top) == 1 and (count := whole(top[0]) or None):
        next(body)

    @cache
    def variable(cell: str) -> int | None:
        if not _could_be_variable(cell):
            return None
        number = whole(cell) if ".0" in cell else None  # numeric tools write 3 as 3.000e+00
        return edges.vertices[cell if number is None else str(number)]

    for row in body:
        first, second, coefficient = fields.term(row, place)
        i, j = variable(first), variable(second)
        if i is None or j is None:
            unfit = first if i is None else second
            raise InputError(
                f"Line {row.line}: “{unfit[:30]}” is no variable. The coefficient goes last."
            )
        edges.add(i, j, coefficient, row.line)
    contents = edges.contents(sort_numbered=True)
    if header is None and not is_header and len(top) == 3:
        doubt_first_edge(rows[0], below, table.separator, contents, "a term")
    if count is not None:
        contents = _with_count(contents, count, rows[0].line)
    return contents.noting(*remarks, *fields.remarks(contents.labels))


def _with_count(contents: Contents, count: int, line: int) -> Contents:
    """A number alone on the first line counts the variables, or else the terms."""
    terms, couplings = len(contents.ends), int(np.count_nonzero(np.diff(contents.ends)))
    if count in (contents.n, terms, couplings):
        return contents
    numbers = [whole(label) for label in contents.labels]
    first = 0 if 0 in numbers else 1
    if not all(number is not None and number < first + count for number in numbers):
        raise InputError(
            f"Line {line} says {count:,}, but {counted(contents.n, 'variable')} and "
            f"{counted(terms, 'term')} follow."
        )
    check_size(count + 1)
    missing = sorted(set(range(first, first + count)).difference(numbers))
    contents = replace(contents, n=count, labels=[*contents.labels, *map(str, missing)])
    without = f"Line {line} was read as the number of variables, and {len(missing):,} have no term."
    return contents.noting(Caution(without))


def numbered_terms(
    rows: Iterable[Row], n: int, edges: Edges, first: int | None = None, with_fields: bool = False
) -> tuple[Contents, Sequence[int], int]:
    """With each term's line, and the number of rows of two cells among them.

    Variables count from `first`: by default 1, or 0 if one is 0.
    """
    check_size(n + 1)
    lines, number, fields = array("q"), cache(whole), FieldRows(with_fields)
    for row in rows:
        cells = fields.term(row)
        i, j = number(cells[0]), number(cells[1])
        if i is None or j is None or max(i, j) > n:
            raise _unknown(row.line, cells[i is not None and i <= n], n)
        edges.add(i, j, cells[2], row.line)
        lines.append(row.line)
    ends = edges.ends()
    first = int(ends.all()) if first is None else first
    if first == 0 and (beyond := np.flatnonzero((ends == n).any(axis=1))).size:
        zeros = np.flatnonzero((ends == 0).any(axis=1))
        start = f" Line {lines[zeros[0]]} counts them from 0." if zeros.size else ""
        raise InputError(f"{_unknown(lines[beyond[0]], str(n), n)}{start}")
    contents = edges.contents(labels=[str(first + i) for i in range(n)])
    contents = replace(contents, ends=ends - first).noting(*fields.remarks(contents.labels))
    return contents, lines, len(fields)


def _unknown(line: int, cell: str, n: int) -> InputError:
    return InputError(f"Line {line}: “{cell[:30]}” is not one of the header's {n:,} variables.")


def refuse_repeats(
    contents: Contents, lines: Sequence[int], options: ReadOptions, advice: str = ""
) -> None:
    """Programs differ on a pair that is listed again: some add it, and some overwrite it."""
    options.refuse(["repeats"] if options.repeats == "mean" else [], "a model")
    pairs = np.sort(contents.ends, axis=1)
    keys = pairs[:, 0] * contents.n + pairs[:, 1]
    _, firsts, pair_of = np.unique(keys, return_index=True, return_inverse=True)
    again = np.flatnonzero(firsts[pair_of] != np.arange(len(keys)))
    if again.size and not options.repeats:
        earlier = lines[firsts[pair_of[again[0]]]]
        repeats = f"Line {lines[again[0]]} repeats the variables of line {earlier}."
        raise InputError(Message(repeats, Suggestion("add them up", {"repeats": "sum"}), advice))
