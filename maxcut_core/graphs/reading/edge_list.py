"""Edge lists: find the header and the columns, then read a row per edge."""

import ast
import re
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.table import Row, Table
from maxcut_core.text.formatting import counted

_ARROWS = {"-", "--", "->", "<->", "–", "—", "→", "↔", "=>"}
_MOST_TITLES = 20
_NAME_THEM = "Name the columns, as in 1,2,3 or source,target,weight."


class Columns(NamedTuple):
    source: int
    target: int
    weight: int | None = None


def read_edge_list(table: Table, options: ReadOptions, edges: Edges) -> None:
    start, header = _find_header(table, options)
    body = [row.filled for row in table.sample[start:]]
    if not body:
        raise InputError("The file has a header but no edges.")
    if options.columns:
        columns = _named_columns(options.column_names, header)
    else:
        columns = _guessed_columns(body, header, edges)
    shown = [
        header[i] if i < len(header) and header[i] else str(i + 1) for i in columns if i is not None
    ]
    edges.details.append(f"columns {', '.join(shown)}{', no header' * (not header)}")
    if columns.weight is None:
        edges.details.append("all weights 1")
    widest = max(len(header), _usual_width(body)) if not options.columns else None
    _read_rows(table, start, header, columns, widest, edges)
    ends = edges.ends()
    lone_pair = len(ends) > 2 and not header and ends[1:].min() > 1 and options.header is None
    if lone_pair and not any(map(is_number, body[0])):
        edges.warnings.append(
            f"Line {table.sample[start].line} was read as an edge, though its labels occur nowhere "
            "else. If it is a header, say so."
        )


def _read_rows(
    table: Table, start: int, header: list[str], columns: Columns, widest: int | None, edges: Edges
) -> None:
    source, target, weight = columns
    needed, alone = max(source, target) + 1, 0
    edges.sort_numbered = True
    for row in table.rows(start):
        line, cells = row
        if len(cells) < needed:
            raise InputError(f"Line {line} does not name two vertices: “{' '.join(cells)[:40]}”.")
        if widest and len(cells) > widest and len(row.filled) > widest:
            raise InputError(f"Line {line} has {len(row.filled)} cells, and others have {widest}.")
        first, second = cells[source], cells[target]
        text = "1" if weight is None else cells[weight] if weight < len(cells) else ""
        if header and cells[: len(header)] == header and (weight is not None or len(header) > 2):
            continue  # files that were joined
        if first and second:
            text = _weight_attribute(text, line) if text[:1] == "{" else text
            edges.add(edges.cell_vertex(first), edges.cell_vertex(second), text, line)
        elif first and header and (weight is None or not text):
            edges.cell_vertex(first)
            alone += 1
        else:
            raise InputError(f"Line {line} lacks a vertex.")
    if alone:
        edges.details.append(f"{counted(alone, 'row')} with a vertex alone")


def _weight_attribute(text: str, line: int) -> str:
    """From the attributes as NetworkX prints them."""
    try:
        attributes = ast.literal_eval(re.sub(r"np\.\w+\(([^()]*)\)", r"\1", text[:2000]))
        key = names.weight_key(attributes)
    except (ValueError, SyntaxError, TypeError, AttributeError, RecursionError, MemoryError):
        raise InputError(f"Line {line}: cannot read the attributes {text[:40]}.") from None
    return "1" if key is None else str(attributes[key])


def _usual_width(body: list[list[str]]) -> int:
    widths = [len(cells) for cells in body if len(cells) > 1] or [1]
    return max(set(widths), key=lambda width: (widths.count(width), width))


def _find_header(table: Table, options: ReadOptions) -> tuple[int, list[str]]:
    """The place of the first edge among the rows, and the column names if there are any."""
    rows = table.sample
    if options.header is False:
        return 0, []
    for place, row in enumerate(rows[:_MOST_TITLES]):
        if _names_columns(row, rows[place + 1 :], options):
            table.note_titles(place)
            return place + 1, row.filled
        if sum(map(is_number, row.cells)) > 1:
            break
    start = 0
    while start < min(len(rows) - 1, _MOST_TITLES) and _stands_apart(
        rows[start], rows[start + 1 :]
    ):
        start += 1
    width = _usual_width([row.filled for row in rows[start:]])
    if start and len(rows[start - 1].filled) == width:
        table.note_titles(start - 1)
        return start, rows[start - 1].filled
    table.note_titles(start)
    if options.header:
        return start + 1, rows[start].filled
    comment = table.last_comment
    if comment and len(comment.filled) == width and _names_columns(comment, rows, options):
        return start, comment.filled
    return start, []


