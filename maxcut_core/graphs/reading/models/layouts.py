"""Which layout a table has that the user says is a model."""

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.models.term_rows import (
    coefficient_leads,
    matrix_or_terms,
    rows_from,
    sample_rows,
)
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables.numbered import sizes_in
from maxcut_core.graphs.reading.tables.table import Table, table_of

_WIDEST_TERM = 8


def has_layout(layout: str, source: Source, options: ReadOptions) -> bool | Doubt:
    """`layout` is "gset" for terms under a line of sizes, or "edges" for terms alone."""
    if not source.is_file or options.problem not in TITLES:
        return False
    if options.format:
        return options.format == layout
    found = _layout_of(source)
    return found if isinstance(found, Doubt) else found == layout


def require_problem(options: ReadOptions) -> None:
    if options.problem not in TITLES:
        choices = {title: {"problem": kind} for kind, title in TITLES.items()}
        raise Doubt("This layout does not say whether it is a QUBO or an Ising model.", choices)


@remembered
def _layout_of(source: Source) -> str | Doubt:
    table = table_of(source)
    rows = [row.filled for row in sample_rows(table)]
    if not rows or len(rows[-1]) == len(rows) > 3:
        return "matrix"  # even a lower triangle, whose first rows are short
    counted = len(rows) > 1 and len(rows[0]) == 1
    top, *body = rows[counted:]
    has_sizes = len(top) == len(sizes_in(top)) == 2
    if _has_fields(table, rows, counted) and not (counted and _is_library(rows)):
        return _sizes_or_field(table) if has_sizes and not counted else "edges"
    if has_sizes and not (len(body) == 1 and len(body[0]) == 2):
        return "gset"
    if list(map(len, rows)) == [1, 2, 3]:
        return "matrix"
    if max(map(len, [top, *body[:2]])) != 3:
        return "edges" if _are_wide_terms([top, *body]) else "matrix"
    if len(body) == 2 and not is_number(top[0]) and top[1:] == [cells[0] for cells in body]:
        return "matrix"  # two by two, with labels
    numeric = [cells for cells in [top, *body] if is_number(cells[-1] if cells else "")]
    if len(numeric) != 3 or not all(is_number(c) for cells in numeric for c in cells if c):
        return "edges"
    if all(len(cells) == 3 and len(sizes_in(cells[:2])) == 2 for cells in numeric):
        return "edges" if counted else matrix_or_terms()
    return "matrix"


def _has_fields(table: Table, rows: list[list[str]], counted: bool) -> bool:
    """Whether rows of two cells stand among the terms, unlike those of a small triangle."""
    has_header = len(rows) > 1 and coefficient_leads(rows[0])
    rows = rows[has_header:]
    widths = [len(cells) for cells in rows]
    if widths in ([1, 2, 3], [3, 2, 1]) or not all(is_number(cells[-1]) for cells in rows):
        return False
    if [len(row.cells) for row in table.sample] == [3, 3, 3]:
        return False  # a matrix whose zeros are left blank
    if not set(widths[counted:]) <= {2, 3} or not all(map(all, rows)):
        return False
    is_field_first = widths[counted] == 2 and (has_header or not sizes_in(rows[counted]))
    return (3 in widths or not table.is_short) and (2 in widths[counted + 1 :] or is_field_first)


def _is_library(rows: list[list[str]]) -> bool:
    """Whether a count is followed by sizes and then terms, which no field interrupts."""
    if len(sizes := sizes_in(rows[1])) != 2 or len(rows[1]) != 2:
        return False
    terms = rows[2 : 2 + sizes[1]]
    within = all(max(sizes_in(cells[:2]), default=0) <= sizes[0] for cells in terms)
    return within and all(len(cells) == 3 for cells in terms)


def _sizes_or_field(table: Table) -> str | Doubt:
    """The first row may be either, where other rows are fields."""
    top, *rows = rows_from(table, sample_rows(table)[0])
    n, m = sizes_in(top.filled)
    fields = [whole(row.cells[0]) for row in rows if len(row.filled) == 2]
    if n in fields:
        return "gset"
    variables = {whole(cell) for row in rows for cell in row.filled[:-1]}
    within = all(variable is not None and variable <= n for variable in variables)
    if not within:
        return "edges"
    if m not in (len(rows), len(rows) - len(fields)):
        return "edges" if n in variables and len(rows[0].filled) == 2 else "gset"
    if n not in variables or len(rows[0].filled) == 3:
        return "gset"
    choices = as_formats(gset="terms under their sizes", edges="fields and terms")
    return Doubt(f"Line {top.line} could hold the sizes, or the field of variable {n}.", choices)


def _are_wide_terms(rows: list[list[str]]) -> bool:
    """Terms of three or more variables, which their reader refuses by name."""
    widest = max(map(len, rows))
    if not 3 <= widest <= _WIDEST_TERM or abs(len(rows) - widest) <= 1:
        return False
    variables = [cell for cells in rows for cell in cells[:-1]]
    return all(map(str.isdecimal, variables)) and len(rows) > widest
