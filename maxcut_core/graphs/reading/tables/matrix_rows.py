"""A matrix's entries, once its shape is known."""

import re
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import either_value, is_number
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.constants import constants_in_comments, with_stated_constants
from maxcut_core.graphs.reading.tables.matrix_shapes import AS_PIVOT, Shape, shape_of
from maxcut_core.graphs.reading.tables.neighbours import or_neighbours
from maxcut_core.graphs.reading.tables.table import Table, table_of


def read_matrix(source: Source, options: ReadOptions) -> Contents:
    """A graph's, or a model's."""
    table = table_of(source)
    if options.problem not in TITLES:
        return _read(table).noting(*constants_in_comments(source))
    options.refuse(["repeats"], "a model whose entries all add up")
    return with_stated_constants(replace(_read(table), title="a matrix"), source)


@or_neighbours
def _read(table: Table) -> Contents:
    options = table.source.options
    if (shape := shape_of(table.source)) is None:
        if options.format == "pivot":
            raise InputError("A pivot table has labels above and beside its numbers.")
        raise InputError("The file does not hold a square table of numbers.")
    check_size(shape.n)
    if options.header not in (None, bool(shape.header)):
        having = "with" if shape.header else "without"
        options.refuse(["header"], f"a matrix {having} column labels")
    reader, scan = _Reader(shape, table.new_edges()), table.scan(shape.start)
    for row in scan.rows():
        reader.add(row)
    remarks = (*table.remarks, *table.titles(shape.titles), *scan.remarks, *shape.cautions)
    return reader.contents().after(*remarks)


class _Reader:
    def __init__(self, shape: Shape, edges: Edges) -> None:
        self._shape, self._edges = shape, edges
        self._header = [] if shape.ignored == "header" else shape.header or []
        self._rows_have_names = shape.row_labels and shape.ignored != "row labels"
        self._seen: set[int] = set()  # the vertices that have a row
        self._totals: list[int] = []
        self._zeros = {"", "0"}  # and other spellings, as they are met
        if len(set(edges.vertices.numbers(self._header).tolist())) < len(self._header):
            raise InputError("Two columns of the matrix have the same label.")

    def add(self, row: Row) -> None:
        n, line, cells = self._shape.n, row.line, row.cells[self._shape.row_labels :]
        if len(cells) < n or any(cells[n:]):
            raise InputError(f"Line {line} has {len(cells)} entries; the matrix has {n} columns.")
        u, zeros = self._vertex(row), self._zeros
        naughts = (cell for cell in set(cells) - zeros if not re.match("[^eE]*[1-9]", cell))
        zeros |= {cell for cell in naughts if either_value(cell) == 0}
        columns = [v for v, cell in enumerate(cells) if cell not in zeros]
        ends = np.array([[u] * len(columns), columns], dtype=np.int64).T
        try:
            self._edges.extend(ends, [cells[v] for v in columns], [line] * len(columns))
        except InputError:
            self._refuse_words(line, cells)
            raise

    def _vertex(self, row: Row) -> int:
        shape, label = self._shape, row.cells[0]
        u = self._edges.vertices[label] if self._rows_have_names else len(self._seen)
        if u >= shape.n and self._header and self._rows_have_names and names.is_total(label):
            self._totals.append(u)
        elif u in self._seen or (u >= shape.n and not shape.pivot):
            raise InputError(
                f"Line {row.line} is not one of the matrix's {shape.n} rows, or repeats one."
            )
        self._seen.add(u)
        return u

    def _refuse_words(self, line: int, cells: list[str]) -> None:
        header = self._shape.header
        for place, cell in enumerate(cells):
            if cell and not is_number(cell):
                column = f"“{header[place][:30]}”" if header else place + 1
                raise InputError(
                    f"Line {line}: “{cell[:30]}” in column {column} of the matrix is not a number. "
                    "Write 0, or nothing, where there is no edge."
                )

    def contents(self) -> Contents:
        n, header = self._shape.n, self._header
        rowless = [place for place in range(n) if place not in self._seen]
        totals = self._totals + [at for at in rowless if header and names.is_total(header[at])]
        ends_in_totals = bool(header) and names.is_total(header[-1]) and n - 1 in self._seen
        if set(rowless) - set(totals) and not (self._shape.pivot or ends_in_totals):
            question = f"The matrix has {n:,} columns but {len(self._seen):,} rows."
            raise Doubt(question, AS_PIVOT if header and self._shape.row_labels else {})
        n = max(n, len(self._edges.vertices.labels))
        return self._edges.contents(
            n=n, mirrored_is_usual=True, is_table=True, totals=tuple(totals)
        )
