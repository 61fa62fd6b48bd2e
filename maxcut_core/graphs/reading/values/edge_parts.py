"""Edges in one named part, or in two, with their weights and their nodes beside them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.contents import Contents, Remark
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.records import as_text, read_records
from maxcut_core.graphs.reading.values.edge_lists import AS_KEYS, doubt_keys, plain_edges
from maxcut_core.graphs.reading.values.links import (
    Link,
    as_attributes,
    end_keys,
    links_in,
    read_node_link,
)
from maxcut_core.graphs.reading.values.matrices import WIDEST_EDGE_ROWS
from maxcut_core.graphs.reading.values.neighbours import neighbour_links, once_each
from maxcut_core.graphs.reading.values.pairs import is_by_pair, split_by_pair
from maxcut_core.graphs.reading.values.parts import (
    EDGE_INDEX,
    NODES,
    VERTEX_COUNT,
    Parts,
    as_list,
    end_names,
    first_called,
    is_called,
    vector_length,
)


def read_edges_under(key: Any, parts: Parts, source: Source) -> Contents:
    listed, is_edge_index = _as_rows(parts.values[key], key), is_called(EDGE_INDEX, key)
    nodes_key = first_called(NODES, parts.values) or ("V" if "V" in parts.values else None)
    nodes = _nodes(parts.values.get(nodes_key))
    if is_edge_index and not nodes:
        nodes = _counted_nodes(parts)
    if isinstance(listed, Mapping):
        contents = _read_keyed(Parts(listed, parts.kind, f"{parts.path(key)}."), nodes, source)
        weights_key = None
    else:
        is_bare = not any(_has_weight(each) for each in listed)
        weights_key = parts.weights_key(len(listed), source.options) if is_bare else None
        contents = _read_listed(listed, nodes, parts, weights_key, source)
    used = key, weights_key, nodes_key if nodes else None
    unused = parts.unused(*used, m=None if weights_key else len(contents.ends))
    if source.options.weight:  # the user has seen the other lists, and passed them over
        unused = [each for each in unused if not each.options]
    is_mirrored = contents.mirrored_is_usual or is_edge_index
    return replace(contents, mirrored_is_usual=is_mirrored).noting(*unused)


def _as_rows(listed: Any, key: Any) -> Any:
    """PyG's `edge_index` has a column for each edge, and so may any two long rows."""
    if hasattr(listed, "shape"):
        check_listed_edges(max(listed.shape, default=0))
        listed = np.asanyarray(listed).tolist()
    if isinstance(listed, Mapping):
        return listed
    listed = list(listed)
    if not 2 <= len(listed) <= WIDEST_EDGE_ROWS or not all(map(vector_length, listed)):
        return listed
    is_long = len(listed[0]) > WIDEST_EDGE_ROWS and not isinstance(listed[0][-1], dict)
    if not is_long and not (is_called(EDGE_INDEX, key) and len(listed) == 2):
        return listed
    if len(set(map(len, listed))) > 1:
        raise InputError(f"The rows of “{str(key)[:40]}” are not equally long.")
    return list(zip(*map(as_list, listed), strict=True))


def _nodes(given: Any) -> Any:
    if hasattr(given, "shape"):
        return as_list(given) if (vector_length(given) or 0) > 1 else []
    return given if isinstance(given, list | tuple | set | frozenset | range | Mapping) else []


def _counted_nodes(parts: Parts) -> list[int]:
    count = np.asarray(parts.values.get(first_called(VERTEX_COUNT, parts.values), ()))
    if count.size != 1 or count.dtype.kind not in "iu":
        return []
    check_size(count.item())
    return list(range(count.item()))


def _has_weight(edge: Any) -> bool:
    return isinstance(edge, list | tuple) and len(edge) > 2 and not isinstance(edge[-1], dict)


def _read_listed(
    listed: list[Any], nodes: Any, parts: Parts, weights_key: Any, source: Source
) -> Contents:
    options = source.options
    if weights_key is None:
        doubt_keys(listed, options)
        contents = None if nodes else _plain_rows(listed, None, source)
        contents = contents or read_node_link(nodes, links_in(listed, source), source)
        has_thirds = listed and _has_weight(listed[0])
        return replace(contents, if_weightless=AS_KEYS) if has_thirds else contents
    weights, name = parts.values[weights_key], str(weights_key)
    remark = parts.weights_remark(weights_key, options)
    is_plain = not nodes and not isinstance(weights, Mapping)
    if is_plain and (contents := _plain_rows(listed, as_list(weights), source)):
        return contents.noting(remark)
    links = links_in(listed, source)
    values = _by_link(weights, links) if isinstance(weights, Mapping) else as_list(weights)
    own = {key for _, _, attributes in links for key in attributes}
    if "weight" in own and not options.weight:  # the list is then a second opinion
        contents = read_node_link(nodes, links, source)
        return contents.noting(*Parts({weights_key: weights}, parts.kind, parts.inside).unused())
    weighted = [
        (u, v, attributes | {options.weight or "weight": "" if value is None else value})
        for (u, v, attributes), value in zip(links, values, strict=True)
    ]
    contents = read_node_link(nodes, weighted, source)
    return contents if name in ("weight", options.weight) else contents.noting(remark)


