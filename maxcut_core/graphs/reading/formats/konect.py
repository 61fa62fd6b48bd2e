"""KONECT's edge lists: `u v [weight [timestamp]]`, under a comment such as `% bip unweighted`.

Specified in the KONECT handbook (Kunegis). In a bipartite list, each side is numbered from 1.
"""

import re
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TABLE, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.columns import Columns
from maxcut_core.graphs.reading.tables.edge_list import read_edge_list
from maxcut_core.graphs.reading.tables.header import Header
from maxcut_core.graphs.reading.tables.looks import reading_table
from maxcut_core.graphs.reading.tables.table import Table
from maxcut_core.graphs.reading.unused import Unused

_BANNER = re.compile(
    r"(?:[%#][^\n]*\n)*?[%#]+ *(bip|sym|asym)(?:\b[^\n]*|artite(?: +\w*weighted)? *)\n"
    r"(?:[%#][ \t]*(\d{1,15})[ \t]+(\d{1,15})[ \t]+(\d{1,15})[ \t]*\n)?",
    re.I,
)
_TIMESTAMPS = "4"  # the column


def looks_like(source: Source, options: ReadOptions) -> bool:
    return options.problem not in TITLES and bool(_BANNER.match(source.head))


@reading_table
def read(table: Table) -> Contents:
    banner = _BANNER.match(table.source.head)
    contents = _read_rows(table)
    if table.source.options.format == "edges" or (banner and banner[1].lower() != "bip"):
        return replace(contents, title="an edge list")
    m, left, right = map(int, banner.groups("0")[1:]) if banner else (0, 0, 0)
    if len(contents.ends) < m:
        raise InputError(f"The header promises {m:,} edges and {len(contents.ends):,} follow.")
    return _with_two_sides(contents, left, right)


def _read_rows(table: Table) -> Contents:
    options = table.source.options
    header = None if options.header else Header(0, [])
    if len(table.sample[0].filled) <= 3 or options.columns or options.weight:
        return read_edge_list(table, header)
    contents = read_edge_list(table, header, Columns(0, 1, 2))
    remarks = (
        replace(each, name="timestamp")
        if isinstance(each, Unused) and each.name == _TIMESTAMPS
        else each
        for each in contents.remarks
    )
    return replace(contents, remarks=tuple(remarks))


def _with_two_sides(contents: Contents, left: int, right: int) -> Contents:
    """At least so many vertices on each side, named L1, L2, … and R1, R2, …"""
    if not all(label.isdecimal() and 0 < int(label[:20]) < 2**40 for label in contents.labels):
        raise InputError("KONECT numbers the vertices of each side from 1.")
    numbers = np.array(list(map(int, contents.labels)))[contents.ends]
    left, right = map(int, np.maximum(numbers.max(axis=0), (left, right)))
    check_size(left + right)
    labels = [f"L{i + 1}" for i in range(left)] + [f"R{i + 1}" for i in range(right)]
    return replace(contents, ends=np.add(numbers, (-1, left - 1)), n=left + right, labels=labels)


FORMAT = Format(
    "konect",
    "KONECT's bipartite list",
    "an edge list under `% sym`, `% asym` or `% bip`, where the sides become L1, … and R1, …",
    looks_like,
    read,
    TABLE | GRAPH | ATTRIBUTES | {"header"},
    layouts=("edges",),
)
