"""G-set text: `n m`, then `u v [weight]` for each edge, with the vertices counted from 1.

Rinaldi's generator rudy writes it, and the G-set and Biq Mac collections use it.
"""

from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TABLE, Format
from maxcut_core.graphs.reading.tables.edge_list import read_edge_list
from maxcut_core.graphs.reading.tables.header import Header
from maxcut_core.graphs.reading.tables.looks import looking_at_table, reading_table
from maxcut_core.graphs.reading.tables.matrix_shapes import shape_of
from maxcut_core.graphs.reading.tables.neighbours import or_neighbours
from maxcut_core.graphs.reading.tables.numbered import read_numbered
from maxcut_core.graphs.reading.tables.size_lines import (
    SizeLine,
    insisted_size_line,
    rarer_size_line,
    usual_size_line,
)
from maxcut_core.graphs.reading.tables.table import Table


@looking_at_table
def looks_like(table: Table) -> bool:
    return _size_line(table) is not None


def _size_line(table: Table) -> SizeLine | None:
    return usual_size_line(table) or _rarer_size_line(table)


@or_neighbours
def _rarer_size_line(table: Table) -> SizeLine | None:
    """These are weaker evidence than the shape of a matrix."""
    try:
        is_matrix = shape_of(table.source) is not None
    except Doubt:
        is_matrix = True
    return None if is_matrix else rarer_size_line(table)


@reading_table
def read(table: Table) -> Contents:
    found = None if table.source.options.format else _size_line(table)
    size = found or insisted_size_line(table)
    contents = _read_labelled(table, size) if size.labelled else _read_numbered(table, size)
    return contents.after(*table.titles(size.titles), *size.cautions)


def _read_numbered(table: Table, size: SizeLine) -> Contents:
    title, noun = ("Matrix Market", "entries") if size.is_matrix else (FORMAT.title, "edges")
    table.source.options.refuse(ATTRIBUTES, title)
    scan = table.scan(size.first_edge)
    contents = read_numbered(size.n, size.m, scan.chunks(), table.new_edges(), noun)
    return replace(contents, title=title, mirrored_is_usual=size.is_matrix).noting(*scan.remarks)


def _read_labelled(table: Table, size: SizeLine) -> Contents:
    contents = read_edge_list(table, Header(size.first_edge, []))
    count = len(contents.ends)
    if size.m is not None and count not in (size.m, 2 * size.m):
        raise InputError(f"The header promises {size.m:,} edges and {count:,} follow.")
    if contents.n != size.n:
        differs = f"The header promises {size.n:,} vertices; the edges name {contents.n:,}."
        contents = contents.noting(Caution(differs))
    return replace(contents, title="an edge list")


FORMAT = Format(
    "gset",
    "G-set text",
    "`n m` (or `n` alone), then `u v` or `u v weight` for each edge, as in G-set and Biq Mac",
    looks_like,
    read,
    TABLE | GRAPH | ATTRIBUTES,
)
