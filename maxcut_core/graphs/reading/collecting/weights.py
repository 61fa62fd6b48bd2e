"""Weights from text. One file has one decimal mark, which only all its weights together show."""

import re
from collections.abc import Sequence

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.numbers import value
from maxcut_core.graphs.reading.doubts import Doubt

_ONLY_DIGITS_AND = {mark: re.compile(rf"[-+0-9eE{mark}]*") for mark in ".,"}
_DECIMAL_CHOICES = {
    "numbers with decimal points": {"decimal": "point"},
    "numbers with decimal commas": {"decimal": "comma"},
}


class Weights:
    """Keeps the values under each decimal mark, for as long as that mark fits."""

    def __init__(
        self, decimal: str | None, place: str = "Line", doubt_points: bool = False
    ) -> None:
        """`place` is what numbers in messages count. With `doubt_points`, 1.234 may be 1,234."""
        self.marks = {"point": ".", "comma": ",", None: ".,"}[decimal]
        self.place, self.doubt_points = place, doubt_points
        self._values: dict[str, list[np.ndarray]] = {".": [], ",": []}
        self._all_plain = True
        self._difference = ""

    def add_values(self, values: np.ndarray) -> None:
        for mark in self.marks:
            self._values[mark].append(values)

    def add_texts(self, texts: Sequence[str], lines: Sequence[int]) -> None:
        joined = "".join(texts)
        self._all_plain = self._all_plain and bool(_ONLY_DIGITS_AND["."].fullmatch(joined))
        markless = "." not in joined and "," not in joined
        found = {mark: _read(texts, joined, mark) for mark in self.marks[: 1 if markless else 2]}
        found = dict.fromkeys(self.marks, found[self.marks[0]]) if markless else found
        fitting = {mark: values for mark, values in found.items() if values is not None}
        if not fitting:
            raise self._refusal(texts, lines)
        self.marks, readings = "".join(fitting), list(fitting.values())
        if not (finite := np.isfinite(readings[0])).all():
            at = int(finite.argmin())
            raise InputError(self._about(texts[at], lines[at], "is not a finite number"))
        if not self._difference and (differing := readings[0] != readings[-1]).any():
            at = int(differing.argmax())
            both = f"could be {readings[0][at]:g} or {readings[-1][at]:g}"
            self._difference = self._about(texts[at], lines[at], both)
        for mark, values in fitting.items():
            self._values[mark].append(values)

    def values(self) -> np.ndarray:
        if len(self.marks) > 1 and self._difference and (self.doubt_points or not self._all_plain):
            raise Doubt(self._difference, _DECIMAL_CHOICES)
        return np.concatenate([np.empty(0), *self._values[self.marks[0]]])

    def _refusal(self, texts: Sequence[str], lines: Sequence[int]) -> InputError:
        listed = list(zip(texts, lines, strict=True))
        for text, line in listed:
            if value(text, ".") is None and value(text, ",") is None:
                return InputError(self._about(text, line, "is not a finite number"))
        text, line = next(each for each in listed if value(each[0], self.marks[0]) is None)
        return InputError(self._about(text, line, "has another decimal mark than expected"))

    def _about(self, text: str, line: int, reason: str) -> str:
        what = f"the weight “{text[:30]}” {reason}" if text else "the weight is missing"
        return f"{self.place} {line}: {what}."


def _read(texts: Sequence[str], joined: str, mark: str) -> np.ndarray | None:
    """None if any of them is no number with this decimal mark."""
    if _ONLY_DIGITS_AND[mark].fullmatch(joined):
        pointed = "\n".join(texts).replace(",", ".").split("\n") if "," in joined else texts
        try:
            return np.fromiter(map(float, pointed), np.float64, len(texts))
        except ValueError:
            return None
    known = {}
    for text in dict.fromkeys(texts):
        if (found := value(text, mark)) is None:
            return None
        known[text] = found
    return np.fromiter(map(known.__getitem__, texts), np.float64, len(texts))
