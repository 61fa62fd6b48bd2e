"""A solver's answer, with its value on one line and its sides on the next. It is only refused."""

import re
from typing import NoReturn

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.looks import may_be_any_graph
from maxcut_core.graphs.reading.tables.solutions import bare_sides, stated_value

_WIDEST_EDGE = 3
_WHAT = "a solution, which gives each vertex a side"


def looks_like(source: Source, options: ReadOptions) -> bool | Doubt:
    if not may_be_any_graph(source, options) or _starts_with_many_rows(source.text.head):
        return False
    stated = stated_value(source.text.head)
    text = stated.rest if stated else source.text.head
    if not (sides := bare_sides(text.rstrip("+- "))) or not _is_one_list(text, len(sides)):
        return False
    if stated and len(sides) == _WIDEST_EDGE and sides[0] != sides[1]:
        question = f"This could be {_WHAT}, under its value; or a graph with one edge."
        return Doubt(question, as_formats(gset="G-set text"))
    return len(sides) > _WIDEST_EDGE


def _starts_with_many_rows(head: str) -> bool:
    """Of several cells each. This rules out most files at a glance."""
    return len(re.findall(r"(?m)^[ \t]*\w+[ \t,;]+[-\w]", head[:2000])) > 2


def _is_one_list(text: str, count: int) -> bool:
    """A row or a column, and so no matrix."""
    lines = [line for line in text.split("\n") if line.strip()[:1] not in "#%"]
    return len(lines) in (1, count)


def read(source: Source, _: ReadOptions) -> NoReturn:
    stated = stated_value(source.text.head)
    value = f" and its value on line {stated.line}" if stated else ""
    raise InputError(
        f"This seems to be a solution, with a side for each vertex{value}, and not a graph. Load "
        "its graph, and check this file as a cut."
    )


FORMAT = Format("", "a solution", "", looks_like, read, TABLE | GRAPH | {"weight"})
