"""Offsets, scales and senses that a text gives in its comments and title lines.

Only a plain statement such as "offset: 12" is used. A mention in prose is reported as unused.
"""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import accumulate, pairwise

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting.numbers import value
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail, Remark
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.messages import Message, Suggestion

_CLUES = ("offset", "const", "scal", "shift", "multiplier", "prefactor", "max")
_LONGEST_COMMENT = 500
_MOST = 1000  # a text with more mentions has them as labels

_MARKER = re.compile(r"""[\s"]*([#%;!*]+|/[/*]+|--+|(c|rem)(?=\s))[\s#%*]*""", re.I)
_OF = r"(?:(?:objective|obj|energy|constant|global|overall|qubo|ising)[ _-]?)?"
_OFFSET = r"(?:offset|constant|const|(?<=energy[ _])shift|(?<=constant[ _])shift)"
_SCALE = r"(?:scale|scaling|multiplier|prefactor)"
_MENTION = re.compile(
    rf"(?<![a-z])(?P<name>{_OF}(?:(?P<offset>{_OFFSET})(?:[ _-]?(?:term|value))?"
    rf"|{_SCALE}(?:[ _-]?factor)?))(?![a-z])"
    r"(?:\s*\([^()\d]*\))?"
    r"(?:(?P<sign>[\s\"':=,;]+|\s+is\s+)|(?P<prose>\s+(?:of|by|to|was)\b[^\d\n]{0,40}?))"
    r"(?P<number>[-+−]?\.?\d+(?:[.,]\d+)*\.?(?:e[-+]?\d+)?)",
    re.I,
)
# What may stand around a plain statement: nothing, or other statements.
_BEFORE = re.compile(r"(.*([,;|({]|[=:]\s*\S+\s))?[\s\"']*")
_AFTER = re.compile(r"[\s\"'.*/)}]*($|[,;|#].*|(?<=\s)\w+\s*[=:].*)")
_MINUS_SUM = re.compile(
    r"^[ \t]*(#|%|//|c ).{0,80}= *[-−] *(1/2 *|0\.5 *)?\*? *\\?(sum|Σ|∑)", re.I | re.M
)
_MAXIMISE = re.compile(
    r"((obj\w*[ _]?)?(sense|direction|objective|goal)[\s:=,;]+max(imi[sz](e|ation)|imum)?"
    r"|maximi[sz](e|ation)([\s:=]+(true|yes|1|problem|x\S*\s*Q\s*x))?)[\s.,;\"]*",
    re.I,
)


@dataclass(frozen=True)
class _Mention:
    role: str  # "offset", "scale" or "sense"
    name: str
    value: float | None
    line: int
    is_plain: bool
    is_comment: bool

    @property
    def unused(self) -> Unused:
        return Unused("comment", self.name, Holds.NUMBER, value=self.value)


def constants_in_comments(source: Source) -> list[Unused]:
    """For a reader of graphs, which has no use for them."""
    return [each.unused for each in _mentions(source) if each.role != "sense"]


def lines_of_constants(source: Source) -> set[int]:
    """Lines such as "offset 12", which are no comments and yet are no part of a model's table."""
    return {each.line for each in _mentions(source) if each.is_plain and not each.is_comment}


def with_stated_constants(contents: Contents, source: Source) -> Contents:
    """A model, with the offset, the scale and the sense that its text states."""
    mentions = [m for m in _mentions(source) if m.is_comment or m.name not in contents.labels]
    offset, other_offsets = _stated(mentions, "offset", 0.0)
    scale, other_scales = _stated(mentions, "scale", 1.0)
    offset = sum_as_written([contents.objective.offset, offset])
    objective = replace(contents.objective, offset=offset, scale=scale)
    remarks: list[Remark] = [*other_offsets, *other_scales]
    if scale != 1:
        remarks.append(scale_detail(scale))
    senses = [each for each in mentions if each.role == "sense"]
    if any(each.is_plain for each in senses):
        objective = replace(objective, maximize=True)
    elif senses and not source.options.maximize:
        doubt = f"Line {senses[0].line} speaks of maximising, but the objective is minimised."
        remarks.append(Caution(Message(doubt, Suggestion("maximise it", {"maximize": True}))))
    if _MINUS_SUM.search(source.head):
        remarks.append(
            Caution("A comment has a minus before its sum. Terms were taken as they stand.")
        )
    return replace(contents, objective=objective).noting(*remarks)


