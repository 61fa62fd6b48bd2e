"""Adjacency lists: each line holds a vertex and then its neighbours, or the neighbours alone.

NetworkX writes the first kind with `write_adjlist`. People add a colon or an arrow.
"""

import re
from array import array
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.looks import looking_at_table, reading_table
from maxcut_core.graphs.reading.tables.mirrored_rows import mirrored_rows
from maxcut_core.graphs.reading.tables.neighbours import AS_NEIGHBOURS, listed_widths
from maxcut_core.graphs.reading.tables.table import Table, table_of

_NETWORKX_HEADER = re.compile(r"^# GMT \w{3} \w{3} ", re.M)
_PUNCTUATED = re.compile(r"\s*(\d+(?=:[\d, ]*$)|[^:{]+?(?=\s*(?::\s|:$|->|→)))\s*(?::|->|→)(.*)")
_CHANCE = 4  # so many rows of three numbers may name each other by chance


class _Listing(NamedTuple):
    vertices: Vertices
    ends: np.ndarray
    heads: list[int]

    @property
    def is_closed(self) -> bool:
        """Whether each vertex has exactly one line."""
        return len(self.heads) == len(set(self.heads)) == len(self.vertices.labels)

    @property
    def mirrored_share(self) -> float:
        keys = self.ends @ (len(self.vertices.labels), 1)
        backwards = self.ends @ (1, len(self.vertices.labels))
        return float(np.isin(keys, backwards).mean()) if len(keys) else 0

    @property
    def has_loops(self) -> bool:
        return bool((self.ends[:, 0] == self.ends[:, 1]).any())


@looking_at_table
def looks_like(table: Table) -> bool | Doubt:
    if _NETWORKX_HEADER.search(table.source.head[:5000]):
        question = "NetworkX wrote this adjacency list, but not each vertex has one line in it."
        doubt = Doubt(f"{question} Do labels hold spaces?", AS_NEIGHBOURS)
        return _listing(table.source).is_closed or doubt
    if _is_punctuated(table):
        return _looks_like_punctuated(_listing(table.source))
    if _could_be_small_matrix(table):
        return False
    return _looks_like_bare(table) or _looks_like_mirrored(table)


def _looks_like_punctuated(found: _Listing) -> bool | Doubt:
    if odd := [label for label in found.vertices.labels if re.search(r"[(:=]", label)]:
        raise InputError(
            f"This seems to be an adjacency list with weights, as in “{odd[0][:30]}”. Save it "
            "with two labels and a weight on each line."
        )
    if np.isin(found.ends[:, 1], found.heads).any():
        return True
    return Doubt("No vertex after a colon has a line of its own.", AS_NEIGHBOURS)


def _could_be_small_matrix(table: Table) -> bool:
    rows = [row.filled for row in table.sample]
    square = all(len(cells) == len(rows) for cells in rows)
    return square and (len(rows) < 4 or all(cells[i] == "0" for i, cells in enumerate(rows)))


def _looks_like_bare(table: Table) -> bool | Doubt:
    """Each vertex has a line, and each edge stands once, or else at both ends."""
    widths = listed_widths(table)
    if widths <= {2} or (len(widths) == 1 and not _goes_on_unrepeated(table)):
        return False
    try:
        found = _listing(table.source)
    except InputError:  # too large, where weights were taken for vertices
        return False
    if not found.is_closed or found.has_loops:
        return False
    if (share := found.mirrored_share) == 1 and widths == {3}:
        question = "Each line could be a vertex with two neighbours, or an edge with a weight."
        return Doubt(question, {**AS_NEIGHBOURS, **AS_EDGES})
    return share == 1 or (share == 0 and 1 in widths)


def _looks_like_mirrored(table: Table) -> bool | Doubt:
    """A few short rows may name each other by chance, and those of a cycle are edges too."""
    if (found := mirrored_rows(table.source)) is None:
        return False
    width = max(len(row.filled) for row in table.sample[1:])
    if width <= 2 or (width == 3 and found.n <= _CHANCE):
        question = "Each line could be an edge, or list the neighbours of a vertex."
        return Doubt(question, {**AS_NEIGHBOURS, **AS_EDGES})
    return True


@reading_table
def read(table: Table) -> Contents:
    if (mirrored := mirrored_rows(table.source)) and not _looks_like_bare(table):
        return mirrored
    found = _listing(table.source)
    weights, labels = np.ones(len(found.ends)), found.vertices.labels
    return Contents(
        found.ends, weights, len(labels), labels, sort_numbered=True, mirrored_is_usual=True
    )


@remembered
def _listing(source: Source) -> _Listing:
    vertices, ends, heads = Vertices(), array("q"), []
    for _, (head, *neighbours) in _rows(table_of(source)):
        heads.append(vertices[head])
        for neighbour in neighbours:
            ends.extend((heads[-1], vertices[neighbour]))
        if not len(heads) % 64:
            check_listed_edges(max(len(heads), len(ends) // 2))
    return _Listing(vertices, np.array(ends, dtype=np.int64).reshape(-1, 2), heads)


def _goes_on_unrepeated(table: Table) -> bool:
    """A long edge list soon starts two lines with the same vertex."""
    heads: set[str] = set()
    for row in table.rows():
        if row.cells[0] in heads:
            return False
        heads.add(row.cells[0])
        check_listed_edges(len(heads))
    return True


def _is_punctuated(table: Table) -> bool:
    lines = [line for line in table.source.head.split("\n")[:300] if line.strip()[:1] not in "#%/"]
    lines = lines[:-1] if len(lines) > 20 else lines  # the last may be cut off
    found = [_PUNCTUATED.fullmatch(line[:2000]) for line in lines]
    if not lines or not all(found):
        return False
    heads = [match[1] for match in found if match]
    arrowed = any(re.match(r"[^:]*(->|→)", line) for line in lines)
    return len(set(heads)) == len(heads) and (
        not arrowed or any(re.search(r"(->|→)\s*$|,\s", line) for line in lines)
    )


def _rows(table: Table) -> Iterator[Row]:
    if not _is_punctuated(table):
        yield from (Row(line, list(filter(None, cells))) for line, cells in table.rows())
        return
    for number, line in table.source.text.lines():
        if line.strip()[0] in "#%/":
            continue
        if not (match := _PUNCTUATED.fullmatch(line)):
            raise InputError(f"Line {number} is not a vertex, a colon and its neighbours.")
        listed = match[2].strip(" \t[]{};,")
        cells = re.split(r"," if "," in listed or " " in match[1] else r"\s|->", listed)
        yield Row(number, [c for cell in (match[1], *cells) if (c := cell.strip(" \t'\""))])


FORMAT = Format(
    "adjlist",
    "an adjacency list",
    "a vertex and its neighbours on each line, perhaps with a colon; or the neighbours alone",
    looks_like,
    read,
    TABLE | GRAPH,
)
