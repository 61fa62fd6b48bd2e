"""Edge lists: find the header and the columns, then read a row for each edge."""

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables.columns import Body, Columns, choose_columns, column_choices
from maxcut_core.graphs.reading.tables.edge_rows import read_chunks
from maxcut_core.graphs.reading.tables.header import Header, find_header, usual_width
from maxcut_core.graphs.reading.tables.numbered_header import counts_columns, doubt_first_edge
from maxcut_core.graphs.reading.tables.plausibility import (
    check_plausible,
    doubt_keys,
    refuse_other_table,
)
from maxcut_core.graphs.reading.tables.table import Table


def read_edge_list(
    table: Table, given_header: Header | None = None, given_columns: Columns | None = None
) -> Contents:
    """The header and the columns are found unless they are given."""
    options = table.source.options
    start, header, titles = given_header or find_header(table, options)
    body = [row.filled for row in table.sample[start:]]
    if not body:
        raise InputError("The file has a header but no edges.")
    insisted = bool(options.format or options.columns or options.header is not None)
    if not insisted:
        refuse_other_table(header, body)
    header = _completed(header, body, options)
    columns = given_columns or choose_columns(body, header, options)
    if not insisted and not names.end_columns(header):
        check_plausible(body, header, columns, titles=start)
    scan = table.scan(start)
    contents = read_chunks(scan.chunks(), body, header, columns, table.new_edges(), options)
    if not (insisted or given_header or header):
        doubt_first_edge(table.sample[start], body[1:], table.separator, contents)
    if not given_columns:
        doubt_keys(contents, header, columns, options)
    if not header and options.header is None and _starts_with_strangers(contents, body):
        contents = contents.noting(
            Caution(
                f"Line {table.sample[start].line} was read as an edge, though its labels occur "
                "nowhere else. If it is a header, say so."
            )
        )
    return contents.after(*table.titles(titles)).noting(*scan.remarks)


def _starts_with_strangers(contents: Contents, body: Body) -> bool:
    is_lone_pair = len(contents.ends) > 2 and contents.ends[1:].min() > 1
    return is_lone_pair and not any(map(is_number, body[0]))


def _completed(header: list[str], body: Body, options: ReadOptions) -> list[str]:
    """With a name for each column. R and pandas print none above the rows' numbers."""
    if not header or (width := usual_width(body)) <= len(header):
        return header
    numbers = [number for cells in body if (number := whole(cells[0])) is not None]
    rising = len(numbers) == len(body) and numbers == sorted(set(numbers))
    indexed = rising and width == len(header) + 1 and len(body) > 1
    extra_is_numeric = all(is_number(cells[-1]) for cells in body)
    has_words = not (extra_is_numeric or is_number(body[0][1]))
    if indexed and (len(header) > 2 or has_words or counts_columns(header)):
        return ["", *header]
    if width == 3 and extra_is_numeric and not (options.columns or options.weight):
        choices = column_choices([], *([(1, 2)] if indexed else []), (0, 1, 2), (0, 1))
        raise Doubt("The header names two columns, and the rows have three.", choices)
    return [*header, *[""] * (width - len(header))]
