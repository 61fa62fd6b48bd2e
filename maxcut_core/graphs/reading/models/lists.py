"""Models with a line for each term: COO text, and the layouts of Biq Mac, MQLib and OR-Library."""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, groupby

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.models.terms import refuse_repeats
from maxcut_core.graphs.reading.numbered import sizes_in
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.table import Table

_MATRIX_OR_TERMS = {"a matrix": {"format": "matrix"}, "a list of terms": {"format": "edges"}}
_COEFFICIENT = re.compile(r"q|[qj]_?ij|w|weight|coef\w*|bias|val(ue)?|cost|coupling", re.I)
_AS_WRITTEN = " Without the line of sizes, each entry counts once, as written."


def layout_of(table: Table) -> str:
    """ "gset" for terms under a line of sizes, "edges" for terms alone, or "matrix"."""
    rows = [row.filled for row in table.sample[_titles(table) :]]
    if len(rows[-1]) == len(rows) > 3:
        return "matrix"  # even a lower triangle, whose first rows are short
    counted = len(rows) > 1 and len(rows[0]) == 1
    top, *body = rows[counted:]
    if len(top) == len(sizes_in(top)) == 2 and not (len(body) == 1 and len(body[0]) == 2):
        return "gset"
    if max(map(len, [top, *body[:2]])) != 3:
        return "matrix"
    if len(body) == 2 and not is_number(top[0]) and top[1:] == [cells[0] for cells in body]:
        return "matrix"  # two by two, with labels
    numeric = [cells for cells in [top, *body] if is_number(cells[-1] if cells else "")]
    if len(numeric) != 3 or not all(is_number(c) for cells in numeric for c in cells if c):
        return "edges"
    if all(len(cells) == 3 and len(sizes_in(cells[:2])) == 2 for cells in numeric):
        raise Doubt("These 3 rows of 3 numbers could be a matrix or three terms.", _MATRIX_OR_TERMS)
    return "matrix"


def _titles(table: Table) -> int:
    """The number of rows of words above the first row that holds a number, but for a header."""
    rows = table.sample
    start = next((i for i, row in enumerate(rows) if any(map(is_number, row.filled[-1:]))), 0)
    return start - (start > 0 and len(rows[start - 1].filled) == len(rows[start].filled) > 2)


def read_terms(table: Table) -> None:
    """Rows of two variables and a coefficient. As in dimod, they all count once, and add up."""
    edges, start = table.edges, _titles(table)
    table.note_titles(start)
    header, top = edges.options.header, table.sample[start].filled
    place = 2  # of the coefficient
    if header or (header is None and not any(map(is_number, top))):
        edges.details.append(f"columns {', '.join(top)[:60]}")
        named = (i for i, name in enumerate(top[:3]) if _COEFFICIENT.fullmatch(name))
        start, place = start + 1, max(named, default=place)

    @cache
    def variable(cell: str) -> int:
        number = whole(cell) if ".0" in cell else None  # numeric tools write 3 as 3.000e+00
        return edges.vertices[cell if number is None else str(number)]

    for row in table.rows(start):
        coefficient = (ends := list(_term(row))).pop(place)
        if unfit := [cell for cell in ends if is_number(cell) and whole(cell) is None]:
            raise InputError(
                f"Line {row.line}: “{unfit[0][:30]}” is no variable. The coefficient goes last."
            )
        edges.add(variable(ends[0]), variable(ends[1]), coefficient, row.line)
    edges.sort_numbered = True


def _term(row: Row) -> list[str]:
    if len(cells := row.filled) != 3 or not all(cells):
        raise InputError(
            f"Line {row.line} is not two variables and a coefficient: “{' '.join(cells)[:40]}”."
        )
    return cells