def _names_columns(row: Row, later: list[Row], options: ReadOptions) -> bool:
    if any(map(is_number, row.cells)):
        return False
    asked = {name.casefold() for name in options.column_names if not name.isdecimal()}
    if asked and asked <= {cell.casefold() for cell in row.cells}:
        return True
    ends = names.end_columns(row.cells)
    if ends is None:
        return False
    # u and v may well be vertices.
    recur = any(row.cells[end] in other.cells for other in later for end in ends)
    return (
        not recur
        or names.weight_key(row.cells) is not None
        or min(len(row.cells[e]) for e in ends) > 1
    )


def _stands_apart(row: Row, later: list[Row]) -> bool:
    """Whether a leading row is a title or a header, rather than an edge."""
    cells, typical = row.filled, [other.filled for other in later[len(later) // 2 :]]
    if len([cell for cell in cells if cell]) == 1:
        return True
    if any(cell in other.cells[:2] for other in later for cell in cells[:2]):
        return False
    width = _usual_width(typical)
    numeric = [i for i in range(width) if all(is_number(c[i]) for c in typical if len(c) == width)]
    if is_number(cells[0]) or not numeric:
        return False
    if len(cells) != width:
        return not is_number(cells[1]) or 0 in numeric
    return not any(map(is_number, cells))


def _named_columns(asked: list[str], header: list[str]) -> Columns:
    folded, places = [name.casefold() for name in header], []
    for name in asked:
        if name.casefold() in folded:
            places.append(folded.index(name.casefold()))
        elif place := whole(name):
            places.append(place - 1)
        else:
            known = (
                f"The columns are: {', '.join(header)[:200]}." if header else "It has no header."
            )
            raise InputError(f"The file has no column “{name[:40]}”. {known}")
    if len(places) not in (2, 3) or len(set(places)) < len(places):
        raise InputError(f"Two or three different columns are needed. {_NAME_THEM}")
    return Columns(*places)


def _guessed_columns(body: list[list[str]], header: list[str], edges: Edges) -> Columns:
    width = len(header) or _usual_width(body)
    if width < 2:
        raise InputError(
            f"No line names two vertices: the first is “{body[0][0][:40]}”. Separate cells with "
            "spaces, tabs, commas or semicolons."
        )
    values = [
        [cells[i] for cells in body if i < len(cells) and cells[i]] for i in range(min(width, 200))
    ]
    used = [i for i, found in enumerate(values) if found and not _ARROWS.issuperset(found)]
    used = used if len(used) > 1 else list(range(len(values)))
    numeric = [i for i in used if values[i] and all(is_number(v) or v[0] == "{" for v in values[i])]
    ends, weight = names.end_columns(header), None
    if (key := names.weight_key(header)) is not None and header.index(key) not in (ends or ()):
        weight = header.index(key) if header.index(key) in used else None
        used = [i for i in used if i != header.index(key)]
    if header:
        used = [i for i in used if i in (ends or ()) or not names.is_bookkeeping(header[i])]
    if ends is None:
        if len(used) == 3 and weight is None and numeric == used[:1]:
            weight = used.pop(0)
        if len(used) < 2 or len(used) > 2 + (weight is None):
            raise InputError(
                f"It is not clear which of the {width} columns hold the edges. {_NAME_THEM}"
            )
        ends = used[0], used[1]
    others = [i for i in used if i not in ends and (i in numeric or not header)]
    if weight is None and len(others) > 1:
        raise InputError(f"Several columns could be the weight. {_NAME_THEM}")
    if weight is None and others:
        weight = others[0]
        if header:
            edges.warnings.append(f"The column “{header[weight][:40]}” was taken as the weight.")
    fractional = [
        i for i in ends if i in numeric and any(re.search(r"[.,]\d*[1-9]$", v) for v in values[i])
    ]
    if fractional and not names.end_columns(header):
        raise InputError(f"Column {fractional[0] + 1} holds fractions, not labels. {_NAME_THEM}")
    return Columns(*ends, weight)
