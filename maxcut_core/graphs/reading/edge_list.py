"""Edge lists: find the header and the columns, then read a row per edge."""

import re
from collections.abc import Iterable

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import bulk, names
from maxcut_core.graphs.reading.attributes import PrintedAttributes
from maxcut_core.graphs.reading.cells import Chunk, Row
from maxcut_core.graphs.reading.columns import (
    Body,
    Columns,
    choose_columns,
    column_choices,
    column_title,
)
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.header import find_header, usual_width
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.plausibility import check_plausible, refuse_other_table
from maxcut_core.graphs.reading.table import Table
from maxcut_core.text.formatting import counted

_CLOSING_WORDS = re.compile(r"end( of .*| data| edges)?|eof|\[\d+ rows x \d+ columns\]", re.I)


def read_edge_list(table: Table, start: int | None = None, columns: Columns | None = None) -> None:
    """`start` (the place of the first edge) and `columns` are found unless they are given."""
    edges, options = table.edges, table.edges.options
    start, header = find_header(table) if start is None else (start, [])
    body = [row.filled for row in table.sample[start:]]
    if not body:
        raise InputError("The file has a header but no edges.")
    insisted = bool(options.format or options.columns or options.header is not None)
    if not insisted:
        refuse_other_table(header, body)
    header = _completed(header, body, options)
    columns = columns or choose_columns(body, header, edges)
    if not insisted and not names.end_columns(header):
        check_plausible(body, header, columns, titles=start)
    read_chunks(table.chunks(start), body, header, columns, edges)
    table.note_comments()
    ends = edges.ends()
    lone_pair = len(ends) > 2 and not header and ends[1:].min() > 1 and options.header is None
    if lone_pair and not any(map(is_number, body[0])):
        edges.warnings.append(
            f"Line {table.sample[start].line} was read as an edge, though its labels occur nowhere "
            "else. If it is a header, say so."
        )


def _completed(header: list[str], body: Body, options: ReadOptions) -> list[str]:
    """With a name for each column. R and pandas print none above the rows' numbers."""
    if not header or (width := usual_width(body)) <= len(header):
        return header
    numbers = [number for cells in body if (number := whole(cells[0])) is not None]
    rising = len(numbers) == len(body) and numbers == sorted(set(numbers))
    indexed = rising and width == len(header) + 1 and len(body) > 1
    extra_is_numeric = all(is_number(cells[-1]) for cells in body)
    if indexed and (len(header) > 2 or not (extra_is_numeric or is_number(body[0][1]))):
        return ["", *header]
    if width == 3 and extra_is_numeric and not (options.columns or options.weight):
        choices = column_choices([], *([(1, 2)] if indexed else []), (0, 1, 2), (0, 1))
        raise Doubt("The header names two columns, and the rows have three.", choices)
    return [*header, *[""] * (width - len(header))]


def read_chunks(
    chunks: Iterable[Chunk], body: Body, header: list[str], columns: Columns, edges: Edges
) -> None:
    """`body` holds the first rows of `chunks`."""
    shown = ", ".join(column_title(place, header) for place in columns if place is not None)
    edges.details.append(f"columns {shown}" if header else f"columns {shown}, no header")
    if columns.weight is None:
        edges.details.append("all weights 1")
    edges.sort_numbered = True
    reader = _Reader(header, columns, max(len(header), usual_width(body)), edges)
    for chunk in chunks:
        if not reader.add_columns(chunk):
            for row in chunk.rows:
                reader.add_row(row)
    reader.finish()


class _Reader:
    def __init__(self, header: list[str], columns: Columns, width: int, edges: Edges) -> None:
        self._header, self._columns, self._width, self._edges = header, columns, width, edges
        self._needed = max(columns.source, columns.target) + 1
        self._checks_width = not edges.options.columns
        self._attributes, self._labels = PrintedAttributes(edges), bulk.LabelCache(edges.vertices)
        self._alone = self._totals = 0

    def add_columns(self, chunk: Chunk) -> bool:
        """False, with nothing added, if any row needs a closer look."""
        found, (source, target, weight) = chunk.columns, self._columns
        if not found or max(self._needed, (weight or 0) + 1) > len(found):
            return False
        filled = [bulk.first_bytes(column) for column in found]
        if np.any(filled[self._width :]) or not (filled[source].all() and filled[target].all()):
            return False
        if source < len(self._header) and self._header[source].encode() in found[source]:
            return False
        texts = None if weight is None else bulk.texts(found[weight])
        if texts and texts[0][:1] == "{" and not (texts := self._attributes.weights(texts)):
            return False
        self._edges.extend(self._labels.numbers(found[source], found[target]), texts, chunk.lines)
        return True

    def add_row(self, row: Row) -> None:
        (line, cells), (source, target, weight), header = row, self._columns, self._header
        edges, vertices, place = self._edges, self._edges.vertices, self._edges.weights.place
        if len(cells) != self._width and _CLOSING_WORDS.fullmatch(" ".join(cells)):
            return
        if len(cells) < self._needed:
            raise InputError(
                f"{place} {line} does not name two vertices: “{' '.join(cells)[:40]}”."
            )
        if len(cells) > self._width and self._checks_width and len(row.filled) > self._width:
            raise InputError(
                f"{place} {line} has {len(row.filled)} cells, and others have {self._width}."
            )
        first, second = cells[source], cells[target]
        text = "1" if weight is None else cells[weight] if weight < len(cells) else ""
        if header and cells[: len(header)] == header and (weight is not None or len(header) > 2):
            return  # files that were joined
        if first and second and not (first == second and names.is_total(first)):
            text = self._attributes.weight(text, line) if text[:1] == "{" else text
            edges.add(vertices[first], vertices[second], text, line)
        elif first and header and (weight is None or not text):
            vertices.numbers([first])
            self._alone += 1
        elif (words := (first or second).split()) and names.is_total(words[-1]):
            self._totals += 1
        else:
            raise InputError(f"{place} {line} lacks a vertex.")

    def finish(self) -> None:
        edges = self._edges
        self._attributes.finish()
        if self._alone:
            edges.details.append(f"{counted(self._alone, 'row')} with a vertex alone")
        if self._totals:
            edges.details.append(f"{counted(self._totals, 'row')} of totals skipped")
        words = [i for i, label in enumerate(edges.vertices.labels) if not label.isdecimal()]
        if 0 < len(words) <= 2 < len(edges.vertices.labels) - len(words) and len(edges) > 3:
            rows = np.flatnonzero(np.isin(edges.ends(), words).any(axis=1))
            word = edges.vertices.labels[words[0]]
            if len(rows) == 1 and (len(words) == 2 or names.is_total(word)):
                edges.warnings.append(
                    f"The row with “{word[:30]}” was read as an edge, though all other vertices "
                    "are numbers. If it is a remark or a total, remove it."
                )
