"""Whether rows that no header vouches for look like edges, or like some other table."""

import re

import numpy as np

from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables.columns import (
    Body,
    Columns,
    column_choices,
    column_title,
    is_serial,
)

# Unmatched brackets and quotes, and punctuation that belongs to some syntax.
_SYNTAX = re.compile(
    r"""^[^(]*\)|\([^)]*$|^[^\[]*\]|\[[^\]]*$|^[^{]*\}|\{[^}]*$|^"[^"]*$|^'[^']*',?$"""
    r"""|\w[,;:]$|^:?=$|^<[^>]*$|^[-\w]+=\S|^\d+:[-\d.]+$""",
)
_SIDE_NAMES = [
    {"a", "b"},
    {"0", "1"},
    {"1", "-1"},
    {"+1", "-1"},
    {"+", "-"},
    {"true", "false"},
    {"left", "right"},
    {"l", "r"},
    {"s", "t"},
]
_FEWEST_RECORDS = 3
_WORDY = 2.5  # words in a cell, on average


def refuse_other_table(header: list[str], body: Body) -> None:
    """Raise if the header is that of a partition, a table of vertices or a table of results."""
    first = next((place for place, name in enumerate(header) if name), 0)
    firsts = {cells[first] for cells in body if first < len(cells)}
    if what := names.other_table(header, unique_firsts=len(firsts) == len(body)):
        raise Doubt(f"This is {what}, and not a graph.", AS_EDGES)


def check_plausible(body: Body, header: list[str], columns: Columns, titles: int) -> None:
    """Raise a doubt unless the cells look like labels and weights."""
    if titles > len(body) and not header and not any(map(is_number, body[0])):
        raise Doubt("This seems to be prose: most lines are not edges.", AS_EDGES)
    rows = [cells for cells in body if len(cells) > max(columns.ends)]
    firsts, seconds = ([cells[place] for cells in rows] for place in columns.ends)
    if reason := _syntax(firsts, seconds) or _records(firsts, seconds, columns):
        raise Doubt(reason, AS_EDGES)
    if (
        columns.places != (0, 1, 2)
        or header
        or not all(len(c) == 3 and c[2].isdecimal() for c in rows)
    ):
        return
    marked = set(firsts) == {"e"} and all(map(str.isdecimal, seconds))
    if marked or (is_serial(firsts) and _is_simple(rows, 1) and not _is_simple(rows, 0)):
        choices = {**column_choices([], (1, 2)), **AS_EDGES}
        raise Doubt("Column 1 could count or mark the rows, or hold vertices.", choices)


def doubt_keys(
    contents: Contents, header: list[str], columns: Columns, options: ReadOptions
) -> None:
    """Raise a doubt if the weights count 0, 1, … among parallel edges, as keys do."""
    weights = contents.weights
    if options.columns or options.weight or names.weight_key(header):
        return
    if not weights.any() or weights[0]:  # all 0 is asked about in any format
        return
    pairs = np.sort(contents.ends, axis=1) @ (contents.n, 1)
    order = np.argsort(pairs, kind="stable")
    earlier = np.arange(len(pairs)) - np.searchsorted(pairs[order], pairs[order])
    if np.array_equal(weights[order], earlier):
        question = (
            f"Column {column_title(columns.places[2], header)} counts 0, 1, … among parallel "
            "edges, so it could hold a multigraph's keys and not weights."
        )
        raise Doubt(question, column_choices(header, columns.ends, columns.places))


def _syntax(firsts: list[str], seconds: list[str]) -> str | None:
    """An odd label that is met at both ends of edges is a label all the same."""
    linked, cells = set(firsts) & set(seconds), firsts + seconds
    if len(set(cells)) == len(cells) and len(" ".join(cells).split()) >= _WORDY * len(cells):
        return "This seems to be prose, and not an edge list: no label occurs twice."
    odd = [cell for cell in cells if _SYNTAX.search(cell[:200]) and len(cell) <= 200]
    if not odd or linked.intersection(odd) or (linked and 4 * len(odd) < len(firsts)):
        return None
    return (
        f"This seems to be code or markup and not an edge list: “{odd[0][:40]}” is an odd name for "
        "a vertex. Save the graph with two labels and a weight on each line."
    )


def _records(firsts: list[str], seconds: list[str], at: Columns) -> str | None:
    """In a table of vertices each is named once, and the next column holds something else."""
    if len(set(firsts)) < len(firsts) or len(firsts) < _FEWEST_RECORDS:
        return None
    apart = not set(firsts) & set(seconds)
    looped = any(u == v for u, v in zip(firsts, seconds, strict=True))
    if (
        {cell.casefold() for cell in seconds} in _SIDE_NAMES
        and at.weight is None
        and (apart or looped)
    ):
        return "This seems to be a partition, which gives each vertex a side, and not a graph."
    if all(map(is_number, seconds)) and not any(map(is_number, firsts)):
        return (
            f"This seems to be a table with a number for each name, such as {seconds[0][:20]} for "
            f"“{firsts[0][:30]}”, and not an edge list."
        )
    return None


def _is_simple(rows: Body, first: int) -> bool:
    """Whether this column and the next make a graph without loops or repeated edges."""
    pairs = {frozenset(cells[first : first + 2]) for cells in rows}
    return len(pairs) == len(rows) and all(len(pair) == 2 for pair in pairs)
