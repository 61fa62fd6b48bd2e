"""One sheet of an xlsx workbook, as text that the readers of tables can take."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_swelling
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.contents import Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.source.content import PIECE_BYTES, Content, Text
from maxcut_core.graphs.reading.source.side_tables import TOP_ROWS, Rows, unused_tables
from maxcut_core.graphs.reading.source.unpacking import checked_zip, damage_as
from maxcut_core.runtime.progress import Progress


def workbook_text(
    content: Content, sheet: str | None, progress: Progress
) -> tuple[Text, tuple[Remark, ...]]:
    """Tab-separated, with a line for each row. Text cells are quoted, and number cells are not."""
    written = io.BytesIO()
    with damage_as("workbook is damaged, or declares XML entities"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions
        archive = checked_zip(content)
        check_swelling(content.packed_size, sum(part.file_size for part in archive.infolist()))
        tops = {each: _top(each) for each in _open(content, values=True).worksheets}
        chosen = _chosen_sheet(tops, sheet)
        formulas = _open(content, values=False)[chosen.title] if _has_formulas(archive) else None
        for count, line in enumerate(_lines(chosen, formulas)):
            written.write(line.encode() + b"\n")
            if not count % 256:
                progress(f"Reading the workbook: row {count + 1:,}")
                check_swelling(content.packed_size, written.tell())
                check_listed_edges(count)
    text = Text(Content.of(written.getvalue()), "UTF-8", progress)
    others = {each.title: rows for each, rows in tops.items() if each is not chosen}
    unused = unused_tables("sheet", others, was_chosen=bool(sheet))
    return text, (Detail(f"sheet {chosen.title}"), *unused)


def _has_formulas(archive: zipfile.ZipFile) -> bool:
    for name in archive.namelist():
        if "worksheets/" in name:
            with archive.open(name) as part:
                piece = b""
                while more := part.read(PIECE_BYTES):
                    if re.search(rb"<f[ >]", piece := piece[-2:] + more):
                        return True
    return False


def _open(content: Content, values: bool) -> Any:
    import openpyxl  # slow to import; with defusedxml installed it refuses entities

    book = openpyxl.load_workbook(content.open(), read_only=True, data_only=values)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # the declared ones may be wrong or huge
    return book


def _top(sheet: Any) -> Rows:
    rows = sheet.iter_rows(max_row=TOP_ROWS, values_only=True)
    return [["" if value is None else str(value) for value in row] for row in rows]


def _chosen_sheet(tops: dict[Any, Rows], asked: str | None) -> Any:
    """The one that is named, or the only one that looks like edges."""
    tops = {sheet: [list(filter(None, row)) for row in rows] for sheet, rows in tops.items()}
    named = [sheet for sheet in tops if sheet.title.casefold() == (asked or "edges").casefold()]
    headed = [sheet for sheet, rows in tops.items() if any(map(names.end_columns, rows))]
    wide = [sheet for sheet, rows in tops.items() if any(len(row) > 1 for row in rows)]
    for candidates in [named] if asked else [named, headed, wide, list(tops)]:
        if len(candidates) == 1:
            return candidates[0]
    choices = {f"sheet “{sheet.title}”": {"sheet": sheet.title} for sheet in wide}
    question = f"Name the sheet to read: {', '.join(sheet.title for sheet in tops)}."
    raise InputError(question) if asked else Doubt(question, choices)


def _lines(sheet: Any, formulas: Any) -> Iterator[str]:
    """A workbook leaves out empty cells at a row's end, so rows are padded to the widest yet."""
    typed_rows = formulas.iter_rows(values_only=True) if formulas else None
    width = 0
    for row in sheet.iter_rows():
        typed, width = next(typed_rows) if typed_rows else [None] * len(row), max(width, len(row))
        cells = list(map(_cell_text, row, typed))
        filled = [cell for cell, text in zip(row, cells, strict=True) if text]
        if not filled:
            yield ""
        elif _is_comment(filled):
            yield "# " + " ".join(" ".join(str(cell.value) for cell in filled)[2:].split())
        else:
            yield "\t".join(cells) + "\t" * (width - len(row))


def _is_comment(filled: list[Any]) -> bool:
    """Beside other cells, "# 1" is a label."""
    marked = str(filled[0].value).lstrip().startswith("# ")
    return marked and len(filled) == 1 and not filled[0].style_array.quotePrefix


def _cell_text(cell: Any, typed: Any) -> str:
    """As it shows. A formula that was never calculated stays as it was typed."""
    value = typed if cell.value is None else cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        padded = re.fullmatch("0+", cell.number_format or "") and isinstance(value, int)
        return repr(value).removesuffix(".0").zfill(len(cell.number_format) if padded else 0)
    text = str(value)
    if text != text.strip() and not cell.style_array.quotePrefix:  # else the spaces are meant
        text = text.strip()
    return '"' + text.replace('"', '""') + '"'
