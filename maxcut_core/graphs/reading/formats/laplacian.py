"""A graph's Laplacian as a table. It is read as a matrix, and `building` recovers the weights.

No file looks like it: `building` tells a Laplacian in any format, by rows that add up to 0.
"""

from dataclasses import replace

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.formats import edges, gset
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.matrix_rows import read_matrix
from maxcut_core.graphs.reading.tables.matrix_shapes import shape_of
from maxcut_core.graphs.reading.tables.numbered import sizes_in
from maxcut_core.graphs.reading.tables.table import table_of


def read(source: Source, options: ReadOptions) -> Contents:
    """All its cells, or else a row `i j value` for each entry, perhaps under the size."""
    if shape_of(source):
        return replace(read_matrix(source, options), title="a matrix")
    top = table_of(source).sample[0].filled
    sizes = sizes_in(top)
    is_sized = 0 < len(sizes) < 3 or (len(sizes) == 3 and _is_size_of_matrix(sizes, source))
    entries = (gset if is_sized else edges).FORMAT.read(source, options)
    return replace(entries, title="a matrix's entries")


def _is_size_of_matrix(sizes: list[int], source: Source) -> bool:
    """Unlike the first entry on the diagonal, which is in row 0 or 1."""
    return sizes[0] == sizes[1] > 1 and sizes[2] == table_of(source).row_count - 1


FORMAT = Format(
    "laplacian",
    "a Laplacian",
    "any matrix whose rows add up to 0; the weights are its other entries, negated",
    lambda *_: False,
    read,
    TABLE | GRAPH | {"header"},
)
