"""Pauli strings with a line for each: as a printed sum, or as a table beside their coefficients."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.constants import lines_of_constants
from maxcut_core.graphs.reading.tables.table import table_of

_LABEL = re.compile("[IXYZ]{2,}")
_SUMMAND = re.compile(r"\s*(?:\+\s*)?(\(?[-+]?\s*[\d.][\d.e+-]*j?\)?)\s*\*\s*([IXYZ]+)\s*")
_COMPLEX = re.compile(r"\(?[-+\d.e ]+j\)?")
_FIRST_CHARACTERS, _MOST_TITLES = 2000, 5


def has_pauli_rows(source: Source) -> bool:
    """Unlike edges between vertices that are called II and IX, or XY and ZZ."""
    if not any("Z" in label for label in _LABEL.findall(source.head[:_FIRST_CHARACTERS])):
        return False
    if _is_sum(source):
        return True
    rows = [row.filled for row in _without_titles(table_of(source).sample)]
    fitting = [cells for cells in rows if _is_term(cells)]
    return len(fitting) > len(rows) / 2 and any("Z" in "".join(cells[:2]) for cells in fitting)


def pauli_rows(source: Source) -> list[tuple[str, complex]]:
    """Each label with its coefficient."""
    constants = lines_of_constants(source)
    if _is_sum(source):
        rows = [_summand(*line) for line in source.text.lines() if not line[1].startswith("#")]
    else:
        rows = _without_titles(list(table_of(source).rows()))
    rows = [_label_first(row) for row in rows if row.line not in constants]
    real = [row for row in rows if not _COMPLEX.fullmatch(row.cells[1])]
    weights = Weights(source.options.decimal)
    if real:
        weights.add_texts([row.cells[1] for row in real], [row.line for row in real])
    values = dict(zip((row.line for row in real), weights.values().tolist(), strict=True))
    return [(r.cells[0], values[r.line] if r.line in values else _complex(r)) for r in rows]


def _is_sum(source: Source) -> bool:
    return any(map(_SUMMAND.fullmatch, source.head.split("\n", _MOST_TITLES)[:_MOST_TITLES]))


def _summand(number: int, line: str) -> Row:
    found = _SUMMAND.fullmatch(line)
    return Row(number, [found[2], found[1].replace(" ", "")] if found else [line])


def _is_term(cells: list[str]) -> bool:
    labels = [cell for cell in cells[:2] if _LABEL.fullmatch(cell)]
    numbers = [cell for cell in cells[:2] if is_number(cell) or _COMPLEX.fullmatch(cell)]
    return len(labels) == len(numbers) == 1


def _without_titles(rows: list[Row]) -> list[Row]:
    """A row with a coefficient is no title, whatever its label."""
    for start, row in enumerate(rows[: _MOST_TITLES + 1]):
        if any(_LABEL.fullmatch(cell) or is_number(cell) for cell in row.cells[:2]):
            return rows[start:]
    return rows


def _label_first(row: Row) -> Row:
    cells = row.filled if row.cells[0].isalpha() else row.filled[::-1]
    if len(cells) != 2 or not re.fullmatch("[IXYZ]+", cells[0]):
        shown = " ".join(row.filled)[:40]
        raise InputError(f"Line {row.line} is not a Pauli string and a coefficient: “{shown}”.")
    return Row(row.line, cells)


def _complex(row: Row) -> complex:
    try:
        return complex(row.cells[1].replace(" ", ""))
    except ValueError:
        raise InputError(f"Line {row.line}: “{row.cells[1][:30]}” is no number.") from None
