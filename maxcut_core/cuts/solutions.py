"""A solver's file, which states the cut's value beside the cut. The value is never trusted."""

import math
from dataclasses import replace
from decimal import Decimal

from maxcut_core.cuts.entries import Entries
from maxcut_core.cuts.forms import NAMINGS, GivenCut
from maxcut_core.graphs import Graph
from maxcut_core.graphs.reading.tables.solutions import (
    Stated,
    bare_sides,
    count_rows,
    named_sides,
    stated_values,
)

_SIDE_VALUES = (-1, 0, 1)


def value_beside_cut(entries: Entries, text: str) -> Stated | None:
    return next((each for each in stated_values(text) if _is_value(each, entries)), None)


def _is_value(stated: Stated, entries: Entries) -> bool:
    """A number without a name is one only if the rest is a side for each vertex."""
    if stated.name:
        return entries.vertex(stated.name) is None
    if entries.form in NAMINGS or entries.size < 3:
        return False
    if len(named_sides(stated.rest)) == entries.size:
        return True
    may_be_a_side_too_many = stated.value in _SIDE_VALUES and count_rows(stated.rest) > 1
    return not may_be_a_side_too_many and len(bare_sides(stated.rest)) == entries.size


def compared(cut: GivenCut, stated: Stated, graph: Graph) -> GivenCut:
    """With a sentence on whether the value is this cut's, to as many digits as it has."""
    if problem := graph.problem:
        what, actual = "objective", problem.model.objective(problem.values(cut.side))
    else:
        what, actual = "cut", graph.cut_value(cut.side)
    said = f"Line {stated.line} gives the value {stated.value:.15g}"
    if _agree(stated.value, actual):
        sentence = f"{said}, which is right."
    else:
        sentence = f"{said}, but the {what} is {actual:.15g}."
    return replace(cut, reading=f"{cut.reading} {sentence}".lstrip())


def _agree(stated: float, actual: float) -> bool:
    """A fraction may have been rounded. A whole number is taken at its word."""
    if not math.isfinite(stated):
        return False
    exponent = int(Decimal(repr(stated)).as_tuple().exponent)
    last_digit = 0 if stated.is_integer() else 10.0**exponent
    return math.isclose(stated, actual, rel_tol=1e-12, abs_tol=last_digit / 2)
