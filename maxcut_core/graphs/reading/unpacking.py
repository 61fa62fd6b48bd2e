"""Get at what gzip files and workbooks hold, without letting them swell past the limit."""

import gzip
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_bytes, check_listed_edges
from maxcut_core.graphs.reading import names

_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (xls), or one with a password. Save it as xlsx or CSV",
    b"BZh9": "a bzip2 file. Unpack it, or use gzip",
    b"\xfd7zXZ": "an xz file. Unpack it, or use gzip",
    b"\x93NUMPY": "a NumPy file. Load it in Python and pass the array to load_graph",
}


def unzipped(data: bytes, details: list[str]) -> bytes:
    check_bytes(len(data))
    if data.startswith(b"\x1f\x8b"):
        try:
            with gzip.open(io.BytesIO(data)) as stream:  # measure first, and keep nothing
                while stream.read(2**20):
                    check_bytes(stream.tell(), "unpacks to")
            data = gzip.decompress(data)
        except (OSError, EOFError, zlib.error):
            raise InputError("The gzip file is damaged or cut short.") from None
        details.append("gzip")
    for start, what in _UNSUPPORTED.items():
        if data.startswith(start):
            raise InputError(f"This is {what}.")
    return data


def workbook_text(data: bytes, sheet: str | None, details: list[str]) -> str:
    """One sheet as tab-separated text, with a line for each row."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions
            check_bytes(sum(member.file_size for member in archive.infolist()), "unpacks to")
            if "xl/workbook.xml" not in archive.namelist():
                raise InputError("This is a zip archive, but not an xlsx workbook. Unpack it.")
            parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
            has_formulas = any(re.search(rb"<f[ >]", part) for part in parts)
            chosen = _chosen_sheet(_open(data, values=True), sheet)
            formulas = _open(data, values=False)[chosen.title] if has_formulas else None
            details.append(f"sheet {chosen.title}")
            return "\n".join(_lines(chosen, formulas))
    except InputError:
        raise
    except Exception:  # openpyxl has no error type of its own
        raise InputError("The workbook is damaged, or declares XML entities.") from None


def _open(data: bytes, values: bool) -> Any:
    import openpyxl  # slow to import; with defusedxml installed it refuses entities

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # the declared ones may be wrong or huge
    return book


def _chosen_sheet(book: Any, asked: str | None) -> Any:
    """The one that is named, or the only one that looks like edges."""
    tops = {
        sheet: [
            [str(value) for value in row if value is not None]
            for row in sheet.iter_rows(max_row=50, values_only=True)
        ]
        for sheet in book.worksheets
    }
    named = [sheet for sheet in tops if sheet.title.casefold() == (asked or "edges").casefold()]
    headed = [sheet for sheet, rows in tops.items() if any(map(names.end_columns, rows))]
    wide = [sheet for sheet, rows in tops.items() if any(len(row) > 1 for row in rows)]
    for candidates in [named] if asked else [named, headed, wide, list(tops)]:
        if len(candidates) == 1:
            return candidates[0]
    raise InputError(f"Name the sheet to read: {', '.join(sheet.title for sheet in tops)}.")


def _lines(sheet: Any, formulas: Any) -> Iterator[str]:
    """A workbook leaves out empty cells at a row's end, so rows are padded to the widest yet."""
    typed_rows = formulas.iter_rows(values_only=True) if formulas else None
    size = width = 0
    for count, row in enumerate(sheet.iter_rows()):
        typed, width = next(typed_rows) if typed_rows else [None] * len(row), max(width, len(row))
        line = "\t".join(map(_cell_text, row, typed)) + "\t" * (width - len(row))
        size += len(line)
        check_bytes(size, "unpacks to")
        check_listed_edges(count)
        yield line


def _cell_text(cell: Any, typed: Any) -> str:
    """As it shows. A formula that was never calculated stays as it was typed."""
    value = typed if cell.value is None else cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        padded = re.fullmatch("0+", cell.number_format or "") and isinstance(value, int)
        return repr(value).removesuffix(".0").zfill(len(cell.number_format) if padded else 0)
    text = str(value).strip()
    return text if text.startswith("# ") else '"' + text.replace('"', '""') + '"'
