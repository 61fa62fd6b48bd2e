"""A model as a line `n m` and m rows of `i j q`: Biq Mac's, MQLib's and QOBLIB's `.qs`.

OR-Library puts several in one file, under their count. Each library describes it on its own page.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.numbers import whole
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail, Objective
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import MODEL, TABLE, Format
from maxcut_core.graphs.reading.models.layouts import has_layout, require_problem
from maxcut_core.graphs.reading.models.term_rows import (
    numbered_terms,
    refuse_repeats,
    rows_from,
    sample_rows,
    title_remarks,
)
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.constants import with_stated_constants
from maxcut_core.graphs.reading.tables.numbered import sizes_in
from maxcut_core.graphs.reading.tables.table import Table, table_of
from maxcut_core.messages import Message, Suggestion

_AS_WRITTEN = " Without the line of sizes, each entry counts once, as written."
_MAXIMISED = Message(
    "OR-Library's problems are meant to be maximised.", Suggestion("do so", {"maximize": True})
)
_MOST_PROBLEMS = 10_000


def read(source: Source, options: ReadOptions) -> Contents:
    require_problem(options)
    table = table_of(source)
    if not (sample := sample_rows(table)):
        raise InputError("There is no variable in it.")
    rows = iter(rows_from(table, sample[0]))
    if len(sample[0].filled) == 1:
        contents = _read_library(rows, table, options)
    else:
        options.refuse(["member"], "a file that is no archive")
        contents = _read_problem(rows, table, options)
    return with_stated_constants(contents.after(*title_remarks(table, sample[0])), source)


def _read_problem(rows: Iterator[Row], table: Table, options: ReadOptions) -> Contents:
    top = next(rows, Row(table.sample[0].line + 1, []))
    if len(top.filled) != 2 or len(sizes := sizes_in(top.filled)) != 2:
        raise InputError(f"Line {top.line} must hold the numbers of variables and entries.")
    n, m = sizes
    contents, lines, fields = numbered_terms(rows, n, table.new_edges(), with_fields=True)
    if m not in (len(lines), len(lines) - fields):
        raise InputError(f"Line {top.line} promises {m:,} entries; {len(lines):,} follow.")
    if not options.repeats and _is_symmetric(contents):
        return contents.noting(Detail("both triangles"))
    refuse_repeats(contents, lines, options, _AS_WRITTEN)
    # A QUBO is one triangle of a symmetric Q. An Ising model lists its couplings.
    counting = "twice" if options.problem == "qubo" else "once"
    return replace(contents, objective=Objective(counting=counting))


def _is_symmetric(contents: Contents) -> bool:
    ends = contents.ends
    if not 0 < (ends[:, 0] < ends[:, 1]).sum() == (ends[:, 0] > ends[:, 1]).sum():
        return False
    entries = dict(zip(map(tuple, ends.tolist()), contents.weights.tolist(), strict=True))
    mirrored = all(entries.get(pair[::-1]) == value for pair, value in entries.items())
    return mirrored and len(entries) == len(ends)


def _read_library(rows: Iterator[Row], table: Table, options: ReadOptions) -> Contents:
    top = next(rows)
    count = whole(top.filled[0])
    if not count or count > _MOST_PROBLEMS:
        raise InputError(f"Line {top.line} must hold the number of problems.")
    if count > 1 and options.member is None:
        choices = {f"problem {k}": {"member": str(k)} for k in range(1, count + 1)}
        raise Doubt(f"The file holds {count} problems: choose a member from 1 to {count}.", choices)
    if not 1 <= (chosen := whole(options.member or "1") or 0) <= count:
        raise InputError(f"There is no problem “{options.member}”: the file has 1 to {count}.")

    def chosen_rows() -> Iterator[Row]:
        seen = 0
        for row in rows:
            seen += len(row.filled) == 2
            if max(seen, 1) == chosen:
                yield row
        if seen != count:
            raise InputError(f"Line {top.line} promises {count} problems; {seen} follow.")

    contents = _read_problem(chosen_rows(), table, options)
    contents = replace(contents, title="OR-Library's layout")
    contents = contents.after(Detail(f"problem {chosen} of {count}"))
    return contents if options.maximize else contents.noting(Caution(_MAXIMISED))


FORMAT = Format(
    name="biqmac",
    title="the layout of Biq Mac and MQLib",
    about="A model as `n m`, then rows of `i j q`: Biq Mac, MQLib, OR-Library, QOBLIB's `.qs`",
    looks_like=partial(has_layout, "gset"),
    read=read,
    options=TABLE | MODEL | {"header", "repeats", "member"},
    layouts=("gset",),
    for_graphs=False,
)
