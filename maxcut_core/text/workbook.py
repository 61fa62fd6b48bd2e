"""An Excel workbook, made in memory.

openpyxl builds each sheet in a temporary file, which fails on a full disk even when the workbook
is bound for another. It has no setting for that, so we hand the sheet its private `_writer`.
"""

import io
from collections.abc import Iterable, Sequence
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter


class _SheetWriter(WorksheetWriter):
    def cleanup(self) -> None:
        """There is no temporary file to remove."""


class _Archive(ZipFile):
    def write(self, *_: Any, **__: Any) -> None:
        """Asked to copy the sheet's temporary file in. The sheet is here already."""


def workbook_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    book, file = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    with _Archive(file, "w", ZIP_DEFLATED) as archive:
        with archive.open("xl/worksheets/sheet1.xml", "w") as part:
            sheet._writer = _SheetWriter(sheet, part)
            sheet._writer.write_top()
            try:
                for row in rows:
                    sheet.append([None if value is None else _cell(sheet, value) for value in row])
            finally:
                sheet.close()
        ExcelWriter(book, archive).save()
    return file.getvalue()


def _cell(sheet: Any, value: Any) -> Any:
    # Given as text, a number keeps its last digit, and a label cannot become a formula.
    cell = WriteOnlyCell(sheet, str(value))
    cell.data_type = "s" if isinstance(value, str) else "n"
    if isinstance(value, str) and (value != value.strip() or value.startswith("#")):
        cell.quotePrefix = True  # Excel's mark for "exactly this text", which our reader heeds
    return cell
