"""DIMACS: a line `p edge n m`, then `e u v [weight]` for each edge, and comments after `c`.

Specified in "Clique and Coloring Problems: Graph Format" of the second DIMACS challenge (1993).
"""

import re
from collections.abc import Iterable, Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Chunk, Row, word_chunks, word_rows
from maxcut_core.graphs.reading.tables.constants import constants_in_comments
from maxcut_core.graphs.reading.tables.numbered import read_numbered, sizes_in
from maxcut_core.graphs.reading.unused import Holds, Unused

_PROBLEM_LINE = re.compile(r"^[ \t]*p[ \t]+[a-z-]+[ \t]+\d+[ \t]+\d+[ \t]*$", re.I | re.M)
_COMMENTS = "cC#%"
_EDGE_LETTERS = ("e", "a")
# The other lines that the specification has. The last three tell how a geometric graph was made.
_OTHER_LINES = {
    "n": Unused("line", "n: vertex weights", Holds.VERTEX_NUMBERS),
    "v": Unused("line", "v: coordinates", Holds.VERTEX_NUMBERS),
    "d": Unused("line", "d: dimension and metric", Holds.TEXT),
    "x": Unused("line", "x: parameter", Holds.TEXT),
}


def looks_like(source: Source, _: ReadOptions) -> bool:
    return bool(_PROBLEM_LINE.search(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    lines = _Lines()
    header = lines.header(word_rows(source.text.lines(), _COMMENTS))
    n, m = sizes_in(header.cells[2:])
    chunks = map(lines.edges, word_chunks(source.text, header.line, _COMMENTS))
    contents = read_numbered(n, m, chunks, Edges(source.progress, Weights(options.decimal)))
    return contents.noting(*lines.unused.values(), *constants_in_comments(source))


class _Lines:
    """Sorts lines by their letter, and keeps the kinds that were `unused`."""

    def __init__(self) -> None:
        self.unused: dict[str, Unused] = {}

    def header(self, rows: Iterable[Row]) -> Row:
        for row in rows:
            letter = row.cells[0].lower()
            if letter == "p" and len(sizes_in(row.cells[2:])) == 2:
                return row
            if letter == "p" or letter in _EDGE_LETTERS:
                break
            self._pass_over(letter)
        raise InputError("DIMACS needs a line such as “p edge 5 6” before the edges.")

    def edges(self, chunk: Chunk) -> Chunk:
        """Without the letters."""
        line, columns, rows = chunk
        if columns and ((columns[0] == b"e") | (columns[0] == b"a")).all():
            return Chunk(line, columns[1:], self._edge_rows(rows))
        return Chunk(line, None, self._edge_rows(rows))

    def _edge_rows(self, rows: Iterable[Row]) -> Iterator[Row]:
        for line, cells in rows:
            if (letter := cells[0].lower()) in _EDGE_LETTERS:
                yield Row(line, cells[1:])
            elif letter in _OTHER_LINES or letter[0] == "n":
                self._pass_over(letter if letter in _OTHER_LINES else "n")
            else:
                raise InputError(f"Line {line} does not start with e, a, n or c.")

    def _pass_over(self, letter: str) -> None:
        if letter in _OTHER_LINES:
            self.unused[letter] = _OTHER_LINES[letter]


FORMAT = Format(
    "dimacs",
    "DIMACS",
    "`p edge n m`, then `e u v` or `a u v`, each with or without a weight",
    looks_like,
    read,
    TEXT | GRAPH | {"decimal"},
)