def _stated(mentions: list[_Mention], role: str, neutral: float) -> tuple[float, list[Unused]]:
    """The number that all plain statements agree on, and the mentions of any other."""
    found = [each for each in mentions if each.role == role]
    values = {each.value for each in found if each.is_plain and each.value is not None}
    number = values.pop() if len(values) == 1 else neutral
    return number, [each.unused for each in found if each.value not in (number, neutral)]


def sum_as_written(numbers: Iterable[float]) -> float:
    """So that short decimals stay short.

    >>> sum_as_written([0.1, 0.2])
    0.3
    """
    listed = list(map(float, numbers))
    if not all(map(math.isfinite, listed)):
        return sum(listed)
    return float(sum(Decimal(repr(number)) for number in listed))


def scale_detail(scale: float) -> Detail:
    return Detail(f"terms and offset times {scale:g}")


@remembered
def _mentions(source: Source) -> list[_Mention]:
    if not source.is_file:
        return []
    found: list[_Mention] = []
    for count, (number, line) in enumerate(_lines_with_clues(source)):
        marker = _MARKER.match(line)
        if marker or count < _MOST:
            words = line[marker.end() :] if marker else line
            found += _mentions_in(words, number, bool(marker), source)
        if len(found) > _MOST:
            break
    return found


def _lines_with_clues(source: Source) -> Iterator[tuple[int, str]]:
    for first, block in source.text.blocks():
        lowered = block.lower()
        # Looking for one letter is far quicker, and rules out a block of numbers.
        clues = [clue for clue in _CLUES if clue[-1] in lowered]
        starts = sorted(found.start() for clue in clues for found in re.finditer(clue, lowered))
        counts = (lowered.count("\n", *stretch) for stretch in pairwise([0, *starts]))
        lines = block.split("\n") if starts else []
        for place in dict.fromkeys(accumulate(counts)):
            if not lines[place][0].isdecimal():
                yield first + place, lines[place][:_LONGEST_COMMENT]


def _mentions_in(words: str, line: int, is_comment: bool, source: Source) -> Iterator[_Mention]:
    if words.lstrip().lower().startswith("maximi") or _MAXIMISE.fullmatch(words):
        yield _Mention("sense", "sense", None, line, bool(_MAXIMISE.fullmatch(words)), is_comment)
    for found in _MENTION.finditer(words):
        before, after = words[: found.start()], words[found.end() :]
        if not is_comment and not _is_title(found, before + after, source):
            continue
        number = _number(found["number"], source.options.decimal)
        stands_alone = bool(_BEFORE.fullmatch(before) and _AFTER.fullmatch(after))
        is_plain = stands_alone and not found["prose"] and number is not None
        role = "offset" if found["offset"] else "scale"
        yield _Mention(role, found["name"], number, line, is_plain, is_comment)


def _is_title(found: re.Match[str], rest: str, source: Source) -> bool:
    """Unlike an edge of a vertex that is called "scale"."""
    if found["prose"] or re.search("[:=]", found["sign"]):
        return True
    if "," in found["sign"] and "," in found["number"]:
        return False  # two cells
    if not rest.strip(' \t,;"') and source.options.problem in TITLES:
        return True
    return not re.search(r"\d", rest) and _has_numbered_rows(source)


@remembered
def _has_numbered_rows(source: Source) -> bool:
    lines = [line for line in source.text.head.split("\n")[:300] if not _MARKER.match(line)]
    starts = [line.lstrip()[0] for line in lines if line.strip()]
    return sum(map(str.isdecimal, starts)) > len(starts) / 2


def _number(text: str, decimal: str | None) -> float | None:
    """None for 1,234, unless the user has said what the comma is."""
    pointed, with_comma = value(text, "."), value(text, ",")
    if pointed is None or with_comma is None:
        return with_comma if pointed is None else pointed
    if decimal == "comma":
        return with_comma
    return pointed if decimal or "," not in text else None
