"""An edge list: two labels and perhaps a weight on each row, as most tools save it.

It has no specification, and is what a table is taken for when it is nothing else.
"""

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TABLE, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.edge_list import read_edge_list
from maxcut_core.graphs.reading.tables.long_rows import AS_LONG_ROWS, long_rows
from maxcut_core.graphs.reading.tables.looks import may_be_any_graph, reading_table
from maxcut_core.graphs.reading.tables.neighbours import or_neighbours
from maxcut_core.graphs.reading.tables.size_lines import cautions_if_cut_short
from maxcut_core.graphs.reading.tables.table import Table


def looks_like(source: Source, options: ReadOptions) -> bool:
    return source.is_file and options.problem not in TITLES


@reading_table
@or_neighbours
def read(table: Table) -> Contents:
    options = table.source.options
    if options.format or not may_be_any_graph(table.source, options):
        return read_edge_list(table)
    try:
        return read_edge_list(table).noting(*cautions_if_cut_short(table))
    except Doubt as doubt:
        if long_rows(table) is None:
            raise
        raise Doubt(doubt.message, {**doubt.choices, **AS_LONG_ROWS}) from None


FORMAT = Format(
    "edges",
    "an edge list",
    "two labels and perhaps a weight on each row, with or without a header, as text, CSV or xlsx",
    looks_like,
    read,
    TABLE | GRAPH | ATTRIBUTES | {"header"},
)
