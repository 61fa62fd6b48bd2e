"""A spreadsheet's pivot table of sources against targets: its rows and columns may differ."""

from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import GRAPH, MODEL, TABLE, Format
from maxcut_core.graphs.reading.tables.looks import looking_at_table
from maxcut_core.graphs.reading.tables.matrix_rows import read_matrix
from maxcut_core.graphs.reading.tables.matrix_shapes import shape_of
from maxcut_core.graphs.reading.tables.table import Table


@looking_at_table
def looks_like(table: Table) -> bool:
    try:
        shape = shape_of(table.source)
    except Doubt:  # which the matrix's row raises
        return False
    return shape is not None and shape.pivot


FORMAT = Format(
    "pivot",
    "a pivot table",
    "sources beside and targets above the weights, which need not be the same vertices",
    looks_like,
    read_matrix,
    TABLE | GRAPH | MODEL | {"header"},
)
