"""A matrix's labels above and beside it, where they differ and yet may mean the same vertices."""

import re

_COUNTED = re.compile(r"(|V|X|Var|Column ?|col_?|row_?)([01])", re.I)


def counting_prefix(labels: list[str]) -> str | None:
    """What stands before the numbers, if they only count: "V" for R's V1, V2, …"""
    if not (first := _COUNTED.fullmatch(labels[0])):
        return None
    numbers = range(int(first[2]), int(first[2]) + len(labels))
    return first[1] if labels == [f"{first[1]}{number}" for number in numbers] else None


def are_alike(above: str, beside: str) -> bool:
    """But for case and punctuation. R puts X before a digit, and dots for spaces."""
    return _letters(above) in (_letters(beside), "x" + _letters(beside))


def differ_in_case(above: str, beside: str) -> bool:
    return above != beside and above.casefold() == beside.casefold()


def _letters(label: str) -> str:
    return re.sub(r"[\W_]", "", label.casefold())


def difference(header: list[str], down: list[str]) -> str:
    """A sentence that names one pair."""
    said = "The matrix's row labels are not the same as its column labels"
    above = next((label for label in header if label not in down), None)
    strangers = [label for label in down if label not in header]
    if above is None or not strangers:
        return f"{said}."
    beside = next((label for label in strangers if are_alike(above, label)), strangers[0])
    return f"{said}: “{above[:30]}” stands above it, and “{beside[:30]}” beside it."
