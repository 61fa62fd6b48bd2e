"""Text as rows of cells, whatever separates them.

The csv module cannot tell a quoted cell from a bare one. Here that matters: a quoted label keeps
its spaces, and is no comment even if it starts with #.
"""

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import is_number
from maxcut_core.graphs.reading.options import SEPARATORS, ReadOptions
from maxcut_core.text.formatting import counted

SAMPLE_ROWS = 300
_LONGEST_LINE = 2_000_000
_MARKERS = ("#", "%", "//")
_PLAIN_COMMENT = re.compile(r"(#|%|//)([\s#%/!*=-]|$)")
_QUOTED = r'"((?:[^"]|"")*+)"'
_WORD = re.compile(rf"{_QUOTED}(?=\s|$)|(\S+)", re.S)
_OPEN_QUOTE = re.compile(r' *"(?:[^"]|"")*+\Z')
_ATTRIBUTES = re.compile(r""" *\{['"]""")  # NetworkX's, which run to the end of the line
_NUMBERED_EDGE = re.compile(r"\s*\d+\s+\d+(\s+\S+)?\s*")
_BRACKETED = re.compile(r"^[ \t]*[\[(]+([^\[\]()\n]*)[\])]+,?[ \t]*$", re.M)


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        """Without empty cells at the end."""
        if not self.cells or self.cells[-1]:
            return self.cells
        end = len(self.cells)
        while end and not self.cells[end - 1]:
            end -= 1
        return self.cells[:end]


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank."""
    number = start = 0
    while start < len(text):  # in pieces, as all lines at once would take many times the memory
        end = text.find("\n", start + 2**16)
        end = len(text) if end < 0 else end
        for line in text[start:end].split("\n"):
            number += 1
            if len(line) > _LONGEST_LINE:
                raise InputError(f"Line {number} is longer than {_LONGEST_LINE:,} characters.")
            if line and not line.isspace():
                yield number, line
        start = end + 1


class Table:
    """`sample` holds the first rows, and `rows()` streams them all."""

    def __init__(self, text: str, options: ReadOptions, edges: Edges) -> None:
        check_listed_edges(text.count("\n") - text.count("\n\n") - 1000)
        self.edges, self._comments = edges, options.comments
        self.last_comment: Row | None = None  # before the first row: it may name the columns
        self._text, self._margin = text, 0
        self._ambiguous: int | None = None  # the width at which #a,b could be an edge
        separator = SEPARATORS.get(options.separator or "")
        if hint := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text):  # Excel's
            self._text, separator = text[hint.end() :], separator or hint[1]
        lines = self._first_lines()
        if lines and all(map(_BRACKETED.fullmatch, lines)):  # printed from Python
            self._text = _BRACKETED.sub(r"\1", self._text)
            lines = self._first_lines()
        self.separator = separator or _separator(lines)
        if not edges.from_workbook:
            names = {mark: name for name, mark in SEPARATORS.items()}
            edges.details.append(f"{names.get(self.separator, repr(self.separator))}s")
        edges.doubt_points = self.separator == ";"
        self._cell = re.compile(rf" *{_QUOTED} *(?=[{re.escape(self.separator)}]|$)", re.S)
        self.sample = self._sample()
        self._settle_comments()
        if not self.sample:
            raise InputError("The file holds nothing but comments and empty cells.")
        self._margin = min(next(i for i, c in enumerate(row.cells) if c) for row in self.sample)
        self.sample = self._sample()

    def rows(self, start: int = 0) -> Iterator[Row]:
        """Also notes what was skipped, so call it once."""
        skipped: list[int] = []
        yield from itertools.islice(self._rows(skipped), start, None)
        if skipped:
            self.edges.details.append(f"{counted(len(skipped), 'comment')} skipped")

    def count_rows(self) -> int:
        return sum(1 for _ in self._rows([]))

    def note_titles(self, count: int) -> None:
        if count:
            first = " ".join(self.sample[0].filled).strip()[:40]
            self.edges.details.append(f"{counted(count, 'title row')} skipped, from “{first}”")

    def _first_lines(self) -> list[str]:
        lines = (line for _, line in numbered_lines(self._text))
        kept = (line for line in lines if not _PLAIN_COMMENT.match(line.lstrip()))
        return list(itertools.islice((s for s in kept if s.strip(" ,;\t|")), SAMPLE_ROWS))

    def _sample(self) -> list[Row]:
        rows, cells = [], 0
        for row in itertools.islice(self._rows([]), SAMPLE_ROWS):
            rows.append(row)
            if (cells := cells + len(row.cells)) > 200_000 and len(rows) > 5:
                break
        return rows

    def _settle_comments(self) -> None:
        """#a,b may be a comment or an edge of the label #a. Other rows can tell."""
        if self._comments is None:
            if any(cell[:1] == "#" for row in self.sample for cell in row.cells[1:2]):
                self._comments = False
            elif not self.sample or not all(is_number(r.filled[0]) for r in self.sample[-3:]):
                self._ambiguous = len(self.sample[-1].filled) if self.sample else None
            self.sample = self._sample()

    def _rows(self, skipped: list[int]) -> Iterator[Row]:
        lines, started = numbered_lines(self._text), False
        for number, line in lines:
            if line.lstrip().startswith(_MARKERS) and self._is_comment(number, line, started):
                skipped.append(number)
                continue
            while (cells := self._split(line)) is None:  # a quoted cell goes on
                last, more = next(lines, (0, ""))
                if not more or last > number + 20:
                    raise InputError(f"Line {number} opens a quotation that is not closed.")
                line += "\n" * (last - number - line.count("\n")) + more
            if any(cells):
                started = True
                if self._margin and any(cells[: self._margin]):
                    raise InputError(f"Line {number} starts in another column than earlier lines.")
                yield Row(number, cells[self._margin :] if self._margin else cells)

    def _is_comment(self, number: int, line: str, started: bool) -> bool:
        plain = bool(_PLAIN_COMMENT.match(line.lstrip()))
        if self._comments is False and not plain:
            return False
        row = Row(number, self._split(line.lstrip().lstrip("#%/ ")) or [])
        if not started:
            self.last_comment = row
        fits = len(row.filled) == self._ambiguous and (
            len(row.filled) < 3 or is_number(row.cells[2])
        )
        if fits and not plain and (started or len(row.filled) > 2):
            raise InputError(
                f"Line {number} could be a comment or an edge of “{line.lstrip()[0]}"
                f"{row.cells[0][:30]}”. Say whether the file has comments."
            )
        return True

    def _split(self, line: str) -> list[str] | None:
        if self.separator == " ":
            if '"' not in line and "{" not in line:
                return line.partition(" # ")[0].split()
            head, brace, tail = line.rstrip().partition(" {") if "}" in line else (line, "", "")
            if not tail.endswith("}"):
                head, brace = line, ""
            words = [quoted.replace('""', '"') or bare for quoted, bare in _WORD.findall(head)]
            return [*words, "{" + tail] if brace else words
        if '"' not in line and "{" not in line:
            return [cell.strip() for cell in line.split(self.separator)]
        cells, at = [], 0
        while at <= len(line):
            if quoted := self._cell.match(line, at):
                cells.append(quoted[1].replace('""', '"'))
                at = quoted.end() + 1
                continue
            if _OPEN_QUOTE.match(line, at):
                return None
            end = -1 if _ATTRIBUTES.match(line, at) else line.find(self.separator, at)
            end = len(line) if end < 0 else end
            cells.append(line[at:end].strip())
            at = end + 1
        return cells


def _separator(lines: list[str]) -> str:
    bare = [
        re.sub(r"\{['\"}].*", "1", re.sub(_QUOTED, "x", line[:2000])).strip(" ") for line in lines
    ]
    bare = bare[len(bare) // 3 :]  # titles are at the top

    def mostly(holds: list[bool]) -> bool:
        return 2 * sum(holds) >= len(holds)

    for mark in "\t;|,":
        if not mostly([mark in line.strip("\t") for line in bare]):
            continue
        # 1 2<tab>3 mixes spaces and tabs, and a b 1,5 has a decimal comma.
        spaced = {
            "\t": any(_NUMBERED_EDGE.fullmatch(s) and re.search(r"\d +\S", s) for s in bare),
            ",": all(
                re.fullmatch(r"\s*(([^\s,]+|-?\d+,\d+)\s+){2,}[-+−\d,e]+\s*", s) for s in bare[:20]
            )
            and not any(re.search(r"[^\d],|,[^\d]", line) for line in bare),
        }
        if not spaced.get(mark):
            return mark
    return " "
