"""A row for each edge, once its columns are known."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.attributes import PrintedAttributes
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail, Remark
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables import bulk
from maxcut_core.graphs.reading.tables.cells import Chunk, Row
from maxcut_core.graphs.reading.tables.columns import Body, Columns, column_choices, column_title
from maxcut_core.graphs.reading.tables.header import usual_width
from maxcut_core.graphs.reading.tables.other_columns import OtherColumns
from maxcut_core.text.formatting import counted

_CLOSING_WORDS = re.compile(r"end( of .*| data| edges)?|eof|\[\d+ rows x \d+ columns\]", re.I)


def read_chunks(
    chunks: Iterable[Chunk],
    body: Body,
    header: list[str],
    columns: Columns,
    edges: Edges,
    options: ReadOptions,
) -> Contents:
    """`body` holds the first rows of `chunks`, and `edges` is empty."""
    reader = _Reader(header, columns, max(len(header), usual_width(body)), edges, options)
    others = OtherColumns(body, header, columns)
    for chunk in chunks:
        if reader.add_columns(chunk):
            others.watch_columns(chunk.columns or [])
        else:
            for row in others.watching(chunk.rows):
                reader.add_row(row)
    # Whoever names columns has seen the others, and passed them over.
    unused = [] if options.columns or options.weight else list(others.unused())
    shown = ", ".join(column_title(place, header) for place in columns.places)
    details = [Detail(f"columns {shown}" if header else f"columns {shown}, no header")]
    details += [Detail("all weights 1")] if columns.weight is None else []
    return edges.contents(
        remarks=(*details, *columns.remarks, *reader.remarks(), *unused),
        sort_numbered=True,
        if_weightless=column_choices(header, columns.ends),
    )


class _Reader:
    def __init__(
        self, header: list[str], columns: Columns, width: int, edges: Edges, options: ReadOptions
    ) -> None:
        self._header, self._columns, self._width, self._edges = header, columns, width, edges
        self._needed = max(columns.source, columns.target) + 1
        self._checks_width = not options.columns
        self._attributes, self._labels = (
            PrintedAttributes(options.weight),
            bulk.LabelCache(edges.vertices),
        )
        self._alone = self._totals = 0

    def add_columns(self, chunk: Chunk) -> bool:
        """False, with nothing added, if any row needs a closer look."""
        found, (source, target), weight = chunk.columns, self._columns.ends, self._columns.weight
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
        (line, cells), header, columns = row, self._header, self._columns
        source, target, weight = columns.source, columns.target, columns.weight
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

    def remarks(self) -> Iterator[Remark]:
        edges = self._edges
        yield from self._attributes.remarks()
        if self._alone:
            yield Detail(f"{counted(self._alone, 'row')} with a vertex alone")
        if self._totals:
            yield Detail(f"{counted(self._totals, 'row')} of totals skipped")
        words = [i for i, label in enumerate(edges.vertices.labels) if not label.isdecimal()]
        if 0 < len(words) <= 2 < len(edges.vertices.labels) - len(words) and len(edges) > 3:
            rows = np.flatnonzero(np.isin(edges.ends(), words).any(axis=1))
            word = edges.vertices.labels[words[0]]
            if len(rows) == 1 and (len(words) == 2 or names.is_total(word)):
                yield Caution(
                    f"The row with “{word[:30]}” was read as an edge, though all other vertices "
                    "are numbers. If it is a remark or a total, remove it."
                )
