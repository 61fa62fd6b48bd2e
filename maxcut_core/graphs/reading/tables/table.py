"""Text as rows of cells, whatever separates them, without its comments."""

import itertools
import re
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import SEPARATORS
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.source.content import LONGEST_LINE, Text, numbered_lines
from maxcut_core.graphs.reading.tables import bulk
from maxcut_core.graphs.reading.tables import cells as splitting
from maxcut_core.graphs.reading.tables.cells import Chunk, Row
from maxcut_core.graphs.reading.tables.constants import lines_of_constants
from maxcut_core.text.formatting import counted

SAMPLE_ROWS = 300
_SAMPLE_CELLS = 200_000
_MOST_LINES_IN_A_CELL = 20
_MARKERS = ("#", "%", "//")
_PLAIN_COMMENT = re.compile(r"(#|%|//)([\s#%/!*=-]|$)")
# Comments of other languages, which could be labels if the vertices were not numbers.
_RARER_COMMENT = re.compile(r"(;+|!+|--+|/\*+|\*+|c(?= )|rem(?= ))\s*[^\W\d]", re.I)
_RULE = re.compile(r"[-=+|: \t]*(---|===)[-=+|: \t]*")  # a line drawn under a header
_POINTED = re.compile(r"(^|\t)-?\d+\.", re.M)
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t]*(?=\n)')
_COMMENT_CHOICES = {
    "a file with comments": {"comments": True},
    "a file without comments": {"comments": False},
}

Blocks = Iterator[tuple[int, str]]


@dataclass(frozen=True)
class _Dialect:
    """How a text's lines become rows."""

    text: Text
    hint: str = ""  # Excel's first line, which names the separator
    blanked: frozenset[int] = frozenset()  # lines such as "offset 12", which are no rows
    rewrite: Callable[[str], str] | None = None
    separator: str = " "
    comments: bool | None = None
    ambiguous: int | None = None  # the width at which #a,b could be an edge
    numbered: bool = False  # whether the vertices are numbers, so that rarer comments are safe
    margin: int = 0  # empty columns on the left

    def blocks(self) -> Blocks:
        for first, block in self.text.blocks():
            if self.hint and first == 1:
                block = block.replace(self.hint, "", 1)
            if self.blanked:
                lines = enumerate(block.split("\n"), first)
                block = "\n".join("" if at in self.blanked else line for at, line in lines)
            yield first, self.rewrite(block) if self.rewrite else block


class Scan:
    """One pass over the rows after line `passed`. Afterwards it knows what it has skipped."""

    def __init__(self, dialect: _Dialect, passed: int = 0) -> None:
        self._dialect, self._passed = dialect, passed
        self._started, self._skipped = False, 0
        self.last_comment: Row | None = None  # before the first row: it may name the columns

    @property
    def remarks(self) -> list[Remark]:
        return [Detail(f"{counted(self._skipped, 'comment')} skipped")] if self._skipped else []

    def chunks(self) -> Iterator[Chunk]:
        dialect, blocks = self._dialect, self._dialect.blocks()
        for first, block in blocks:
            simple = self._started and first > self._passed and not dialect.margin
            columns = bulk.regular_columns(block, dialect.separator) if simple else None
            if columns and self._may_hold_comments(columns[0]):
                columns = None
            rows = self._rows(first, block, blocks)
            yield Chunk(first, columns, (row for row in rows if row.line > self._passed))

    def rows(self) -> Iterator[Row]:
        for chunk in self.chunks():
            yield from chunk.rows

    def _may_hold_comments(self, firsts: bulk.Column) -> bool:
        starts = bulk.first_bytes(firsts)
        if self._dialect.numbered:
            return bool(((starts < ord("0")) | (starts > ord("9"))).any())
        return bool(np.isin(starts, list(b"#%/-=+|:")).any())

    def _rows(self, first: int, block: str, blocks: Blocks) -> Iterator[Row]:
        separator, margin = self._dialect.separator, self._dialect.margin
        lines = deque(numbered_lines(first, block))
        while lines:
            number, line = lines.popleft()
            if not line[0].isdecimal() and self._is_comment(number, line.lstrip()):
                self._skipped += 1
                if not self._skipped % 4096:
                    check_listed_edges(self._skipped)
                continue
            while (cells := splitting.split(line, separator)) is None:  # a quoted cell goes on
                lines = lines or deque(numbered_lines(*next(blocks, (0, ""))))
                last, more = lines.popleft() if lines else (0, "")
                if not more or last > number + _MOST_LINES_IN_A_CELL:
                    raise InputError(f"Line {number} opens a quotation that is not closed.")
                line += "\n" * (last - number - line.count("\n")) + more
            if any(cells):
                self._started = True
                if margin and any(cells[:margin]):
                    raise InputError(f"Line {number} starts in another column than earlier lines.")
                yield Row(number, cells[margin:] if margin else cells)

    def _is_comment(self, number: int, line: str) -> bool:
        dialect = self._dialect
        if not line.startswith(_MARKERS):
            rarer = dialect.numbered and line[0] != dialect.separator and _RARER_COMMENT.match(line)
            return bool(rarer or _RULE.fullmatch(line[:2000]))
        plain = bool(_PLAIN_COMMENT.match(line))
        if dialect.comments is False and not plain:
            return False
        if self._started and plain:
            return True
        row = Row(number, splitting.split(line.lstrip("#%/ "), dialect.separator) or [])
        if not self._started:
            self.last_comment = row
        width = len(row.filled)
        fits = width == dialect.ambiguous and (width < 3 or is_number(row.cells[2]))
        if fits and not plain and (self._started or width > 2):
            raise Doubt(
                f"Line {number} could be a comment or an edge of “{line[0]}{row.cells[0][:30]}”.",
                _COMMENT_CHOICES,
            )
        return True


