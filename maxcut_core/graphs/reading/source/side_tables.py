"""What a workbook's other sheets and an archive's side files hold, judged by their first rows."""

import re
from collections.abc import Iterator, Mapping

from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.unused import Holds, Unused

Rows = list[list[str]]

TOP_ROWS = 50
_SEPARATOR = re.compile(r"[\t,;|]")
_LONGEST_LINE = 2000


def top_of_text(start: bytes) -> Rows:
    """The first rows of a text file, roughly split, without comments."""
    encoding = "utf-16" if start.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    lines = [line[:_LONGEST_LINE] for line in start.decode(encoding, "replace").splitlines()]
    lines = [line for line in lines if line.strip() and line[0] not in "%#"][:TOP_ROWS]
    rows = (_SEPARATOR.split(line) if _SEPARATOR.search(line) else line.split() for line in lines)
    return [[cell.strip(' "') for cell in row] for row in rows]


def unused_tables(kind: str, tops: Mapping[str, Rows], was_chosen: bool) -> list[Unused]:
    """If the graph `was_chosen` by name, the user has passed the other graphs over."""
    found: list[Unused] = []
    for name, top in tops.items():
        rows = [row for row in top if any(row)]
        if not _is_graph(rows):
            found += _columns(kind, name, rows, is_whole=len(top) < TOP_ROWS)
            found += _named_numbers(kind, name, rows)
        elif not was_chosen:
            found.append(Unused(kind, name, Holds.GRAPH))
    return found


def _is_graph(rows: Rows) -> bool:
    """Columns that are named as ends, a square of numbers, or pairs that share their labels."""
    rows = [list(filter(None, row)) for row in rows]
    if any(map(names.end_columns, (row for row in rows[:5] if len(row) < 20))):
        return True
    if len(rows) < 2 or names.other_table(rows[0]) or _is_of_vertices(rows[0]):
        return False
    numbers = [sum(map(is_number, row)) for row in rows[1:]]
    if len(numbers) > 1 and min(numbers) >= max(len(numbers), 3):
        return True
    pairs = [row[:2] for row in rows if len(row) in (2, 3) and row[0] != row[1]]
    shared = {first for first, _ in pairs} & {second for _, second in pairs}
    return bool(shared) and len(pairs) >= len(rows) - 1


def _is_of_vertices(header: list[str]) -> bool:
    return bool(header) and names.is_vertex(header[0])


def _columns(kind: str, name: str, rows: Rows, is_whole: bool) -> Iterator[Unused]:
    """Those of numbers. A first column beside others names the rows."""
    if len(rows) == 1:
        rows = [[cell] for cell in rows[0] if cell]
    has_header = bool(rows) and not any(map(is_number, rows[0]))
    header, body = (rows[0], rows[1:]) if has_header else ([], rows)
    width = max(map(len, body), default=0)
    for place in range(1 if width > 1 else 0, width):
        cells = [row[place] for row in body if place < len(row) and row[place]]
        if not cells or not all(map(is_number, cells)):
            continue
        title = "".join(header[place : place + 1])
        called = f"{name}.{title}" if title else name
        if is_whole and not _is_of_vertices(header):
            yield Unused(kind, called, Holds.NUMBERS, len(body))
        else:
            yield Unused(kind, called, Holds.VERTEX_NUMBERS)


def _named_numbers(kind: str, name: str, rows: Rows) -> Iterator[Unused]:
    """Such as a row "offset, 12"."""
    leftovers = Leftovers()
    for row in rows:
        leftovers.add_comment(" ".join(filter(None, row)).replace('"', "").strip("{} "))
    for each in leftovers:
        yield Unused(kind, f"{name}.{each.name}", each.holds, each.length, each.value)
