"""Rows of two vertices and perhaps a weight, in bulk wherever none needs a closer look."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.columns import choose_columns
from maxcut_core.graphs.reading.tables.records import as_text, nodes_among, read_records
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS
from maxcut_core.graphs.reading.values.matrices import asks_for_edges, layout_asked, real_numbers

AS_KEYS = {"edges with a multigraph's keys": {"columns": "1,2"}}
_AS_WEIGHTS = {"edges with weights": {"columns": "1,2,3"}}
_PLAIN_NUMBERS = {int, float, np.int64, np.int32, np.float64}
_PLAIN_LABELS = _PLAIN_NUMBERS | {str, tuple}
_FEW_WORDS = 2  # among numbers, they may be a remark or a total


def as_label(value: Any) -> str:
    """`as_text`, with a shortcut for the usual labels."""
    if type(value) is int:
        return str(value)
    return value if type(value) is str and value.isascii() else as_text(value)


def read_edge_rows(rows: Sequence[Sequence[Any]], source: Source) -> Contents:
    """Without a header."""
    check_listed_edges(len(rows))
    doubt_keys(rows, source.options)
    contents = read_many_records([], rows, source)
    return replace(contents, if_weightless=AS_KEYS) if len(rows[0]) == 3 else contents


def read_many_records(header: list[str], rows: Sequence[Any], source: Source) -> Contents:
    """As `read_records` does, but quicker."""
    contents = _in_bulk(header, rows, source) if len(rows) > SAMPLE_ROWS else None
    return contents or read_records(header, rows, source)


def doubt_keys(rows: Iterable[Any], options: ReadOptions) -> None:
    """In `list(multigraph.edges)`, the third number counts the edges between two vertices."""
    if not layout_asked(options) and not asks_for_edges(options) and _count_parallel_edges(rows):
        question = "The third numbers could be a multigraph's keys, and not weights."
        raise Doubt(question, {**AS_KEYS, **_AS_WEIGHTS})


def _count_parallel_edges(rows: Iterable[Any]) -> bool:
    """A directed multigraph counts each direction by itself."""
    seen: Counter[tuple[str, str]] = Counter()
    has_parallel = False
    for row in rows:
        if not isinstance(row, tuple | list) or len(row) != 3 or type(row[2]) is not int:
            return False
        u, v, key = str(row[0]), str(row[1]), row[2]
        if key not in (seen[u, v], seen[u, v] + seen[v, u]):
            return False
        seen[u, v] += 1
        has_parallel = has_parallel or key > 0
    return has_parallel


def _in_bulk(header: list[str], rows: Sequence[Any], source: Source) -> Contents | None:
    """The first rows settle the columns and the remarks. None if any row is out of the ordinary."""
    if set(map(len, rows)) not in ({2}, {3}):
        return None
    sample = rows[:SAMPLE_ROWS]
    columns = choose_columns([list(map(as_text, row)) for row in sample], header, source.options)
    if sorted(columns.places) != list(range(len(rows[0]))):
        return None
    ends = [row[place] for row in rows for place in columns.ends]
    weights = None if columns.weight is None else [row[columns.weight] for row in rows]
    contents = plain_edges(ends, weights, source)
    if contents is None or _has_odd_words(contents):
        return None
    first = read_records(header, sample, source, columns)
    return replace(contents, remarks=first.remarks, if_weightless=first.if_weightless)


def _has_odd_words(contents: Contents) -> bool:
    words = sum(not label.isdecimal() for label in contents.labels)
    loops = contents.ends[contents.ends[:, 0] == contents.ends[:, 1], 0]
    return 0 < words <= _FEW_WORDS or any(names.is_total(contents.labels[at]) for at in loops)


def plain_edges(ends: list[Any], weights: list[Any] | None, source: Source) -> Contents | None:
    """`ends` has two for each edge. None if any needs a closer look."""
    edges = Edges(source.progress)
    if not add_plain(ends, weights, edges):
        return None
    nodes = {} if source.is_file else own_nodes(ends, edges.vertices)
    return edges.contents(nodes=nodes, sort_numbered=True)


def add_plain(ends: list[Any], weights: list[Any] | None, edges: Edges) -> bool:
    """False, with nothing added, unless all ends are labels and all weights finite numbers."""
    if not set(map(type, ends)) <= _PLAIN_LABELS:
        return False
    if not set(map(type, weights or ())) <= _PLAIN_NUMBERS:
        return False
    values = None if weights is None else real_numbers(weights)
    try:
        distinct = list(dict.fromkeys(ends))
    except TypeError:  # a list inside a tuple
        return False
    labels = list(map(as_label, distinct))
    if not all(labels) or (values is not None and not np.isfinite(values).all()):
        return False
    edges.progress(f"Reading: {len(ends) // 2:,} edges")
    numbers = dict(zip(distinct, edges.vertices.numbers(labels).tolist(), strict=True))
    edges.extend(np.fromiter(map(numbers.__getitem__, ends), np.int64, len(ends)), values)
    return True


def own_nodes(named: list[Any], vertices: Vertices) -> dict[int, Hashable]:
    """Which of the caller's objects each vertex stands for."""
    kinds = set(map(type, named))
    if kinds == {str}:
        return {vertices[node]: node for node in dict.fromkeys(named) if node in vertices}
    if kinds == {int}:
        return {vertices[str(node)]: node for node in dict.fromkeys(named)}
    return nodes_among(named, vertices)
