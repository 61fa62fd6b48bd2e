"""Text as rows of cells, whatever separates them, without its comments."""

import itertools
import re
from collections import deque
from collections.abc import Callable, Iterator

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading import bulk
from maxcut_core.graphs.reading import cells as splitting
from maxcut_core.graphs.reading.cells import Chunk, Row
from maxcut_core.graphs.reading.content import LONGEST_LINE, Text, numbered_lines
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import is_number
from maxcut_core.graphs.reading.options import SEPARATORS
from maxcut_core.text.formatting import counted

SAMPLE_ROWS = 300
_SAMPLE_CELLS = 200_000
_MOST_LINES_IN_A_CELL = 20
_MARKERS = ("#", "%", "//")
_PLAIN_COMMENT = re.compile(r"(#|%|//)([\s#%/!*=-]|$)")
# Comments of other languages, which could be labels if the vertices were not numbers.
_RARER_COMMENT = re.compile(r"(;+|!+|--+|/\*+|\*+|c(?= )|rem(?= ))\s*[^\W\d]", re.I)
_RULE = re.compile(r"[-=+|: \t]*(---|===)[-=+|: \t]*")  # a line drawn under a header
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*(?=\n)')
_COMMENT_CHOICES = {
    "a file with comments": {"comments": True},
    "a file without comments": {"comments": False},
}

Blocks = Iterator[tuple[int, str]]


