"""A part of the source that a reader did not use. `building.accounting` decides if it matters."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice
from numbers import Number
from typing import Any

from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.messages import Options

_SAMPLE, _DEEPEST = 50, 6
_MAX = re.compile(r"max(imi[sz](e|ation)|imum)?$", re.I)


class Holds(Enum):
    TEXT = auto()  # or anything else without a number in it
    NUMBER = auto()  # one, for the whole source
    NUMBERS = auto()  # a list, dictionary or matrix of them, of some `length`
    EDGE_NUMBERS = auto()  # a number on some or all edges, as in a column or an attribute
    VERTEX_NUMBERS = auto()
    SENSE = auto()  # the word "max", or the like
    GRAPH = auto()  # further edges or terms
    CONSTRAINT = auto()


@dataclass(frozen=True)
class Unused:
    """`kind` is the format's own word: "key", "array", "statement", "column", "attribute", …

    `value` is the NUMBER, if it holds one. `options` would make the reader use it, if any do.
    """

    kind: str
    name: str
    holds: Holds
    length: int | None = None
    value: float | None = None
    options: Options | None = None


def unused_values(kind: str, values: Mapping[Any, Any], inside: str = "") -> list[Unused]:
    """For lists, arrays, numbers and text by name. A dictionary of names is looked into.

    >>> [(each.name, each.holds.name) for each in unused_values("key", {"a": {"b": 2, "c": [1]}})]
    [('a.b', 'NUMBER'), ('a.c', 'NUMBERS')]
    """
    found = []
    for key, value in values.items():
        name = f"{inside}{key}"
        if _has_named_parts(value) and name.count(".") < _DEEPEST:
            found += unused_values(kind, value, f"{name}.")
            if not all(map(is_numeric, value.values())):
                continue
        found.append(_unused(kind, name, value))
    return found


def _unused(kind: str, name: str, value: Any) -> Unused:
    if getattr(value, "shape", None) in ((), (1,), (1, 1)) and hasattr(value, "item"):
        value = value.item()
    if (isinstance(value, str) and _MAX.fullmatch(value)) or (value is True and _MAX.search(name)):
        return Unused(kind, name, Holds.SENSE)
    if is_numeric(value):
        return Unused(kind, name, Holds.NUMBER, value=_as_float(value))
    if shape := getattr(value, "shape", None):
        numeric = getattr(getattr(value, "dtype", None), "kind", "f") in "biufc"
        length = shape[1] if len(shape) == 2 and shape[0] == 1 else shape[0]
        return Unused(kind, name, Holds.NUMBERS if numeric else Holds.TEXT, length)
    if isinstance(value, str | bytes) or not isinstance(value, Collection):
        return Unused(kind, name, Holds.TEXT)
    return Unused(kind, name, Holds.NUMBERS if _has_numbers(value) else Holds.TEXT, len(value))


def _has_named_parts(value: Any) -> bool:
    """Unlike a dictionary by vertex or by pair, whose keys are many or are no words."""
    if not isinstance(value, Mapping) or not 0 < len(value) <= _SAMPLE:
        return False
    return all(isinstance(key, str) and key[:1].isalpha() for key in value)


def is_numeric(value: Any) -> bool:
    """A number, or text that spells one."""
    if isinstance(value, str):
        return is_number(value)
    return isinstance(value, Number) and not isinstance(value, bool)


def _as_float(value: Any) -> float | None:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return None


def _has_numbers(value: Any, depth: int = 0) -> bool:
    if isinstance(value, str | bytes) or not isinstance(value, Collection) or depth > _DEEPEST:
        return is_numeric(value)
    if getattr(value, "shape", None) == ():
        return is_numeric(value.item())  # type: ignore[attr-defined]
    inner = value.values() if isinstance(value, Mapping) else value
    return any(_has_numbers(each, depth + 1) for each in islice(inner, _SAMPLE))