@dataclass(frozen=True, eq=False)
class Table:
    """`sample` holds the first rows, and `scan` streams them all."""

    source: Source
    sample: list[Row]
    last_comment: Row | None
    _dialect: _Dialect

    @property
    def separator(self) -> str:
        return self._dialect.separator

    @property
    def remarks(self) -> list[Remark]:
        names = {mark: name for name, mark in SEPARATORS.items()}
        name = names.get(self.separator, repr(self.separator))
        return [] if self.source.is_workbook else [Detail(f"{name}s")]

    @property
    def is_short(self) -> bool:
        """Whether the sample is all there is."""
        size = sum(len(row.cells) for row in self.sample)
        return len(self.sample) < SAMPLE_ROWS and size <= _SAMPLE_CELLS

    def scan(self, start: int = 0) -> Scan:
        """From the row at place `start` in the sample on."""
        return Scan(self._dialect, self.sample[start - 1].line if start else 0)

    def rows(self, start: int = 0) -> Iterator[Row]:
        return self.scan(start).rows()

    @cached_property
    def row_count(self) -> int:
        if self.is_short:
            return len(self.sample)
        return sum(len(chunk.lines) or sum(1 for _ in chunk.rows) for chunk in self.scan().chunks())

    def titles(self, count: int) -> list[Remark]:
        """The remark on skipping so many rows at the top."""
        first = " ".join(self.sample[0].filled).strip()[:40]
        return [Detail(f"{counted(count, 'title row')} skipped, from “{first}”")] if count else []

    def new_edges(self) -> Edges:
        """An empty list, which reads labels and weights as this table writes them."""
        source, decimal = self.source, self.source.options.decimal
        if source.is_workbook and any(_POINTED.search(text) for _, text in source.text.blocks()):
            decimal = "point"  # as its number cells are written
        weights = Weights(decimal, doubt_points=self.separator == ";")
        return Edges(source.progress, weights, Vertices(guarded=not source.is_workbook))


@remembered
def table_of(source: Source) -> Table:
    return new_table(source, source.options.comments)


def new_table(source: Source, comments: bool | None) -> Table:
    """For a format that knows better than the options whether it has comments."""
    hint = _EXCEL_HINT.match(source.text.head)
    constants = frozenset(lines_of_constants(source))
    dialect = _Dialect(source.text, hint[0] if hint else "", constants, comments=comments)
    dialect = replace(dialect, rewrite=splitting.find_rewriting(_first_lines(dialect)))
    named = "\t" if source.is_workbook else SEPARATORS.get(source.options.separator or "")
    separator = named or (hint[1] if hint else splitting.find_separator(_first_lines(dialect)))
    dialect = _with_comments_settled(replace(dialect, separator=separator))
    if not (sample := _sample(scan := Scan(dialect))):
        raise InputError("The file holds nothing but comments and empty cells.")
    if margin := min(next(i for i, cell in enumerate(row.cells) if cell) for row in sample):
        dialect = replace(dialect, margin=margin)
        sample = _sample(scan := Scan(dialect))
    return Table(source, sample, scan.last_comment, dialect)


def _first_lines(dialect: _Dialect) -> list[str]:
    lines = (line for block in dialect.blocks() for _, line in numbered_lines(*block))
    kept, size = [], 0
    for count, line in enumerate(lines):
        if not count % 4096:
            check_listed_edges(count)
        if line.strip(" ,;\t|") and not _PLAIN_COMMENT.match(line.lstrip()):
            kept.append(line)
            if len(kept) == SAMPLE_ROWS or (size := size + len(line)) > LONGEST_LINE:
                break
    return kept


def _sample(scan: Scan) -> list[Row]:
    rows, cells = [], 0
    for row in itertools.islice(scan.rows(), SAMPLE_ROWS):
        rows.append(row)
        if (cells := cells + len(row.cells)) > _SAMPLE_CELLS and len(rows) > 5:
            break
    return rows


def _with_comments_settled(dialect: _Dialect) -> _Dialect:
    """#a,b may be a comment or an edge of the label #a. Other rows can tell."""
    sample, comments, ambiguous = _sample(Scan(dialect)), dialect.comments, None
    if comments is None:
        if any(cell[:1] == "#" for row in sample for cell in row.cells[1:2]):
            comments = False
        elif sample and not all(is_number(row.filled[0]) for row in sample[-3:]):
            ambiguous = len(sample[-1].filled)
    others = [row for row in sample if not _RARER_COMMENT.match(" ".join(row.cells[:2]))]
    numbers = [all(map(str.isdecimal, row.cells[:2])) for row in others[1:]]
    numbered = comments is not False and len(numbers) > 1 and all(numbers)
    return replace(dialect, comments=comments, ambiguous=ambiguous, numbered=numbered)
