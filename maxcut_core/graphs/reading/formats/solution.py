"""A solver's answer, with its value on one line and its sides on the next. It is only refused."""

import re
from typing import NoReturn

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.columns import is_serial
from maxcut_core.graphs.reading.tables.looks import may_be_any_graph
from maxcut_core.graphs.reading.tables.solutions import (
    Stated,
    bare_sides,
    count_rows,
    named_sides,
    stated_values,
)

_WIDEST_EDGE = 3
_GLANCE = 2000  # characters


def looks_like(source: Source, options: ReadOptions) -> bool | Doubt:
    if not may_be_any_graph(source, options):
        return False
    if _has_value_over_named_sides(source.text.head):
        return _doubt("edges under the number of vertices")
    if _starts_with_many_rows(source.text.head):
        return False
    stated, sides = _parts(source.text.head)
    is_counted = stated is not None and stated.value.is_integer()
    if is_counted and len(sides) == _WIDEST_EDGE and sides[0] != sides[1] and "2" not in sides:
        return _doubt("a graph with one edge")
    return len(sides) > _WIDEST_EDGE


def _doubt(other: str) -> Doubt:
    question = f"This could be a solution, with its value and a side for each vertex, or {other}."
    return Doubt(question, as_formats(gset="G-set text"))


def _has_value_over_named_sides(head: str) -> bool:
    """Unless it is the size of a tree whose vertices all hang on 0 and 1."""
    whole_lines = head[:_GLANCE].rpartition("\n")[0] if len(head) > _GLANCE else head
    stated = next(stated_values(whole_lines), None)
    if stated is None or len(sides := named_sides(stated.rest)) <= _WIDEST_EDGE:
        return False
    is_tree = stated.value == len(sides) + 1 and "-1" not in sides.values()
    return is_serial(list(sides)) and len(set(sides.values())) == 2 and not is_tree


def _starts_with_many_rows(head: str) -> bool:
    """Of several cells each. This rules out most files at a glance."""
    return len(re.findall(r"(?m)^[ \t]*\w+[ \t,;]+[-\w]", head[:_GLANCE])) > 4


def _parts(text: str) -> tuple[Stated | None, list[str]]:
    """The value, and the sides if they are one row or one column, and so no matrix."""
    for stated in (None, *stated_values(text)):
        rest = stated.rest if stated else text
        if (sides := bare_sides(rest)) and count_rows(rest) in (1, len(sides)):
            return stated, sides
    return None, []


def read(source: Source, _: ReadOptions) -> NoReturn:
    stated = _parts(source.text.head)[0]
    value = f" and its value on line {stated.line}" if stated else ""
    raise InputError(
        f"This seems to be a solution, with a side for each vertex{value}, and not a graph. Load "
        "its graph, and check this file as a cut."
    )


FORMAT = Format("", "a solution", "", looks_like, read, TABLE | GRAPH | {"weight"})
