"""Each vertex's neighbours: in a dictionary by vertex, or in a list by place."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, as_formats
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS
from maxcut_core.graphs.reading.values.edge_lists import as_label
from maxcut_core.graphs.reading.values.links import (
    Link,
    as_attributes,
    read_links,
    unknown_shape,
)
from maxcut_core.graphs.reading.values.matrices import asks_for_edges, layout_asked

AS_NEIGHBOURS = as_formats(adjlist="an adjacency list")
_NEIGHBOUR_KEYS = ("id", "to", "target", "node", "vertex", "neighbor", "neighbour", "v")
_PAIR = tuple | list
_SURELY_NO_CHANCE = 6  # so many triples do not confirm each other by chance


def neighbour_links(value: Mapping) -> list[Link]:
    """Each vertex has a list of neighbours, or of pairs with a weight, or weights by neighbour."""
    known = set(map(as_label, value))
    links: list[Link] = []
    for u, listed in value.items():
        if isinstance(listed, Mapping):
            for v, weight in listed.items():
                links += _weighted(u, v, weight)
            continue
        for each in listed:
            if isinstance(each, dict):
                links.append(described_link(u, each))
            elif _is_weighted(each) and as_label(each) not in known:
                links += _weighted(u, *each)
            else:
                links.append((u, each, {}))
    return links


def _is_weighted(neighbour: Any) -> bool:
    return isinstance(neighbour, _PAIR) and len(neighbour) == 2


def _weighted(u: Any, v: Any, weight: Any) -> list[Link]:
    """A multigraph has each parallel edge's attributes under its key."""
    found = as_attributes(weight)
    if "weight" in found or not found or not all(type(each) is dict for each in found.values()):
        return [(u, v, found)]
    return [(u, v, each) for each in found.values()]


def described_link(u: Any, neighbour: dict) -> Link:
    attributes = dict(neighbour)
    for key in _NEIGHBOUR_KEYS:
        if key in attributes:
            return u, attributes.pop(key), attributes
    raise unknown_shape()


def read_neighbours(value: Mapping, source: Source) -> Contents:
    links, known = neighbour_links(value), set(map(as_label, value))
    is_unlinked = links and known.isdisjoint(as_label(v) for _, v, _ in links)
    if is_unlinked and not layout_asked(source.options):
        raise Doubt("No value in this dictionary is also one of its keys.", AS_NEIGHBOURS)
    is_table = all(isinstance(row, Mapping) and len(row) == len(value) for row in value.values())
    if is_table:
        links = [link for link in links if link[2] not in ({"weight": 0}, {"weight": None})]
    contents = read_links([{"id": key} for key in value], once_each(links), source)
    return replace(contents, mirrored_is_usual=True, is_table=is_table)


def once_each(links: list[Link]) -> list[Link]:
    """A multigraph lists each of its parallel edges at both ends. Other links stay as they are."""
    if not _has_parallel(links):
        return links
    awaited: dict[tuple[str, str], list[dict]] = {}
    kept = []
    for u, v, attributes in links:
        first, second = as_label(u), as_label(v)
        mirrors = awaited.get((first, second))
        if mirrors and mirrors[0] == attributes:
            del mirrors[0]
            continue
        kept.append((u, v, attributes))
        if first != second:
            awaited.setdefault((second, first), []).append(attributes)
    return links if any(awaited.values()) else kept


def _has_parallel(links: list[Link]) -> bool:
    try:
        return len({link[:2] for link in links}) < len(links)
    except TypeError:  # JSON's lists, which stand for tuples
        return len({(as_label(u), as_label(v)) for u, v, _ in links}) < len(links)


def read_by_place(rows: Sequence[Any], source: Source) -> Contents | None:
    """If row i holds the neighbours of vertex i, as they confirm or as the user says."""
    options = source.options
    if options.format == "adjlist":
        return read_neighbours(dict(enumerate(rows, first_vertex(rows) or 0)), source)
    first = first_vertex(rows)
    if first is None:
        return None
    if len(widths := set(map(len, rows))) == 1:
        degree = widths.pop()
        is_settled = asks_for_edges(options) or layout_asked(options)
        if is_settled or not degree or not _is_simple(rows, first):
            return None
        could_be_triples = len(rows) < _SURELY_NO_CHANCE or isinstance(rows[0], tuple)
        if degree == 2 or (degree == 3 and could_be_triples):
            question = "Each row could be an edge, or list the neighbours of one vertex."
            raise Doubt(question, {**AS_EDGES, **AS_NEIGHBOURS})
    return read_neighbours(dict(enumerate(rows, first)), source)


def first_vertex(rows: Sequence[Any]) -> int | None:
    """0 or 1, whichever makes the rows confirm each other. None if neither does."""
    if not all(isinstance(row, list | tuple) for row in rows):
        return None
    if _confirm_each_other(rows, 0):
        return 0
    return 1 if _confirm_each_other(rows, 1) and _is_simple(rows, 1) else None


def _confirm_each_other(rows: Sequence[Any], first: int) -> bool:
    def is_vertex(v: Any) -> bool:
        return type(v) is int and first <= v < len(rows) + first

    for u, row in enumerate(rows[:SAMPLE_ROWS], first):
        if not all(is_vertex(v) and u in _vertices(rows[v - first]) for v in _vertices(row)):
            return False
    return all(is_vertex(v) for row in rows for v in _vertices(row))


def _vertices(row: Sequence[Any]) -> Iterator[Any]:
    return (each[0] if _is_weighted(each) else each for each in row)


def _is_simple(rows: Sequence[Any], first: int) -> bool:
    """Without loops or repeats, unlike the rows of a matrix."""
    listed = enumerate(rows, first)
    return all(len({u, *_vertices(row)}) == len(row) + 1 for u, row in listed)