def read_numbered_terms(
    rows: Iterable[Row], n: int, edges: Edges, first: int | None = None
) -> Sequence[int]:
    """Returns each term's line. Variables count from `first`: by default 1, or 0 if one is 0."""
    check_size(n + 1)
    lines, number = array("q"), cache(whole)
    for row in rows:
        cells = _term(row)
        i, j = number(cells[0]), number(cells[1])
        if i is None or j is None or max(i, j) > n:
            raise _unknown(row.line, cells[i is not None and i <= n], n)
        edges.add(i, j, cells[2], row.line)
        lines.append(row.line)
    ends = edges.ends()
    first = int(ends.all()) if first is None else first
    if first == 0 and (beyond := np.flatnonzero((ends == n).any(axis=1))).size:
        zeros = np.flatnonzero((ends == 0).any(axis=1))
        start = f" Line {lines[zeros[0]]} counts them from 0." if zeros.size else ""
        raise InputError(f"{_unknown(lines[beyond[0]], str(n), n)}{start}")
    ends -= first
    edges.vertices.labels = [str(first + i) for i in range(n)]
    return lines


def _unknown(line: int, cell: str, n: int) -> InputError:
    return InputError(f"Line {line}: “{cell[:30]}” is not one of the header's {n:,} variables.")


def read_sized(table: Table) -> str:
    """A line `n m` and m terms, or a count and so many of those. Returns the layout's name."""
    edges, start = table.edges, _titles(table)
    table.note_titles(start)
    several = len(table.sample[start].filled) == 1
    rows = _chosen_problem(table, start) if several else table.rows(start)
    top = next(rows)
    if len(top.filled) != 2 or len(sizes := sizes_in(top.filled)) != 2:
        raise InputError(f"Line {top.line} must hold the numbers of variables and entries.")
    lines = read_numbered_terms(rows, sizes[0], edges)
    if len(lines) != sizes[1]:
        raise InputError(f"Line {top.line} promises {sizes[1]:,} entries; {len(lines):,} follow.")
    if not edges.options.repeats and _is_symmetric(edges):
        edges.details.append("both triangles")
    else:
        refuse_repeats(edges, lines, _AS_WRITTEN)
        # A QUBO is one triangle of a symmetric Q. An Ising model lists its couplings.
        edges.counting = "twice" if edges.options.problem == "qubo" else "once"
    if several and not edges.options.maximize:
        edges.warnings.append("OR-Library's problems are meant to be maximised (--maximize).")
    return "OR-Library's layout" if several else "the layout of Biq Mac and MQLib"


def _is_symmetric(edges: Edges) -> bool:
    ends, values = edges.ends(), edges.values()
    if not 0 < (ends[:, 0] < ends[:, 1]).sum() == (ends[:, 0] > ends[:, 1]).sum():
        return False
    entries = dict(zip(map(tuple, ends.tolist()), values.tolist(), strict=True))
    mirrored = all(entries.get(pair[::-1]) == value for pair, value in entries.items())
    return mirrored and len(entries) == len(ends)


def _chosen_problem(table: Table, start: int) -> Iterator[Row]:
    edges, top = table.edges, table.sample[start]
    count = whole(top.filled[0])
    if not count or count > 10_000:
        raise InputError(f"Line {top.line} must hold the number of problems.")
    asked = None if edges.member_found else edges.options.member
    if count > 1 and edges.member_found:
        raise InputError(f"It holds {count} problems. Unpack it, and choose one with --member.")
    if count > 1 and asked is None:
        choices = {f"problem {k}": {"member": str(k)} for k in range(1, count + 1)}
        raise Doubt(f"The file holds {count} problems: choose a member from 1 to {count}.", choices)
    if not 1 <= (chosen := whole(asked or "1") or 0) <= count:
        raise InputError(f"There is no problem “{asked}”: the file has 1 to {count}.")
    edges.member_found, seen = True, 0
    edges.details.append(f"problem {chosen} of {count}")

    def problem_of(row: Row) -> int:
        nonlocal seen
        seen += len(row.filled) == 2
        return max(seen, 1)

    groups = groupby(table.rows(start + 1), problem_of)
    yield from chain.from_iterable(rows for number, rows in groups if number == chosen)
    if seen != count:
        raise InputError(f"Line {top.line} promises {count} problems; {seen} follow.")
