"""METIS: `n m [fmt [ncon]]`, then a line for each vertex with its neighbours.

The format is defined in section 4.1.1 of the METIS manual (Karypis). Each edge stands at both its
ends, and that is what tells the format from any other.
"""

from array import array
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.source.content import Text
from maxcut_core.graphs.reading.tables.constants import constants_in_comments
from maxcut_core.graphs.reading.tables.looks import looking_at_table
from maxcut_core.graphs.reading.tables.neighbours import AS_NEIGHBOURS
from maxcut_core.graphs.reading.tables.numbered import sizes_in
from maxcut_core.graphs.reading.tables.size_lines import METIS_FLAGS
from maxcut_core.graphs.reading.tables.table import Table

_CHECKED_AT_ONCE = 2_000  # of the first vertices, so that other formats fail early

Lines = Iterator[tuple[int, int, list[str]]]  # a vertex (0 for the header), its line, its words


class _Header(NamedTuple):
    n: int
    m: int
    leading: int  # how many numbers on each line describe the vertex itself
    weighted: bool


@looking_at_table
def looks_like(table: Table) -> bool | Doubt:
    sizes, body = sizes_in(table.sample[0].cells), [row.filled for row in table.sample[1:]]
    is_from_networkx = "# GMT " in table.source.text.head[:5000]
    if not 2 <= len(sizes) <= 4 or not all(sizes[:2]) or is_from_networkx:
        return False
    try:
        _contents(table.source)
    except InputError as error:
        question = f"This looks like METIS, but is not. {error}"
        return _is_damaged(sizes, body) and Doubt(question, AS_NEIGHBOURS)
    # Where each vertex has two neighbours, the lines could be the edges of G-set text.
    distinct = len({frozenset(cells[:2]) for cells in body}) == len(body)
    if len(sizes) == 2 and set(map(len, body)) == {2} and distinct:
        choices = as_formats(gset="G-set text", metis="METIS")
        return Doubt("Each line could be an edge, or a vertex's two neighbours.", choices)
    return True


def _is_damaged(sizes: list[int], body: list[list[str]]) -> bool:
    """Whether the rows are too uneven for edges, and mostly name each other as METIS's do."""
    step = 2 if sizes[2:3] == [1] else 1
    if len({len(cells) for cells in body}) < 2 or not all(map(sizes_in, body)):
        return False
    if sum(len(cells) == 3 for cells in body) > 0.7 * len(body):
        return False
    pairs = {(str(u), v) for u, cells in enumerate(body, 1) for v in cells[::step] if v != str(u)}
    near = [(u, v) for u, v in pairs if v.isdecimal() and int(v[:20]) <= len(body)]
    return len(near) > 3 and sum((v, u) in pairs for u, v in near) > 0.75 * len(near)


def read(source: Source, _: ReadOptions) -> Contents:
    return _contents(source).noting(*constants_in_comments(source))


@remembered
def _contents(source: Source) -> Contents:
    """A blank line is an isolated vertex, unless only ignoring them makes sense of the file."""
    try:
        return _parsed(_vertex_lines(source.text, blanks_count=True))
    except InputError as error:
        try:
            return _parsed(_vertex_lines(source.text, blanks_count=False))
        except InputError:
            raise error from None


def _vertex_lines(text: Text, blanks_count: bool) -> Lines:
    vertex, previous = -1, 0
    for number, line in text.lines():
        if blanks_count and vertex >= 0:
            vertex += number - previous - 1
        previous = number
        if words := line.partition("%")[0].partition("#")[0].split():
            vertex += 1
            yield vertex, number, words


def _header(words: list[str]) -> _Header:
    sizes = sizes_in(words)
    flags = sizes[2] if len(sizes) > 2 else 0
    if not 2 <= len(sizes) <= 4 or flags not in METIS_FLAGS:
        raise InputError(
            "METIS starts with the numbers of vertices and edges, and a code like 001."
        )
    n, m = sizes[:2]
    check_size(n, m)
    per_vertex = max(sizes[3], 1) if len(sizes) == 4 else 1
    return _Header(n, m, flags // 100 + flags // 10 % 10 * per_vertex, flags % 10 == 1)


def _parsed(lines: Lines) -> Contents:
    n, m, leading, weighted = _header(next(lines, (0, 0, []))[2])
    sources, targets, weights, seen = array("q"), array("q"), array("d"), {}
    for vertex, line, words in lines:
        listed = words[leading:]
        if vertex > n or len(words) < leading or (weighted and len(listed) % 2):
            raise InputError(f"Line {line} does not fit the METIS header.")
        try:
            neighbours = list(map(int, listed[:: 1 + weighted]))
            weights.extend(map(float, listed[1::2] if weighted else ()))
        except ValueError:
            raise InputError(f"Line {line} holds something other than vertex numbers.") from None
        if neighbours and (vertex in neighbours or min(neighbours) < 1 or max(neighbours) > n):
            raise InputError(f"Line {line} lists its own vertex, or one outside 1 to {n:,}.")
        if len(targets) + len(neighbours) > 2 * m:
            raise InputError(f"The header promises {m:,} edges and more follow.")
        if vertex < _CHECKED_AT_ONCE and len(targets) < 50 * _CHECKED_AT_ONCE:
            seen[vertex] = set(neighbours)
            if lone := [v for v in neighbours if v < vertex and vertex not in seen.get(v, ())]:
                raise InputError(f"Line {line} lists vertex {lone[0]}, whose line lacks {vertex}.")
        sources.extend([vertex] * len(neighbours))
        targets.extend(neighbours)
    if len(targets) != 2 * m:
        raise InputError(f"The header promises {m:,} edges and {len(targets) / 2:,g} follow.")
    ends = np.stack([np.array(sources), np.array(targets)], axis=1) - 1
    values = np.array(weights) if weighted else np.ones(len(ends))
    if not _is_mirrored(n, ends, values):
        raise InputError("METIS lists each edge at both its ends with one weight; this does not.")
    upper = ends[:, 0] < ends[:, 1]
    # The format defines them as being for the balance of the parts, so they are in no cut's value.
    remarks = (Detail("vertex weights left out"),) if leading else ()
    return Contents(ends[upper], values[upper], n, remarks=remarks)


def _is_mirrored(n: int, ends: np.ndarray, weights: np.ndarray) -> bool:
    upper = ends[:, 0] < ends[:, 1]
    there, back = ends[upper] @ (n, 1), ends[~upper] @ (1, n)
    one, other = there.argsort(kind="stable"), back.argsort(kind="stable")
    same_edges = np.array_equal(there[one], back[other])
    return same_edges and np.array_equal(weights[upper][one], weights[~upper][other])


FORMAT = Format(
    "metis",
    "METIS",
    "`n m [fmt [ncon]]`, then a line of neighbours for each vertex, with or without weights",
    looks_like,
    read,
    TEXT | GRAPH,
)
