"""The layouts of a graph in lists and dictionaries, and how each is told from the others."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.records import as_text, read_records
from maxcut_core.graphs.reading.values import edge_parts, members
from maxcut_core.graphs.reading.values.links import (
    as_node,
    end_keys,
    links_in,
    read_links,
    unknown_shape,
    unwrapped,
)
from maxcut_core.graphs.reading.values.neighbours import (
    described_link,
    first_vertex,
    neighbour_links,
    once_each,
    read_by_place,
    read_neighbours,
)
from maxcut_core.graphs.reading.values.pairs import is_by_pair, is_pair_and_weight, pair_in
from maxcut_core.graphs.reading.values.parts import (
    EDGES,
    MOST_NAMES,
    NODES,
    WEIGHTS,
    Parts,
    is_called,
    vector_length,
)
from maxcut_core.graphs.reading.values.rows import read_array, read_rows

_CONTAINER = list | tuple | set | frozenset | Mapping
_OF_RESULTS = {"partition", "upper_bound", "sdp", "relaxation"}
_NO_VERTEX = re.compile(
    r"((edge|node|vertex|local)[ _]?)?(weights|fields|biases|costs|constraints)|linear", re.I
)


def read_structure(value: Any, source: Source, kind: str = "key") -> Contents:
    """`kind` is what the source calls the entries of `value`, if that is a dictionary."""
    try:
        if isinstance(value, Mapping) and value:
            return _read_parts(Parts(value, kind), source)
        return _read_value(value, "", source)
    except (TypeError, KeyError, IndexError, AttributeError, RecursionError):
        raise unknown_shape() from None


def _read_value(value: Any, inside: str, source: Source) -> Contents:
    if isinstance(value, Mapping) and value:
        return _read_parts(Parts(value, "key", inside), source)
    if isinstance(value, list | tuple) and value:
        if _are_edges_and_weights(value):
            return _read_parts(Parts({"edges": value[0], "weights": value[1]}, "entry"), source)
        if _are_graphs(value, source):
            graphs = dict(enumerate(value, 1))
            return _read_member(Parts(graphs, "entry", inside), list(graphs), source)
    _refuse_member(inside, source)
    if hasattr(value, "shape"):
        return read_array(value if sp.issparse(value) else np.asarray(value), source, trusted=True)
    if isinstance(value, list | tuple) and value:
        return _read_list(value, source)
    raise unknown_shape()


def _are_edges_and_weights(value: Sequence[Any]) -> bool:
    if len(value) != 2 or not members.is_edge_list(value[0]):
        return False
    return vector_length(value[1]) == len(value[0])


def _are_graphs(items: Sequence[Any], source: Source) -> bool:
    if all(map(members.is_document, items)):
        return True
    if source.options.format == "adjlist" or not all(map(members.is_edge_list, items)):
        return False
    return first_vertex(items) is None  # or else they are neighbours with weights


def _refuse_member(inside: str, source: Source) -> None:
    if members.awaits_member(inside, source.options):
        source.options.refuse(["member"], "a file that is no archive, and holds no such graph")


def _read_list(items: Sequence[Any], source: Source) -> Contents:
    kinds = set(map(type, items))
    if all(issubclass(kind, dict) for kind in kinds):
        return _read_records(items, source)
    if neighbours := read_by_place(items, source):
        return neighbours
    if kinds <= {str, set, frozenset} and all(map(pair_in, items)):
        return read_links([], links_in(items, source), source)
    if not all(issubclass(kind, list | tuple) for kind in kinds) or not all(items):
        raise unknown_shape()
    if any(isinstance(item[-1], dict) for item in items) or all(map(is_pair_and_weight, items)):
        return read_links([], links_in(items, source), source)
    header = list(map(as_text, items[0][:200]))
    if names.end_columns(header) and len(header[0]) > 1:
        return read_records(list(map(as_text, items[0])), items[1:], source)
    return read_rows(items, source)


def _read_records(items: Sequence[dict], source: Source) -> Contents:
    """Cytoscape lists nodes among the edges."""
    records = list(map(unwrapped, items))
    examples = {tuple(record): record for record in records}
    of_nodes = {shape for shape, each in examples.items() if "id" in each and not end_keys(each)}
    if len(of_nodes) == len(examples):
        of_nodes = set()
    nodes = [as_node(record) for record in records if tuple(record) in of_nodes]
    links = links_in((record for record in records if tuple(record) not in of_nodes), source)
    return read_links(nodes, links, source, all_declared=bool(nodes))


def _read_parts(parts: Parts, source: Source) -> Contents:
    value = parts.values
    if value.keys() & _OF_RESULTS and "graph" in value:
        raise InputError("This JSON holds a result, and not a graph. Open the file with the edges.")
    if value.get("nodes") and _is_adjacency_data(value):
        _refuse_member(parts.inside, source)
        return _read_adjacency_data(parts, source)
    is_split = {"columns", "data"} <= value.keys()
    is_named = parts.kind == "statement" or _may_name_parts(value)
    if is_named and not is_split:
        parts.doubt_model(source.options)
        if keys := members.graph_keys(parts) or _unnamed_graphs(parts, source):
            return _read_member(parts, keys, source)
    if parts.kind == "statement" and not edge_parts.column_ends(value, source.options):
        keys = [key for key, each in value.items() if _is_container(each)]
        return _read_member(parts, keys, source)
    _refuse_member(parts.inside, source)
    if is_split:  # as pandas calls it
        contents = read_records(list(map(str, value["columns"])), value["data"], source)
        return contents.noting(*parts.unused("columns", "data"))
    if edge_parts.are_records(value):
        return _read_records(list(value.values()), source)
    if is_by_pair(value):
        return edge_parts.read_by_pair(parts, [], source)
    if ends := edge_parts.column_ends(value, source.options):
        return edge_parts.read_columns(parts, ends, source)
    return _read_by_vertex(parts, source)


def _may_name_parts(value: Mapping) -> bool:
    """False if the keys are surely vertices or pairs, and need no closer look."""
    if len(value) > MOST_NAMES:
        has_names = "edges" in value or "links" in value
    else:
        has_names = any(isinstance(key, str) and not key.isdecimal() for key in value)
    first = next(iter(value.values()))
    has_triples = members.is_edge_list(first) and len(first[0]) == 3
    return has_names or has_triples or members.is_document(first)


def _unnamed_graphs(parts: Parts, source: Source) -> list[Any]:
    """Those under names that say nothing, unless the keys are vertices, pairs or columns."""
    value = parts.values
    if all(map(members.is_document, value.values())):
        return list(value)
    if source.options.format == "adjlist" or members.is_by_vertex(value) or is_by_pair(value):
        return []
    return [] if edge_parts.column_ends(value, source.options) else members.graph_like(parts)


def _read_member(parts: Parts, keys: list[Any], source: Source) -> Contents:
    """The graph under one of the `keys`, and what stands beside it."""
    options = source.options
    key = members.chosen_key(keys, parts, options)
    is_chosen = members.awaits_member(parts.inside, options)  # the others were then passed over
    parts = _with_settings_by_name(parts, key)
    weights = [name for name in parts.values if is_called(WEIGHTS, name)]
    graphs = members.other_graphs(parts, key, *weights)
    accounted = {each.name for each in graphs} | set(map(parts.path, [key, *keys]))
    rest = {name: each for name, each in parts.values.items() if parts.path(name) not in accounted}
    inner, inside = parts.values[key], f"{parts.path(key)}."
    if _lists_edges(key, inner, rest):
        _refuse_member(inside, source)
        beside = replace(parts, values={key: inner, **rest})
        contents = edge_parts.read_edges_under(key, beside, source)
    else:
        nodes = [name for name in rest if is_called(NODES, name) and _are_labels(rest[name])]
        unused = replace(parts, values=rest).unused(*nodes)
        contents = _read_value(inner, inside, source).noting(*unused)
    return contents if is_chosen else contents.noting(*graphs)


def _with_settings_by_name(parts: Parts, graph_key: Any) -> Parts:
    values = dict(parts.values)
    for key in ("graph", "data"):
        if key != graph_key and members.is_settings(values.get(key)):
            values[key] = dict(values[key])
    return replace(parts, values=values)


def _are_labels(nodes: Any) -> bool:
    return isinstance(nodes, list | tuple) and all(isinstance(each, int | str) for each in nodes)


def _lists_edges(key: Any, inner: Any, rest: Mapping) -> bool:
    """By its name, or by the weights beside it."""
    has_company = any(map(_is_container, rest.values()))
    if is_called(EDGES, key) or (key in ("e", "E") and has_company):
        is_nested = members.is_document(inner) or sp.issparse(inner)
        return not is_nested
    has_weights = any(is_called(WEIGHTS, name) for name in rest)
    is_pairs = isinstance(inner, list | tuple) and len(inner) > 2 and all(map(pair_in, inner))
    return has_weights and is_pairs


def _is_adjacency_data(value: Mapping) -> bool:
    rows = value.get("adjacency")
    if not isinstance(rows, list) or not set(map(type, rows)) <= {list}:
        return False
    return all(isinstance(row[0], dict) for row in rows if row)


def _read_adjacency_data(parts: Parts, source: Source) -> Contents:
    """NetworkX's `adjacency_data`: a list of records for each node."""
    value = parts.values
    nodes = list(map(as_node, value["nodes"]))
    if len(nodes) < len(value["adjacency"]):
        raise InputError("There are more lists of neighbours than nodes.")
    rows = zip(nodes, value["adjacency"], strict=False)
    links = [described_link(node["id"], each) for node, row in rows for each in row]
    if value.get("multigraph", True) and not value.get("directed"):
        links = once_each(links)
    contents = read_links(nodes, links, source, all_declared=True)
    unused = _with_settings_by_name(parts, "adjacency").unused("nodes", "adjacency")
    return replace(contents, mirrored_is_usual=True).noting(*unused)


def _read_by_vertex(parts: Parts, source: Source) -> Contents:
    """Each vertex's neighbours, and perhaps a few entries that are no vertex's."""
    value = parts.values
    aside = {key for key in value if isinstance(key, str) and _is_no_vertex(key, value[key])}
    lists = {key: each for key, each in value.items() if key not in aside} if aside else value
    if aside:
        named = {as_text(v) for _, v, _ in neighbour_links(lists)}
        if not members.is_by_vertex(lists):
            raise unknown_shape()
        aside -= named
        lists = {key: each for key, each in value.items() if key not in aside}
    if "nodes" in value or not all(map(_is_container, lists.values())):
        raise unknown_shape()
    unused = replace(parts, values={key: value[key] for key in value if key in aside}).unused()
    return read_neighbours(lists, source).noting(*unused)


def _is_container(value: Any) -> bool:
    return isinstance(value, _CONTAINER) or bool(getattr(value, "shape", ()))


def _is_no_vertex(key: str, value: Any) -> bool:
    if not _is_container(value):
        return key.isidentifier()
    return bool(_NO_VERTEX.fullmatch(key))
