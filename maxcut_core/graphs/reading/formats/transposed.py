"""An edge list in two or three long rows, as `savetxt` writes PyG's `edge_index`."""

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.numbers import whole
from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.tables.long_rows import AS_LONG_ROWS, TITLE, LongRows, long_rows
from maxcut_core.graphs.reading.tables.looks import looking_at_table, reading_table
from maxcut_core.graphs.reading.tables.numbered_header import counts_columns
from maxcut_core.graphs.reading.tables.table import Table

_FEWEST_EDGES = 6  # narrower rows may well be edges with further columns


@looking_at_table
def looks_like(table: Table) -> bool | Doubt:
    if (rows := long_rows(table)) is None:
        return False
    if rows.is_named:
        return True
    if not _is_plainly_a_graph(rows):
        return False
    if rows.weights and counts_columns(rows.sources.cells) and len(table.sample) == 3:
        question = f"Line {rows.sources.line} could be pandas' column names, or the edges' sources."
        headed = {f"{TITLE}, under a header": {"format": "transposed", "header": True}}
        return Doubt(question, {**AS_LONG_ROWS, **headed})
    return True


def _is_plainly_a_graph(rows: LongRows) -> bool:
    """Many edges, some of which meet, and no repeats, as a matrix's first rows would have."""
    pairs = list(zip(rows.sources.cells, rows.targets.cells, strict=True))
    labels = {label for pair in pairs for label in pair}
    loops = sum(u == v for u, v in pairs)
    are_distinct = 4 * (len(pairs) - len(set(pairs)) + loops) < len(pairs)
    return len(pairs) >= _FEWEST_EDGES and are_distinct and len(labels) < 2 * len(pairs)


@reading_table
def read(table: Table) -> Contents:
    if (rows := long_rows(table)) is None:
        raise InputError("It is not two equally long rows of vertices, and perhaps one of weights.")
    edges = table.new_edges()
    pairs = zip(rows.sources.cells, rows.targets.cells, strict=True)
    ends = edges.vertices.numbers([_label(cell) for pair in pairs for cell in pair])
    if rows.weights is None:
        edges.extend(ends, None)
        return edges.contents(sort_numbered=True).noting(Detail("all weights 1"))
    edges.extend(ends, rows.weights.cells, [rows.weights.line] * len(rows.weights.cells))
    return edges.contents(sort_numbered=True)


def _label(cell: str) -> str:
    """Numeric tools write 3 as 3.000e+00."""
    number = whole(cell) if "." in cell else None
    return cell if number is None else str(number)


FORMAT = Format(
    "transposed",
    TITLE,
    "a row of sources, a row of targets and perhaps a row of weights",
    looks_like,
    read,
    TABLE | GRAPH | {"header"},
)
