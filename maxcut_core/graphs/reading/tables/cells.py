"""From lines to cells.

The csv module cannot tell a quoted cell from a bare one. Here that matters: a quoted label keeps
its spaces, and is no comment even if it starts with #.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from maxcut_core.graphs.reading.source.content import Text, numbered_lines
from maxcut_core.graphs.reading.tables.bulk import Column, regular_columns

MISSING = {"", "-", "?", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "null", "NULL", "None", "<NA>"}

_QUOTED = r'"((?:[^"]|"")*+)"'
_WORD = re.compile(rf"{_QUOTED}(?=\s|$)|(\S+)", re.S)
_OPEN_QUOTE = re.compile(r' *"(?:[^"]|"")*+\Z')
_ATTRIBUTES = re.compile(r""" *\{['"]""")  # NetworkX's, which run to the end of the line
_NUMBERED_EDGE = re.compile(r"\s*\d+\s+\d+(\s+\S+)?\s*")
_BRACKETED = re.compile(r"^[ \t]*[\[(]+([^\[\]()\n]*)[\])]+,?[ \t]*$", re.M)
_PAIR_THEN_WEIGHT = re.compile(r"^[ \t]*\(([^(),\n]+,[^(),\n]+)\)[ \t:,=]+([-+\d.e]+),? *$", re.M)
_R_INDEX = re.compile(r"(?<!\S)\[(?:(\d+),|,(\d+))\](?!\S)")  # as R prints a matrix's margins
_TUPLE = re.compile(r"(?<![^\s,;|])\((?=[^\n]{0,200},)(?:[^()\n\"]|\([^()\n\"]*\))*+\)(?![^\s,;|])")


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


class Chunk(NamedTuple):
    """Some thousand rows. If they are regular, `columns` holds them too, and is far quicker."""

    line: int
    columns: list[Column] | None
    rows: Iterable[Row]

    @property
    def lines(self) -> range:
        return range(self.line, self.line + len(self.columns[0] if self.columns else ()))


def split(line: str, separator: str) -> list[str] | None:
    """None if a quoted cell goes on in the next line."""
    if separator == " ":
        if '"' not in line and "{" not in line:
            return line.partition(" # ")[0].split()
        head, brace, tail = line.rstrip().partition(" {") if "}" in line else (line, "", "")
        if not tail.endswith("}"):
            head, brace = line, ""
        words = [quoted.replace('""', '"') or bare for quoted, bare in _WORD.findall(head)]
        return [*words, "{" + tail] if brace else words
    if '"' not in line and "{" not in line:
        return [cell.strip() for cell in line.split(separator)]
    cells, at = [], 0
    while at <= len(line):
        if quoted := _quoted_cell(separator).match(line, at):
            cells.append(quoted[1].replace('""', '"'))
            at = quoted.end() + 1
            continue
        if _OPEN_QUOTE.match(line, at):
            return None
        end = -1 if _ATTRIBUTES.match(line, at) else line.find(separator, at)
        end = len(line) if end < 0 else end
        cells.append(line[at:end].strip())
        at = end + 1
    return cells


@cache
def _quoted_cell(separator: str) -> re.Pattern[str]:
    return re.compile(rf" *{_QUOTED} *(?=[{re.escape(separator)}]|$)", re.S)


def word_rows(lines: Iterable[tuple[int, str]], comments: str) -> Iterator[Row]:
    """Split at blank space, without the lines that start with a character of `comments`."""
    rows = (Row(number, line.split()) for number, line in lines)
    return (row for row in rows if row.cells[0][0] not in comments)


def word_chunks(text: Text, after: int, comments: str) -> Iterator[Chunk]:
    """`word_rows` of the lines that follow line `after`."""
    for first, block in text.blocks():
        simple = first > after and not any(mark in block for mark in comments + '"{')
        lines = (line for line in numbered_lines(first, block) if line[0] > after)
        yield Chunk(
            first, regular_columns(block, " ") if simple else None, word_rows(lines, comments)
        )


def is_bracketed(lines: list[str]) -> bool:
    """Whether each line is one flat row as Python prints it."""
    return bool(lines) and all(map(_BRACKETED.fullmatch, lines))


def find_rewriting(lines: list[str]) -> Callable[[str], str] | None:
    """What turns lines that Python or R printed into plain cells, if these are such lines."""
    if any(_R_INDEX.match(line.lstrip()) for line in lines[:2]):
        return lambda block: _R_INDEX.sub(lambda index: index[1] or f"V{index[2]}", block)
    if is_bracketed(lines):
        return lambda block: _BRACKETED.sub(r"\1", block)
    if lines and all(map(_PAIR_THEN_WEIGHT.fullmatch, lines)):
        return lambda block: _PAIR_THEN_WEIGHT.sub(r"\1,\2", block)
    bare = (re.sub(_QUOTED, "x", line[:2000]).partition("{")[0] for line in lines)
    if any(map(_has_tuple_label, bare)):
        return lambda block: "\n".join(map(_with_quoted_tuples, block.split("\n")))
    return None


def _has_tuple_label(line: str) -> bool:
    """Not so "Paris (FR, EU);Rome", where the brackets are part of a longer label."""
    separated = re.search(r"[\t,;|]", _TUPLE.sub("", line))
    return "," in "".join(_TUPLE.findall(line)) and (line.startswith("(") or not separated)


def _with_quoted_tuples(line: str) -> str:
    labels, brace, attributes = line.partition("{")
    return line if '"' in labels else _TUPLE.sub(r'"\g<0>"', labels) + brace + attributes


def find_separator(lines: list[str]) -> str:
    bare = [
        re.sub(r"\{['\"}].*", "1", re.sub(_QUOTED, "x", line[:2000])).strip(" ") for line in lines
    ]
    everything, bare = "".join(bare), bare[len(bare) // 3 :]  # titles are at the top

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
    if not any(re.search(r"\S\s+\S", line) for line in bare):  # most rows have one cell
        return next((mark for mark in ";|," if mark in everything), " ")
    return " "
