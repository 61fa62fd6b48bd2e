"""Max-Cut's relaxation in the sparse SDPA format, as in SDPLIB (github.com/vsdp/SDPLIB).

The file maximises tr(F0 X) where tr(Fi X) = ci. If these say that diag(X) = 1, it relaxes the
maximum of x F0 x over signs x. That is the cut with weights −4 F0, plus the sum of all of F0,
which is 0 for a quarter of a Laplacian.
"""

import re
from collections.abc import Iterator
from itertools import takewhile

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail
from maxcut_core.graphs.reading.format import TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source

_PUNCTUATION = str.maketrans(",(){}=", "      ")
_NUMBER = re.compile(r"[-+]?([0-9]++\.?[0-9]*+|\.[0-9]+)([eE][-+]?[0-9]+)?")
_COUNT = r"\+?\d{1,9}(?:[ \t]*[=A-Za-z(\"*][^\n]*)?[ \t]*\n\s*"
_START = re.compile(rf'(?:["*][^\n]*\n\s*)*+(?={_COUNT}{_COUNT}[-+({{\d])')
_LONG_ROW = 500  # so many numbers in a row may go on beyond the head
_ROUNDING = 1e-5  # of all entries, which are often saved with six digits

Numbers = tuple[int, list[float]]  # a line's number, and the numbers that it starts with


def looks_like(source: Source, options: ReadOptions) -> bool:
    """Two counts, as many sizes and values as they promise, and then an entry."""
    if not (start := _START.match(source.head)):
        return False
    lines = source.head[start.end() :].split("\n")
    rows = filter(None, map(_numbers, lines))
    m, blocks = next(rows, [0])[0], next(rows, [0])[0]
    if not m or len(next(rows, [])) != blocks:
        return False
    values = len(first := next(rows, []))
    while values < m and (row := next(rows, None)):
        values += len(row)
    if not (entry := next(rows, None)):
        return len(first) > _LONG_ROW or (values == m and "{" in source.head)
    is_entry = len(entry) == 5 and entry[0] <= m and 1 <= entry[1] <= blocks
    return values == m and (is_entry or "{" in source.head)


def read(source: Source, options: ReadOptions) -> Contents:
    leftovers, edges = Leftovers(), Edges(source.progress)
    rows = _rows(source, leftovers)
    n, targets = _header(rows)
    fixed: dict[int, int] = {}  # the place on the diagonal, by constraint
    for line, matrix, i, j, value in _entries(rows, n):
        if not matrix:
            edges.add(i, j, repr(value), line)
        elif i != j or value != targets[matrix - 1] or matrix in fixed or not value:
            raise _other_program(f"its constraint {matrix} does not set a diagonal entry to 1")
        else:
            fixed[matrix] = i
    if len(set(fixed.values())) < n:
        raise _other_program("its constraints do not set the whole diagonal to 1")
    return _graph(edges.contents(n=n)).noting(*leftovers)


def _numbers(text: str) -> list[float]:
    return list(map(float, takewhile(_NUMBER.fullmatch, text.translate(_PUNCTUATION).split())))


def _rows(source: Source, leftovers: Leftovers) -> Iterator[Numbers]:
    for line, text in source.text.lines():
        if text.lstrip()[0] in '"*':
            leftovers.add_comment(text.strip('"* '))
        else:
            yield line, _numbers(text)


def _header(rows: Iterator[Numbers]) -> tuple[int, list[float]]:
    """The size of X, and the right side of each constraint."""
    m, blocks, sizes = (next(rows, (0, []))[1] for _ in range(3))
    if len(m) != 1 or len(blocks) != 1 or not sizes or not m[0].is_integer():
        raise InputError("An SDPA file starts with its numbers of constraints and of blocks.")
    if blocks != [1] or len(sizes) > 1 or sizes[0] < 1:
        raise _other_program("its matrix is not one full block")
    if m != sizes:
        raise _other_program(f"it has {m[0]:g} constraints on a matrix of {sizes[0]:g} rows")
    check_size(n := int(m[0]))
    targets: list[float] = []
    while len(targets) < n and (row := next(rows, None)):
        targets += row[1]
    if len(targets) != n:
        raise InputError(f"The SDPA file must give the right sides of {n:,} constraints.")
    return n, targets


def _entries(rows: Iterator[Numbers], n: int) -> Iterator[tuple[int, int, int, int, float]]:
    """Each with its line, its matrix, and its row and column from 0."""
    for line, row in rows:
        if len(row) == 5 and all(map(float.is_integer, row[:4])):
            matrix, block, i, j = map(int, row[:4])
            if 0 <= matrix <= n and block == 1 and 1 <= i <= n and 1 <= j <= n:
                if row[4]:
                    yield line, matrix, i - 1, j - 1, row[4]
                continue
        raise InputError(
            f"Line {line} is no entry of a sparse SDPA file: matrix, block, row, column and value."
        )


def _graph(objective: Contents) -> Contents:
    ends, entries = objective.ends, objective.weights
    if len(np.unique(np.sort(ends, axis=1), axis=0)) < len(ends):
        raise InputError("The SDPA file lists an entry twice. It must hold one triangle.")
    between = ends[:, 0] != ends[:, 1]
    with np.errstate(over="ignore", invalid="ignore"):  # such weights are refused later
        constant = entries.sum() + entries[between].sum()
        is_laplacian = abs(constant) <= _ROUNDING * np.abs(entries).sum()
        graph = Contents(ends[between], -4 * entries[between], objective.n)
    if is_laplacian:
        return graph.noting(Detail("the objective is a quarter of the Laplacian"))
    return graph.noting(
        Caution(
            "The objective is not a quarter of a Laplacian. The weights are −4 times its entries, "
            f"and its value is the cut plus the constant {constant:g}, which was left out."
        )
    )


def _other_program(reason: str) -> InputError:
    return InputError(
        f"This semidefinite program in SDPA's format is not Max-Cut's relaxation: {reason}."
    )


FORMAT = Format(
    "sdpa",
    "SDPA",
    "SDPLIB's Max-Cut files: sparse SDPA, with a quarter of the Laplacian and diag(X) = 1.",
    looks_like,
    read,
    TEXT,
)
