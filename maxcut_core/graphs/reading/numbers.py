"""Numbers as spreadsheets and people write them."""

import math
import re

from maxcut_core.errors import InputError

_SPACES = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "’": " ", "'": " "})
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{group} ]\d{{3}})+(\{mark}\d*)?")
    for mark, group in ((".", ","), (",", "."))
}
_PLAIN = re.compile(r"[-+]?(\d++\.?\d*+|\.\d+)(e[-+]?\d+)?", re.I)
_NOT_FINITE = re.compile(r"[-+]?(nan|inf|infinity)", re.I)


def value(text: str, mark: str) -> float | None:
    """With `mark` as the decimal mark, or None if `text` is then no number."""
    if len(text) > 400:
        return None
    text = text.translate(_SPACES).strip()
    other = "," if mark == "." else "."
    if _GROUPED[mark].fullmatch(text):
        text = text.replace(other, "").replace(" ", "")
    if other in text or not _PLAIN.fullmatch(text := text.replace(mark, ".")):
        return None
    return float(text)


def either_value(text: str) -> float | None:
    found = value(text, ".")
    return value(text, ",") if found is None else found


def is_number(text: str) -> bool:
    """Whether it is meant as one. A bad weight must be refused, not taken for a header."""
    return either_value(text) is not None or bool(_NOT_FINITE.fullmatch(text))


def whole(text: str) -> int | None:
    """From 0 up. Numeric tools write 3 as 3.0 or 3.000e+00."""
    if text.isdecimal():
        return int(text) if len(text) < 100 else None
    found = value(text, ".")
    return int(found) if found is not None and found >= 0 and found.is_integer() else None


def weights(lines_by_text: dict[str, int], decimal: str | None, doubt_points: bool) -> list[float]:
    """One file has one decimal mark. With `doubt_points`, 1.234 could be a thousand and more."""
    texts = list(lines_by_text)
    marks = {"point": ".", "comma": ",", None: ".,"}[decimal]
    if "." in marks and not doubt_points and all(map(_PLAIN.fullmatch, texts)):
        readings = [list(map(float, texts))]
    else:
        readings = [[value(text, mark) for text in texts] for mark in marks]  # type: ignore[misc]
    whole_readings = [reading for reading in readings if None not in reading]

    def refuse(place: int, reason: str) -> InputError:
        text = texts[place]
        what = f"the weight “{text[:30]}” {reason}" if text else "the weight is missing"
        return InputError(f"Line {lines_by_text[text]}: {what}.")

    if not whole_readings:
        for place, found in enumerate(zip(*readings, strict=True)):
            if all(each is None for each in found):
                raise refuse(place, "is not a finite number")
        place = readings[0].index(None)  # type: ignore[arg-type]
        raise refuse(place, "has another decimal mark than other weights")
    for place, (first, last) in enumerate(zip(whole_readings[0], whole_readings[-1], strict=True)):
        if first != last:
            raise refuse(place, f"could be {first:g} or {last:g}. Set the decimal mark")
        if not math.isfinite(first):
            raise refuse(place, "is not a finite number")
    return whole_readings[0]
