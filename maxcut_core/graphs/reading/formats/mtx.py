"""Matrix Market, as specified at math.nist.gov/MatrixMarket/formats.html.

SciPy's reader takes 1,5 for 1 and allocates from the header, so this one is our own.
"""

import itertools
import re
from collections.abc import Iterable
from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import either_value
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents, Objective
from maxcut_core.graphs.reading.format import GRAPH, MODEL, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import Text
from maxcut_core.graphs.reading.tables.cells import Chunk, word_chunks
from maxcut_core.graphs.reading.tables.constants import constants_in_comments, with_stated_constants
from maxcut_core.graphs.reading.tables.numbered import read_numbered, sizes_in

_BANNER = re.compile(r'"?%+ ?MatrixMarket', re.I)
_UNFIT = {"complex", "hermitian", "skew-symmetric", "vector"}
_COMMENTS = "%#"


def looks_like(source: Source, _: ReadOptions) -> bool:
    return bool(_BANNER.match(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    banner = source.text.head.partition("\n")[0].lower().split()
    banner = banner if any("matrixmarket" in word for word in banner) else []
    if options.problem not in TITLES:
        return _entries(source, banner).noting(*constants_in_comments(source))
    if banner[2:3] != ["coordinate"] or banner[4:] not in (["general"], ["symmetric"]):
        raise InputError("A model in Matrix Market must be coordinate, and general or symmetric.")
    objective = Objective(counting="twice" if banner[4] == "symmetric" else "once")
    return with_stated_constants(replace(_entries(source, banner), objective=objective), source)


def _entries(source: Source, banner: list[str]) -> Contents:
    if unfit := _UNFIT.intersection(banner):
        raise InputError(f"A {min(unfit)} matrix is not the weight matrix of a graph.")
    is_dense = "array" in banner
    line, sizes = _size_line(source.text, is_dense)
    if (n := sizes[0]) != sizes[1]:
        raise InputError(f"The matrix is {n:,} × {sizes[1]:,}; a graph's is square.")
    chunks = word_chunks(source.text, line, _COMMENTS)
    edges = Edges(source.progress, Weights(source.options.decimal))
    if is_dense:
        contents = _read_columns(n, "symmetric" in banner, chunks, edges)
    else:
        contents = read_numbered(n, sizes[2], chunks, edges, "entries")
    return replace(contents, mirrored_is_usual=True)


def _read_columns(n: int, is_lower: bool, chunks: Iterable[Chunk], edges: Edges) -> Contents:
    """All entries, or those of the lower triangle, column by column."""
    check_size(n)
    places = ((i, j) for j in range(n) for i in range(j if is_lower else 0, n))
    entries = ((row.line, cell) for chunk in chunks for row in chunk.rows for cell in row.cells)
    for place, entry in itertools.zip_longest(places, entries):
        if place is None or entry is None:
            raise InputError(f"The entries do not make up the promised {n:,} × {n:,} matrix.")
        line, cell = entry
        if cell != "0" and either_value(cell) != 0:
            edges.add(place[0], place[1], cell, line)
    return edges.contents(n=n)


def _size_line(text: Text, is_dense: bool) -> tuple[int, list[int]]:
    """Its number and its numbers. Some collections have it in a comment."""
    commented: list[int] = []
    line, sizes = 0, []
    for line, words in text.lines():  # noqa: B007
        found = sizes_in(words.lstrip('"%# \t').split())
        if not words.lstrip('" \t').startswith(tuple(_COMMENTS)):
            sizes = found
            break
        if _is_square_size(found):
            commented = found
    if commented and not is_dense and sizes != commented:
        chunks = word_chunks(text, line, _COMMENTS)
        following = sum(len(chunk.lines) or sum(1 for _ in chunk.rows) for chunk in chunks)
        if not _is_square_size(sizes) or sizes[2] != following:
            return line - 1, commented
    if len(sizes) != (2 if is_dense else 3):
        raise InputError("The line with the matrix's size is missing.")
    return line, sizes


def _is_square_size(sizes: list[int]) -> bool:
    return len(sizes) == 3 and sizes[0] == sizes[1]


FORMAT = Format(
    "mtx",
    "Matrix Market",
    "coordinate or array; general or symmetric; real, integer or pattern",
    looks_like,
    read,
    TEXT | GRAPH | MODEL | {"decimal"},
    layouts=("laplacian",),
)
