"""Edges in one named part, or in two, with their weights and their nodes beside them."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.contents import Caution, Contents, Remark
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.records import as_text
from maxcut_core.graphs.reading.values.edge_lists import (
    AS_KEYS,
    doubt_keys,
    plain_edges,
    read_many_records,
)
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
        wants_list = source.options.weight or not any(map(_has_weight, listed))
        weights_key = parts.weights_key(len(listed), source.options) if wants_list else None
        contents = _read_listed(listed, nodes, parts, weights_key, source)
    used = key, weights_key, nodes_key if nodes else None
    unused = parts.unused(*used, m=None if weights_key else len(contents.ends))
    if source.options.weight or source.options.columns:  # the other lists were passed over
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
    return _read_with_weights(listed, nodes, parts, weights_key, source)


def _read_with_weights(
    listed: list[Any], nodes: Any, parts: Parts, key: Any, source: Source
) -> Contents:
    weights, asked = parts.values[key], source.options.weight
    remark = parts.weights_remark(key, source.options)
    is_plain = not nodes and not isinstance(weights, Mapping)
    if is_plain and (contents := _plain_rows(listed, as_list(weights), source)):
        return contents.noting(remark)
    links = links_in(listed, source)
    own = {str(name) for _, _, attributes in links for name in attributes}
    if names.weight_key(own) and not asked:  # the list is then a second opinion
        second = replace(parts, values={key: weights}).unused(m=len(links))
        return read_node_link(nodes, links, source).noting(*second)
    values = _by_link(weights, links) if isinstance(weights, Mapping) else as_list(weights)
    weighted = [
        (u, v, attributes | {asked or "weight": value})
        for (u, v, attributes), value in zip(links, values, strict=True)
    ]
    contents = read_node_link(nodes, weighted, source)
    return contents.noting(remark) if isinstance(remark, Caution) else contents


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
    if ends := column_ends(value, source.options):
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


def column_ends(value: Mapping, options: ReadOptions) -> list[Any]:
    """The names of two columns of vertices, unless keys such as u and v are vertices themselves."""
    asked = options.column_names[:2]
    ends = asked if len(asked) == 2 and value.keys() >= set(asked) else end_names(value)
    if not ends or not all(_is_column(value[end]) for end in ends):
        return []
    if ends == ["s", "t"] != asked and all(isinstance(each, str) for each in _cells(value["s"])):
        return []  # a source and a sink
    lists = (each for each in value.values() if isinstance(each, list | tuple | set | Mapping))
    cells = chain.from_iterable(each for each in lists if not set(map(type, each)) <= {int, float})
    firsts = (cell[0] if type(cell) in (list, tuple) and cell else cell for cell in cells)
    return [] if any(isinstance(each, str) and each in ends for each in firsts) else ends


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple | Mapping) or vector_length(value) is not None


def read_columns(parts: Parts, ends: list[Any], source: Source) -> Contents:
    """A column is a list, or a dictionary by row as pandas writes it."""
    options = source.options
    columns = {key: _cells(each) for key, each in parts.values.items() if _is_column(each)}
    m = len(columns[ends[0]])
    if len(columns[ends[1]]) != m:
        raise InputError("The columns are not equally long.")
    check_listed_edges(m)
    weights_key = replace(parts, values=columns).weights_key(m, options)
    kept = [key for key in columns if len(columns[key]) == m]
    titles: dict[Any, str] = {}
    if not options.columns:  # so that the reader of rows knows them
        titles = {ends[0]: "source", ends[1]: "target"}
        titles = {} if names.end_columns(list(map(str, kept))) else titles
    remarks: list[Remark] = []
    if weights_key is not None and not options.weight:
        kept = [*ends, weights_key]
        if not names.weight_key([str(weights_key)]):
            titles[weights_key] = "weight"
            remarks.append(parts.weights_remark(weights_key, options))
    header = [titles.get(key, str(key)) for key in kept]
    records = list(zip(*(columns[key] for key in kept), strict=True))
    contents = read_many_records(header, records, source)
    return contents.noting(*remarks, *parts.unused(*kept, m=m))


def _cells(column: Any) -> list[Any]:
    if isinstance(column, Mapping):
        return list(column.values())
    return as_list(column) if hasattr(column, "shape") else list(column)
