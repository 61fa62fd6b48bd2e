"""A solver's answer as text: the value that it reached, and a side for each vertex."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from maxcut_core.graphs.reading.collecting.numbers import either_value

_NAME = (
    r"(?:(?:best|max(?:imum)?|min(?:imum)?|opt(?:imal|imum)?|total|final|solution|cut|value|weight"
    r"|size|obj(?:ective)?|energy|score|found|of|the)[ _-]?)+"
)
_VALUE = re.compile(
    rf"""[\s#%"]*(?P<name>{_NAME})?[\s"]*(?:[:=,;]|is\b)?\s*"""
    r"(?P<number>[-+−]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)[\s,;\"]*",
    re.I,
)
_LEAD_IN = re.compile(
    r"\A\s*(?:best |optimal )?(?:solution|sides|partition|assignment|spins|bits|cut|x|s)"
    r"(?: vector)?\s*[:=]\s*",
    re.I,
)
_SIDE = r"(?:[-+]?[01](?:\.0*(?:e\+00)?)?|[-+2AB]|True|False)"
_SIDES = re.compile(rf"[\s\[(]*(?:{_SIDE}(?:[\s,;]++|(?=[\])]|\Z)))++[\s\])]*")
_NAMED_SIDE = re.compile(rf"^[ \t]*(\w+)[ \t,;:]+({_SIDE})[ \t\r]*$", re.M)
_ABOUT_THE_RUN = re.compile(
    r"^ *((run|cpu)?[ _]?time|seconds|seed|iterations|nodes|vertices|edges|bound|gap|status)\b.*",
    re.I | re.M,
)
_RUN = re.compile(r"\s*([01]+|[-+]+|[AB]+)\s*")
_LONGEST_VALUE_LINE = 100


class Stated(NamedTuple):
    """`rest` is the text without the value's line. It keeps its line numbers."""

    value: float
    line: int
    name: str  # as in "cut = 41", or empty
    rest: str


def stated_values(text: str) -> Iterator[Stated]:
    """Numbers on a line of their own: the first line, a comment above it, or the last line."""
    lines = text.split("\n")
    filled = [at for at, line in enumerate(lines) if line.strip()]
    rows = [at for at in filled if not _is_comment(lines[at])]
    if not rows:
        return
    for at in [*(each for each in filled if each <= rows[0]), filled[-1]]:
        found = len(lines[at]) <= _LONGEST_VALUE_LINE and _VALUE.fullmatch(lines[at])
        if not found or rows == [at] or (_is_comment(lines[at]) and not found["name"]):
            continue
        if _is_run(found["number"], len(rows)) or (value := either_value(found["number"])) is None:
            continue
        others = ["" if each == at else _LEAD_IN.sub("", line) for each, line in enumerate(lines)]
        yield Stated(value, at + 1, (found["name"] or "").strip(), _only_sides("\n".join(others)))


def _only_sides(text: str) -> str:
    """Without lines such as "time 0.2", if all else is sides. Otherwise those may be labels."""
    shorter = _ABOUT_THE_RUN.sub("", text)
    return shorter if bare_sides(shorter) else text


def count_rows(text: str) -> int:
    return sum(not _is_comment(line) for line in text.split("\n") if line.strip())


def _is_comment(line: str) -> bool:
    return line.lstrip()[0] in "#%"


def _is_run(number: str, rows: int) -> bool:
    """Such as 0110, which is sides and no value."""
    return bool(re.fullmatch("0[01]+", number) or (rows <= 2 and re.fullmatch("[01]{6,}", number)))


def bare_sides(text: str) -> list[str]:
    """Empty unless the text is nothing but sides: spaced, in a list, or run together."""
    text = re.sub(r"(?m)^[ \t]*[#%].*", "", text)
    if run := _RUN.fullmatch(text):
        return list(run[1])
    sides = re.findall(_SIDE, text) if _SIDES.fullmatch(text) else []
    return sides if "2" not in sides or set(sides) <= {"1", "2"} else []


def named_sides(text: str) -> dict[str, str]:
    """Empty unless each row is a vertex of its own and one of two sides."""
    sides = dict(_NAMED_SIDE.findall(text))
    return sides if len(sides) == count_rows(text) and len(set(sides.values())) <= 2 else {}