def _plain_rows(listed: list[Any], weights: list[Any] | None, source: Source) -> Contents | None:
    """The quick way, for pairs or triples with nothing odd about them."""
    if source.options.columns or not set(map(type, listed)) <= {list, tuple}:
        return None
    widths = set(map(len, listed))
    if widths not in ({2}, {3}) or any(isinstance(row[0], list | tuple) for row in listed):
        return None
    if weights is None and source.options.weight:
        return None
    if widths == {3}:
        if weights is not None:
            return None
        weights = [row[2] for row in listed]
    return plain_edges([end for row in listed for end in row[:2]], weights, source)


def _by_link(weights: Mapping, links: list[Link]) -> list[Any]:
    known = {(as_text(u), as_text(v)): each for u, v, each in split_by_pair(weights)[0]}
    pairs = [(as_text(u), as_text(v)) for u, v, _ in links]
    return [known.get(pair, known.get(pair[::-1])) for pair in pairs]


def _read_keyed(listed: Parts, nodes: Any, source: Source) -> Contents:
    """Weights by pair, records by id, columns by name, or neighbours by vertex."""
    value = listed.values
    if are_records(value):
        return read_node_link(nodes, links_in(value.values(), source), source)
    if is_by_pair(value):
        return read_by_pair(listed, nodes, source)
    if ends := column_ends(value):
        return read_columns(listed, ends, source)
    contents = read_node_link(nodes, once_each(neighbour_links(value)), source)
    return replace(contents, mirrored_is_usual=True)


def are_records(value: Mapping) -> bool:
    """Whether each entry is an edge with a source and a target, which are no neighbours."""
    shapes = set()
    for item in value.values():
        if not isinstance(item, dict):
            return False
        if tuple(item) not in shapes:
            if not end_keys(item) or any(str(key) in value for key in item):
                return False
            shapes.add(tuple(item))
    return True


def read_by_pair(parts: Parts, nodes: Any, source: Source) -> Contents:
    triples, rest = split_by_pair(parts.values)
    if stray := [key for key in rest if not (isinstance(key, str) and key.isidentifier())]:
        raise InputError(
            f"The key “{str(stray[0])[:40]}” is not a pair of vertices, as others are."
        )
    links = [(u, v, as_attributes("" if each is None else each)) for u, v, each in triples]
    unused = Parts(rest, parts.kind, parts.inside).unused()
    return read_node_link(nodes, links, source).noting(*unused)


def column_ends(value: Mapping) -> list[Any]:
    """The names of two columns of vertices, unless keys such as u and v are vertices themselves."""
    ends = end_names(value)
    if not ends or not all(_is_column(value[end]) for end in ends):
        return []
    lists = (each for each in value.values() if isinstance(each, list | tuple | set | Mapping))
    cells = (cell[0] if type(cell) in (list, tuple) and cell else cell for c in lists for cell in c)
    return [] if any(isinstance(cell, str) and cell in ends for cell in cells) else ends


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple | Mapping) or vector_length(value) is not None


def read_columns(parts: Parts, ends: list[Any], source: Source) -> Contents:
    """A column is a list, or a dictionary by row as pandas writes it."""
    columns = {key: _cells(each) for key, each in parts.values.items() if _is_column(each)}
    m = len(columns[ends[0]])
    if len(columns[ends[1]]) != m:
        raise InputError("The columns are not equally long.")
    check_listed_edges(m)
    weights_key = Parts(columns, parts.kind, parts.inside).weights_key(m, source.options)
    kept = [key for key in columns if len(columns[key]) == m and key not in ends]
    if weights_key is not None:
        kept = [weights_key]
    header = ["source", "target", *map(str, kept)] if ends == ["s", "t"] else [*ends, *kept]
    remarks: list[Remark] = list(parts.unused(*ends, *kept, m=m))
    if weights_key is not None and not source.options.weight:
        header[2] = "weight"
        remarks.append(parts.weights_remark(weights_key, source.options))
    records = zip(*(columns[key] for key in (*ends, *kept)), strict=True)
    last_names = [str(key).rpartition(".")[2] if key in ends else str(key) for key in header]
    return read_records(last_names, records, source).noting(*remarks)


def _cells(column: Any) -> list[Any]:
    if isinstance(column, Mapping):
        return list(column.values())
    return as_list(column) if hasattr(column, "shape") else list(column)
