"""Adjacency lists: each line holds a vertex, and then its neighbours."""

import itertools
import re
from array import array
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.columns import ARROWS
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.table import Table
from maxcut_core.graphs.reading.vertices import Vertices

_NETWORKX_HEADER = re.compile(r"^# GMT \w{3} \w{3} ", re.M)
_PUNCTUATED = re.compile(r"\s*(\d+(?=:[\d, ]*$)|[^:{]+?(?=\s*(?::\s|:$|->|→)))\s*(?::|->|→)(.*)")


class Listing(NamedTuple):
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

    def add_to(self, table: Table) -> None:
        edges = table.edges
        edges.vertices, edges.sort_numbered, edges.mirrored_is_usual = self.vertices, True, True
        edges.extend(self.ends, None)


def listing(table: Table) -> Listing:
    vertices, ends, heads = Vertices(), array("q"), []
    for _, (head, *neighbours) in _rows(table):
        heads.append(vertices[head])
        for neighbour in neighbours:
            ends.extend((heads[-1], vertices[neighbour]))
        if not len(heads) % 64:
            check_listed_edges(max(len(heads), len(ends) // 2))
    return Listing(vertices, np.array(ends, dtype=np.int64).reshape(-1, 2), heads)


def find_declared(table: Table) -> Listing | None:
    """One that NetworkX wrote, or one with a colon after each vertex."""
    if _NETWORKX_HEADER.search(table.text.head[:5000]):
        if not (found := listing(table)).is_closed:
            question = "NetworkX wrote this adjacency list, but not each vertex has one line in it."
            raise Doubt(f"{question} Do labels hold spaces?", as_formats("adjlist"))
        return found
    if not _is_punctuated(table):
        return None
    found = listing(table)
    if odd := [label for label in found.vertices.labels if re.search(r"[(:=]", label)]:
        raise InputError(
            f"This seems to be an adjacency list with weights, as in “{odd[0][:30]}”. Save it "
            "with two labels and a weight on each line."
        )
    if np.isin(found.ends[:, 1], found.heads).any():
        return found
    raise Doubt("No vertex after a colon has a line of its own.", as_formats("adjlist"))


def find_bare(table: Table) -> Listing | None:
    """One in which each vertex has a line, and each edge stands once, or else at both ends."""
    widths = _widths(table)
    if widths <= {2} or (len(widths) == 1 and not _goes_on_unrepeated(table)):
        return None
    try:
        found = listing(table)
    except InputError:  # too large, where weights were taken for vertices
        return None
    if not found.is_closed or found.has_loops:
        return None
    if (share := found.mirrored_share) == 1 and widths == {3}:
        raise Doubt(
            "Each line could be a vertex with two neighbours, or an edge with a weight.",
            as_formats("adjlist", "edges"),
        )
    return found if share == 1 or (share == 0 and 1 in widths) else None


def could_be_one(table: Table) -> bool:
    """Whether it is worth offering, for rows that are too uneven to be edges."""
    return len(_widths(table)) > 1


def _widths(table: Table) -> set[int]:
    """Those of the first rows, or none if these rule out an adjacency list."""
    rows = [row.filled for row in table.sample]
    if len({cells[0] for cells in rows}) < len(rows) or any(len(set(c)) < len(c) for c in rows):
        return set()
    labels = {cell for cells in rows for cell in cells}
    if any(map(names.end_columns, rows[:20])) or any(map(_is_no_label, labels)):
        return set()
    words = {cells[0] for cells in rows if len(cells) == 1 and not is_number(cells[0])}
    if words and all(map(is_number, labels - words)):
        return set()  # titles and closing words
    return set(map(len, itertools.dropwhile(lambda cells: len(cells) == 1, rows)))


def _is_no_label(cell: str) -> bool:
    return not cell or cell in ARROWS or cell[0] == "{" or (is_number(cell) and whole(cell) is None)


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
    lines = [line for line in table.text.head.split("\n")[:300] if line.strip()[:1] not in "#%/"]
    lines = lines[:-1] if len(lines) > 20 else lines  # the last may be cut off
    found = [_PUNCTUATED.fullmatch(line[:2000]) for line in lines]
    if not lines or not all(found) or table.edges.from_workbook:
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
    for number, line in table.text.lines():
        if line.strip()[0] in "#%/":
            continue
        if not (match := _PUNCTUATED.fullmatch(line)):
            raise InputError(f"Line {number} is not a vertex, a colon and its neighbours.")
        listed = match[2].strip(" \t[]{};,")
        cells = re.split(r"," if "," in listed or " " in match[1] else r"\s|->", listed)
        yield Row(number, [c for cell in (match[1], *cells) if (c := cell.strip(" \t'\""))])
