"""Tables for spreadsheets, in which users' text must not turn into a formula."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from maxcut_core.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?")
_NEEDS_QUOTES = re.compile(r'[,;|"{\t\n\r]|^[\s#%/]|\s$')
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MOST_EXCEL_ROWS = 2**20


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
    return "".join(",".join(map(_csv_cell, row)) + "\n" for row in rows)


def _csv_cell(cell: Any) -> str:
    """Quoted more readily than the csv module would, so that readers cannot mistake a label."""
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    text = guarded(cell)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def table_bytes(rows: Sequence[Sequence[Any]], extension: str) -> bytes:
    """As "xlsx", or else as CSV, with the mark that tells Excel about UTF-8 where it matters."""
    if extension == "xlsx":
        return _workbook(rows)
    text = csv_lines(rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def refusal_of_xml(texts: Iterable[str]) -> str | None:
    unfit = next(filter(_NOT_IN_XML.search, texts), None)
    return unfit and f"The label {unfit[:30]!r} holds a control character. Use CSV."


def refusal_of_workbook(rows: int, texts: Iterable[str]) -> str | None:
    """Why Excel cannot hold this many rows under a header, or these texts, if it cannot."""
    if rows >= _MOST_EXCEL_ROWS:
        return f"Excel takes {_MOST_EXCEL_ROWS:,} rows and this has {rows:,}. Use CSV."
    return refusal_of_xml(texts)


def _workbook(rows: Sequence[Sequence[Any]]) -> bytes:
    from maxcut_core.text.workbook import workbook_bytes  # openpyxl is slow to import

    texts = (cell for row in rows for cell in row if isinstance(cell, str))
    if reason := refusal_of_workbook(len(rows) - 1, texts):
        raise InputError(reason)
    return workbook_bytes(rows)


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
