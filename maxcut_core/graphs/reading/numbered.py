"""Formats whose header gives the size and whose vertices are numbers: G-set, DIMACS, MTX."""

import itertools
from collections.abc import Iterable, Iterator

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading import bulk
from maxcut_core.graphs.reading.cells import Chunk, Row, word_chunks, word_rows
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import either_value, whole

_DIMACS_COMMENTS = "cCnN#%"


def sizes_in(cells: list[str]) -> list[int]:
    """Empty unless all are whole numbers."""
    found = [whole(word) for word in " ".join(cells[:9]).split()]
    return [] if None in found else [size for size in found if size is not None]


def read_dimacs(text: Text, edges: Edges) -> None:
    rows = word_rows(text.lines(), _DIMACS_COMMENTS)
    header = next((row for row in rows if row.cells[0] in "pPeEaA"), Row(0, [""]))
    if header.cells[0].lower() != "p" or len(sizes := sizes_in(header.cells[2:])) != 2:
        raise InputError("DIMACS needs a line such as “p edge 5 6” before the edges.")

    def without_letters(rows: Iterable[Row]) -> Iterator[Row]:
        for line, cells in rows:
            if cells[0].lower() not in ("e", "a"):
                raise InputError(f"Line {line} does not start with e, a, n or c.")
            yield Row(line, cells[1:])

    def chunks() -> Iterator[Chunk]:
        for line, columns, rows in word_chunks(text, header.line, _DIMACS_COMMENTS):
            lettered = columns and ((columns[0] == b"e") | (columns[0] == b"a")).all()
            yield Chunk(line, columns[1:] if columns and lettered else None, without_letters(rows))

    read_numbered(sizes[0], sizes[1], chunks(), edges)


def read_matrix_market(text: Text, edges: Edges) -> None:
    """SciPy's reader takes 1,5 for 1 and allocates from the header, so this one is our own."""
    banner = text.head.partition("\n")[0].lower().split()
    banner = banner if any("matrixmarket" in word for word in banner) else []
    if unfit := {"complex", "hermitian", "skew-symmetric", "vector"}.intersection(banner):
        raise InputError(f"A {min(unfit)} matrix is not the weight matrix of a graph.")
    dense = "array" in banner
    line, sizes = _size_line(text, dense)
    if (n := sizes[0]) != sizes[1]:
        raise InputError(f"The matrix is {n:,} × {sizes[1]:,}; a graph's is square.")
    edges.mirrored_is_usual, chunks = True, word_chunks(text, line, "%#")
    if not dense:
        read_numbered(n, sizes[2], chunks, edges, "entries")
        return
    check_size(n)
    edges.unlabelled, lower = n, "symmetric" in banner
    places = ((i, j) for j in range(n) for i in range(j * lower, n))
    entries = ((row.line, cell) for chunk in chunks for row in chunk.rows for cell in row.cells)
    for place, entry in itertools.zip_longest(places, entries):
        if place is None or entry is None:
            raise InputError(f"The entries do not make up the promised {n:,} × {n:,} matrix.")
        if entry[1] != "0" and either_value(entry[1]) != 0:
            edges.add(place[0], place[1], entry[1], entry[0])


def _size_line(text: Text, dense: bool) -> tuple[int, list[int]]:
    """Its number and its numbers. Some collections have it in a comment."""
    commented: list[int] = []
    line, sizes = 0, []
    for line, words in text.lines():  # noqa: B007
        found = sizes_in(words.lstrip('"%# \t').split())
        if not words.lstrip('" \t').startswith(("%", "#")):
            sizes = found
            break
        commented = found if len(found) == 3 and found[0] == found[1] else commented
    if commented and not dense and sizes != commented:
        chunks = word_chunks(text, line, "%#")
        following = sum(len(chunk.lines) or sum(1 for _ in chunk.rows) for chunk in chunks)
        if len(sizes) != 3 or sizes[0] != sizes[1] or sizes[2] != following:
            return line - 1, commented
    if len(sizes) != 3 - dense:
        raise InputError("The line with the matrix's size is missing.")
    return line, sizes


def read_numbered(
    n: int, m: int | None, chunks: Iterable[Chunk], edges: Edges, noun: str = "edges"
) -> None:
    """Rows of two vertex numbers up to `n` and perhaps a weight: `m` of them, if that is known."""
    check_size(n, m or 0 if noun == "edges" else 0)
    check_listed_edges(m or 0)
    width, line_of = 0, {0: 0, n: 0}
    for chunk in chunks:
        if (ends := _ends(chunk, width, n)) is not None and chunk.columns:
            edges.extend(ends, bulk.texts(chunk.columns[2]) if width == 3 else None, chunk.lines)
            for vertex in line_of:
                if (places := np.flatnonzero(ends == vertex)).size:
                    line_of[vertex] = chunk.line + int(places[-1]) // 2
            continue
        for row in chunk.rows:
            line, cells = row.line, row.filled
            u, v = _checked_ends(line, cells, width := width or len(cells), n)
            line_of |= {vertex: line for vertex in (u, v) if vertex in line_of}
            edges.add(u, v, cells[2] if width == 3 else "1", line)
    pairs = edges.ends()
    both_ways = len(edges) == 2 * (m or 0) and (pairs[:, 0] < pairs[:, 1]).sum() == m
    if m is not None and len(edges) != m and not both_ways:
        raise InputError(f"The header promises {m:,} {noun} and {len(edges):,} follow.")
    if line_of[0] and line_of[n]:
        raise InputError(
            f"Line {line_of[0]} names vertex 0 and line {line_of[n]} vertex {n}, which makes "
            f"one more than the header's {n}."
        )
    edges.unlabelled = n
    if line_of[0]:
        edges.details.append("vertices counted from 0")
        edges.vertices.labels = list(map(str, range(n)))
    else:
        pairs -= 1


def _ends(chunk: Chunk, width: int, n: int) -> np.ndarray | None:
    """None if any row needs a closer look."""
    if not chunk.columns or len(chunk.columns) != width:
        return None
    u, v = map(bulk.whole_numbers, chunk.columns[:2])
    if u is None or v is None or max(u.max(), v.max()) > n:
        return None
    return np.stack([u, v], axis=1)


def _checked_ends(line: int, cells: list[str], width: int, n: int) -> tuple[int, int]:
    u, v = (whole(cells[0]), whole(cells[1])) if 2 <= len(cells) <= 3 else (None, None)
    if u is None or v is None:
        raise InputError(f"Line {line} is not two vertex numbers and a weight.")
    if len(cells) != width:
        raise InputError(f"Line {line} has {len(cells)} numbers, and earlier lines have {width}.")
    if u > n or v > n:
        raise InputError(f"Line {line} names vertex {max(u, v)}, but the header has only {n}.")
    return u, v
