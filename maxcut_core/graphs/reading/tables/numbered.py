"""Rows of vertex numbers under a header that gives the size, as in G-set text, DIMACS and MTX."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import whole
from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.graphs.reading.tables import bulk
from maxcut_core.graphs.reading.tables.cells import Chunk


def sizes_in(cells: list[str]) -> list[int]:
    """Empty unless all are whole numbers."""
    found = [whole(word) for word in " ".join(cells[:9]).split()]
    return [] if None in found else [size for size in found if size is not None]


def read_numbered(
    n: int, m: int | None, chunks: Iterable[Chunk], edges: Edges, noun: str = "edges"
) -> Contents:
    """Rows of two vertex numbers up to `n` and perhaps a weight: `m` of them, if that is known."""
    check_size(n, (m or 0) if noun == "edges" else 0)
    check_listed_edges(m or 0)
    line_of_0, line_of_n = _add_rows(n, chunks, edges)
    ends = edges.ends()
    if m is not None and len(edges) != m:
        both_ways = len(edges) == 2 * m and (ends[:, 0] < ends[:, 1]).sum() == m
        if not both_ways:
            raise InputError(f"The header promises {m:,} {noun} and {len(edges):,} follow.")
    if line_of_0 and line_of_n:
        raise InputError(
            f"Line {line_of_0} names vertex 0 and line {line_of_n} vertex {n}, which makes "
            f"one more than the header's {n}."
        )
    if line_of_0:
        labels = list(map(str, range(n)))
        return edges.contents(labels=labels).noting(Detail("vertices counted from 0"))
    return replace(edges.contents(n=n), ends=ends - 1)


def _add_rows(n: int, chunks: Iterable[Chunk], edges: Edges) -> tuple[int, int]:
    """Returns a line that names vertex 0 and one that names vertex `n`, or 0 for none."""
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
            width = width or len(cells)
            u, v = _checked_ends(line, cells, width, n)
            line_of |= {vertex: line for vertex in (u, v) if vertex in line_of}
            edges.add(u, v, cells[2] if width == 3 else "1", line)
    return line_of[0], line_of[n]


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
