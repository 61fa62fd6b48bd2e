"""A vertex and a count, and then so many lines of a neighbour and perhaps a weight.

NetworkX writes it with `write_multiline_adjlist`, and specifies it in that module's reference.
"""

import itertools
from collections.abc import Iterable, Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributes import PrintedAttributes
from maxcut_core.graphs.reading.collecting.numbers import whole
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.looks import looking_at_table, reading_table
from maxcut_core.graphs.reading.tables.table import Table

_TITLE = "a multi-line adjacency list"


def _blocks(rows: Iterable[Row], whole_file: bool = True) -> Iterator[tuple[str, list[Row]]]:
    rows = iter(rows)
    for row in rows:
        count = whole(row.cells[1]) if len(row.filled) == 2 else None
        if count is None or count > 2**31:
            raise InputError(f"Line {row.line} is not a vertex and its number of neighbours.")
        block = list(itertools.islice(rows, count))
        if (whole_file and len(block) < count) or any(len(each.filled) > 2 for each in block):
            raise InputError(f"Line {row.line} promises {count:,} neighbours, which do not follow.")
        yield row.cells[0], block


@looking_at_table
def looks_like(table: Table) -> bool | Doubt:
    printed = [row.filled[-1][:1] == "{" and len(row.filled) == 2 for row in table.sample]
    if any(printed) and not printed[0]:
        return True
    try:
        blocks = list(_blocks(table.sample, table.is_short))
    except InputError:
        return False
    heads = {head for head, _ in blocks}
    listed = [(head, row.cells[0]) for head, block in blocks for row in block]
    if not listed:
        return table.source.head.startswith("#") and "\n# GMT " in table.source.head
    sound = len(heads) == len(blocks) > 2 and all(u != v for u, v in listed)
    linked = sum(v in heads for _, v in listed)
    if not sound or linked < (len(listed) if table.is_short else 3) or len(listed) < 2:
        return False
    if any(len(row.filled) == 1 for row in table.sample):
        return True
    question = "The lines could be edges, or vertices that each announce their neighbours."
    return Doubt(question, {**as_formats(multiline=_TITLE), **AS_EDGES})


@reading_table
def read(table: Table) -> Contents:
    options, edges = table.source.options, table.new_edges()
    attributes, printed = PrintedAttributes(options.weight), False
    for head, block in _blocks(table.rows()):
        u = edges.vertices[head]
        for row in block:
            neighbour, text = (*row.filled, "1")[:2]
            if text[:1] == "{":
                text, printed = attributes.weight(text, row.line), True
            edges.add(u, edges.vertices[neighbour], text, row.line)
    if not printed:
        options.refuse(["weight"], "a list whose edges have no named attributes")
    contents = edges.contents(sort_numbered=True, mirrored_is_usual=True)
    return contents.noting(*attributes.remarks())


FORMAT = Format(
    "multiline",
    _TITLE,
    "NetworkX's: a vertex and a count, then a line for each neighbour",
    looks_like,
    read,
    TABLE | GRAPH | {"weight"},
)