class Table:
    """`sample` holds the first rows, and `rows()` and `chunks()` stream them all."""

    def __init__(self, text: Text, edges: Edges) -> None:
        self.text, self.edges, self._comments = text, edges, edges.options.comments
        self.last_comment: Row | None = None  # before the first row: it may name the columns
        self._ambiguous: int | None = None  # the width at which #a,b could be an edge
        self._rewrite: Callable[[str], str] | None = None
        self._hint = _EXCEL_HINT.match(text.head)
        self._margin = self._skipped = 0
        self._started = self._numbered = False
        self._rewrite = splitting.find_rewriting(self._first_lines())
        lines = self._first_lines()
        named = "\t" if edges.from_workbook else SEPARATORS.get(edges.options.separator or "")
        self.separator = named or (self._hint[1] if self._hint else splitting.find_separator(lines))
        if not edges.from_workbook:
            names = {mark: name for name, mark in SEPARATORS.items()}
            edges.details.append(f"{names.get(self.separator, repr(self.separator))}s")
        edges.weights.doubt_points = self.separator == ";"
        edges.vertices.guarded = not edges.from_workbook
        self.sample = self._sample()
        self._settle_comments()
        if not self.sample:
            raise InputError("The file holds nothing but comments and empty cells.")
        self._margin = min(next(i for i, c in enumerate(row.cells) if c) for row in self.sample)
        if self._margin:
            self.sample = self._sample()

    def chunks(self, start: int = 0) -> Iterator[Chunk]:
        """From the row at place `start` in the sample on."""
        passed = self.sample[start - 1].line if start else 0
        blocks, self._started, self._skipped = self._blocks(), False, 0
        for first, block in blocks:
            simple = self._started and first > passed and not self._margin
            columns = bulk.regular_columns(block, self.separator) if simple else None
            if columns and self._may_hold_comments(columns[0]):
                columns = None
            rows = self._rows(first, block, blocks)
            yield Chunk(first, columns, (row for row in rows if row.line > passed))

    def rows(self, start: int = 0) -> Iterator[Row]:
        for chunk in self.chunks(start):
            yield from chunk.rows

    def count_rows(self) -> int:
        if self.is_short:
            return len(self.sample)
        return sum(len(chunk.lines) or sum(1 for _ in chunk.rows) for chunk in self.chunks())

    @property
    def is_short(self) -> bool:
        """Whether the sample is all there is."""
        size = sum(len(row.cells) for row in self.sample)
        return len(self.sample) < SAMPLE_ROWS and size <= _SAMPLE_CELLS

    def note_titles(self, count: int) -> None:
        if count:
            first = " ".join(self.sample[0].filled).strip()[:40]
            self.edges.details.append(f"{counted(count, 'title row')} skipped, from “{first}”")

    def note_comments(self) -> None:
        if self._skipped:
            self.edges.details.append(f"{counted(self._skipped, 'comment')} skipped")

    def _blocks(self) -> Blocks:
        for first, block in self.text.blocks():
            if self._hint and first == 1:
                block = block.replace(self._hint[0], "", 1)
            yield first, self._rewrite(block) if self._rewrite else block

    def _first_lines(self) -> list[str]:
        lines = (line for block in self._blocks() for _, line in numbered_lines(*block))
        kept, size = [], 0
        for count, line in enumerate(lines):
            if not count % 4096:
                check_listed_edges(count)
            if line.strip(" ,;\t|") and not _PLAIN_COMMENT.match(line.lstrip()):
                kept.append(line)
                if len(kept) == SAMPLE_ROWS or (size := size + len(line)) > LONGEST_LINE:
                    break
        return kept

    def _sample(self) -> list[Row]:
        rows, cells = [], 0
        for row in itertools.islice(self.rows(), SAMPLE_ROWS):
            rows.append(row)
            if (cells := cells + len(row.cells)) > _SAMPLE_CELLS and len(rows) > 5:
                break
        return rows

    def _settle_comments(self) -> None:
        """#a,b may be a comment or an edge of the label #a. Other rows can tell."""
        if self._comments is None:
            if any(cell[:1] == "#" for row in self.sample for cell in row.cells[1:2]):
                self._comments = False
            elif not self.sample or not all(is_number(r.filled[0]) for r in self.sample[-3:]):
                self._ambiguous = len(self.sample[-1].filled) if self.sample else None
        others = [row for row in self.sample if not _RARER_COMMENT.match(" ".join(row.cells[:2]))]
        numbered = [all(map(str.isdecimal, row.cells[:2])) for row in others[1:]]
        self._numbered = self._comments is not False and len(numbered) > 1 and all(numbered)
        self.sample = self._sample()

    def _may_hold_comments(self, firsts: bulk.Column) -> bool:
        starts = bulk.first_bytes(firsts)
        if self._numbered:
            return bool(((starts < ord("0")) | (starts > ord("9"))).any())
        return bool(np.isin(starts, list(b"#%/-=+|:")).any())

    def _rows(self, first: int, block: str, blocks: Blocks) -> Iterator[Row]:
        lines = deque(numbered_lines(first, block))
        while lines:
            number, line = lines.popleft()
            if not line[0].isdecimal() and self._is_comment(number, line.lstrip()):
                self._skipped += 1
                if not self._skipped % 4096:
                    check_listed_edges(self._skipped)
                continue
            while (cells := splitting.split(line, self.separator)) is None:  # a quoted cell goes on
                lines = lines or deque(numbered_lines(*next(blocks, (0, ""))))
                last, more = lines.popleft() if lines else (0, "")
                if not more or last > number + _MOST_LINES_IN_A_CELL:
                    raise InputError(f"Line {number} opens a quotation that is not closed.")
                line += "\n" * (last - number - line.count("\n")) + more
            if any(cells):
                self._started = True
                if self._margin and any(cells[: self._margin]):
                    raise InputError(f"Line {number} starts in another column than earlier lines.")
                yield Row(number, cells[self._margin :] if self._margin else cells)

    def _is_comment(self, number: int, line: str) -> bool:
        if not line.startswith(_MARKERS):
            rarer = self._numbered and line[0] != self.separator and _RARER_COMMENT.match(line)
            return bool(rarer or _RULE.fullmatch(line[:2000]))
        plain = bool(_PLAIN_COMMENT.match(line))
        if self._comments is False and not plain:
            return False
        if self._started and plain:
            return True
        row = Row(number, splitting.split(line.lstrip("#%/ "), self.separator) or [])
        if not self._started:
            self.last_comment = row
        width = len(row.filled)
        fits = width == self._ambiguous and (width < 3 or is_number(row.cells[2]))
        if fits and not plain and (self._started or width > 2):
            raise Doubt(
                f"Line {number} could be a comment or an edge of “{line[0]}{row.cells[0][:30]}”.",
                _COMMENT_CHOICES,
            )
        return True
