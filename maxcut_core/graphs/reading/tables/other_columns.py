"""What the columns of an edge list hold that are neither its ends nor its weights."""

import re
from collections.abc import Iterable, Iterator

from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.tables import bulk
from maxcut_core.graphs.reading.tables.cells import MISSING, Row
from maxcut_core.graphs.reading.tables.columns import Body, Columns, is_serial
from maxcut_core.graphs.reading.tables.header import MOST_COLUMNS, usual_width
from maxcut_core.graphs.reading.unused import Holds, Unused

# Seconds or finer since 1970, for the years 1973 to 2036; or a date run together.
_MOMENT = re.compile(r"([1-9]\d{8}|(1\d|20)\d{8}(\d{3}){0,3})(\.\d+)?|(19|20)\d\d[01]\d[0-3]\d")


class OtherColumns:
    """Judges each by its first values. One that starts empty is watched until it has some."""

    def __init__(self, body: Body, header: list[str], columns: Columns) -> None:
        self._header, self._values = header, dict[int, list[str]]()
        for place in range(min(max(len(header), usual_width(body)), MOST_COLUMNS)):
            if place not in (*columns.places, columns.passed_over):
                self._values[place] = _given(row[place] for row in body if place < len(row))
        self._empty = [place for place, values in self._values.items() if not values]

    def watching(self, rows: Iterable[Row]) -> Iterable[Row]:
        return map(self._watch_row, rows) if self._empty else rows

    def _watch_row(self, row: Row) -> Row:
        for place in self._empty:
            if place < len(row.cells) and row.cells[place] not in MISSING:
                self._found(place, [row.cells[place]])
        return row

    def watch_columns(self, columns: list[bulk.Column]) -> None:
        for place in self._empty:
            if place < len(columns) and bulk.first_bytes(columns[place]).any():
                self._found(place, _given(bulk.texts(columns[place])))

    def _found(self, place: int, values: list[str]) -> None:
        self._values[place] = values
        self._empty = [each for each in self._empty if not self._values[each]]

    def unused(self) -> Iterator[Unused]:
        for place, values in self._values.items():
            if values:
                name = self._header[place] if place < len(self._header) else str(place + 1)
                holds = Holds.EDGE_NUMBERS if _are_amounts(values) else Holds.TEXT
                yield Unused("column", name, holds, options={"weight": name})


def _given(cells: Iterable[str]) -> list[str]:
    return [cell for cell in cells if cell not in MISSING]


def _are_amounts(values: list[str]) -> bool:
    """Row numbers and timestamps are names, though they are written in digits."""
    if is_serial(values) or all(map(_MOMENT.fullmatch, values)):
        return False
    numbers = sum(is_number(value) or value[0] == "{" for value in values)
    return 2 * numbers >= len(values)
