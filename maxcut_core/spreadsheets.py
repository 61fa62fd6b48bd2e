"""Tables for spreadsheets, in which users' text must not turn into a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?")


def guarded(text: str) -> str:
    """With the apostrophe that marks a cell as text, where it would otherwise be a formula.

    >>> guarded("=1+1"), guarded("-5"), unguarded(guarded("'=1"))
    ("'=1+1", '-5', "'=1")
    """
    return "'" + text if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text[:1] == "'" and guarded(text[1:]) == text else text


def csv_lines(rows: Iterable[Sequence[Any]]) -> str:
    """None is an empty cell."""
    text = io.StringIO()
    cells = ([guarded(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(cells)
    return text.getvalue()


def table_csv(rows: Iterable[Mapping[str, Any]]) -> str:
    """Rows with the same keys, under a header."""
    listed = list(rows)
    return csv_lines([list(listed[0]), *(list(row.values()) for row in listed)])


def frame_csv(frame: "pd.DataFrame") -> str:
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return csv_lines([list(frame.columns), *([without_point(c) for c in row] for row in cells)])


def without_point(value: Any) -> Any:
    """6555 for 6555.0; anything else as it is."""
    whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if whole else value
