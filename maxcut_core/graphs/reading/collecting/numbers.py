"""Numbers as spreadsheets and people write them."""

import re

_SPACES = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "’": " ", "'": " "})
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{group} ]\d{{3}})+(\{mark}\d*)?")
    for mark, group in ((".", ","), (",", "."))
}
_PLAIN = re.compile(r"[-+]?(\d++\.?\d*+|\.\d+)(e[-+]?\d+)?", re.I)
_DIGIT = re.compile(r"\d")
_LONGEST = 400
_NOT_FINITE = re.compile(r"[-+]?(nan|inf|infinity)", re.I)


def value(text: str, mark: str) -> float | None:
    """With `mark` as the decimal mark, or None if `text` is then no number."""
    if len(text) > _LONGEST:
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
    if not _DIGIT.search(text):
        return bool(_NOT_FINITE.fullmatch(text))
    return (text.isdecimal() and len(text) <= _LONGEST) or either_value(text) is not None


def whole(text: str) -> int | None:
    """From 0 up. Numeric tools write 3 as 3.0 or 3.000e+00."""
    if text.isdecimal():
        return int(text) if len(text) < 100 else None
    found = value(text, ".")
    return int(found) if found is not None and found >= 0 and found.is_integer() else None
