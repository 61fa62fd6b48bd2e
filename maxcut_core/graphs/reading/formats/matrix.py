"""A square table of weights, or a model's matrix, with labels above, beside, both or nowhere.

It has no specification. Spreadsheets, NumPy's `savetxt`, pandas and R each write their own.
"""

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import GRAPH, MODEL, TABLE, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.looks import looking_at_table
from maxcut_core.graphs.reading.tables.matrix_rows import read_matrix
from maxcut_core.graphs.reading.tables.matrix_shapes import shape_of
from maxcut_core.graphs.reading.tables.neighbours import or_neighbours
from maxcut_core.graphs.reading.tables.table import Table


def looks_like(source: Source, options: ReadOptions) -> bool | Doubt:
    if options.problem in TITLES:  # rows of terms have been claimed already
        return source.is_file
    return _has_shape(source, options)


@looking_at_table
@or_neighbours
def _has_shape(table: Table) -> bool:
    return shape_of(table.source) is not None


FORMAT = Format(
    "matrix",
    "an adjacency matrix",
    "a square table, full or one triangle, with or without labels and totals",
    looks_like,
    read_matrix,
    TABLE | GRAPH | MODEL | {"header"},
)
