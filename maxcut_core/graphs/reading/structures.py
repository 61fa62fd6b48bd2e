"""Graphs in lists and dictionaries, as JSON and Python hold them."""

from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.links import (
    is_pair_and_weight,
    links_in,
    read_links,
    read_neighbours,
    read_node_link,
    unknown_shape,
    unwrapped,
    weighted_links,
)
from maxcut_core.graphs.reading.matrices import read_rows_of_numbers
from maxcut_core.graphs.reading.records import as_text, read_records
from maxcut_core.graphs.reading.table import SAMPLE_ROWS

_LISTS = (list, tuple, set, frozenset)
_WRAPPERS = ("elements", "graph", "data", "network", "adjacency", "adjacency_matrix", "matrix")
_EDGE_KEYS = ("edges", "links", "arcs")


def read_structure(value: Any, edges: Edges) -> None:
    edges.weights.place, edges.weights.marks = "Entry", "."
    try:
        if isinstance(value, dict) and value:
            _read_dictionary(value, edges)
        elif isinstance(value, list | tuple) and value:
            _read_list(value, edges)
        else:
            raise unknown_shape()
    except (TypeError, KeyError, IndexError, AttributeError, RecursionError):
        raise unknown_shape() from None


def _read_list(items: Any, edges: Edges) -> None:
    if all(isinstance(item, dict) for item in items):
        items = [unwrapped(item) for item in items]  # Cytoscape lists nodes among the edges
        nodes = [item for item in items if "id" in item and not names.end_columns(list(item))]
        links = [item for item in items if "id" not in item or names.end_columns(list(item))]
        read_links(nodes if links else [], links_in(links or items, edges), edges, bool(nodes))
    elif edges.options.format == "adjlist" or _are_neighbours_by_place(items):
        read_neighbours(dict(enumerate(items)), edges)
    elif not all(isinstance(item, list | tuple) and item for item in items):
        raise unknown_shape()
    elif any(isinstance(item[-1], dict) for item in items) or all(map(is_pair_and_weight, items)):
        read_links([], links_in(items, edges), edges)
    elif names.end_columns(header := list(map(as_text, items[0]))) and len(header[0]) > 1:
        read_records(header, items[1:], edges)
    else:
        read_rows_of_numbers(items, edges)


def _are_neighbours_by_place(items: Any) -> bool:
    """Whether list i holds the neighbours of vertex i. Only uneven lists cannot be edges."""
    if not all(isinstance(item, list | tuple) for item in items) or len(set(map(len, items))) < 2:
        return False
    return all(type(v) is int and 0 <= v < len(items) for item in items for v in item) and all(
        u in items[v] for u, item in enumerate(items[:SAMPLE_ROWS]) for v in item
    )


def _read_dictionary(value: dict, edges: Edges) -> None:
    keys = {str(key).lower(): key for key in value}
    listed = next((value[keys[key]] for key in _EDGE_KEYS if key in keys), None)
    nodes = value.get(keys.get("nodes", keys.get("vertices")), [])
    if value.keys() & {"partition", "upper_bound", "sdp", "relaxation"} and "graph" in value:
        raise InputError("This JSON holds a result, and not a graph. Open the file with the edges.")
    if isinstance(listed, list | tuple | dict) and (nodes or listed):
        links = (
            weighted_links(listed, value["weights"])
            if "weights" in value
            else links_in(listed, edges)
        )
        read_node_link(nodes if isinstance(nodes, (*_LISTS, dict)) else [], list(links), edges)
    elif nodes and isinstance(value.get("adjacency"), list):  # NetworkX's adjacency_data
        pairs = zip(nodes, value["adjacency"], strict=False)
        links = ((node["id"], each["id"], each) for node, row in pairs for each in row)
        edges.mirrored_is_usual = True
        read_links(nodes, links, edges, all_declared=True)
    elif {"columns", "data"} <= value.keys():  # pandas' "split"
        read_records(list(map(str, value["columns"])), value["data"], edges)
    elif inner := [value[key] for key in _WRAPPERS if _is_wrapped(value, key)]:
        read_structure(inner[0], edges)
    elif all(is_pair_and_weight((key, each)) for key, each in value.items()):
        read_links([], links_in(value, edges), edges)
    elif not all(isinstance(each, (*_LISTS, dict)) for each in value.values()) or "nodes" in keys:
        raise unknown_shape()
    elif all(_is_record(each, value) for each in value.values()):
        _read_list(list(value.values()), edges)
    elif (ends := names.end_columns(list(keys))) and not _names_itself(value, ends):
        columns = [
            list(each.values() if isinstance(each, dict) else each) for each in value.values()
        ]
        if len(set(map(len, columns))) > 1:
            raise InputError("The columns are not equally long.")
        read_records(list(map(str, value)), zip(*columns, strict=True), edges)
    else:
        read_neighbours(value, edges)


def _is_wrapped(value: dict, key: str) -> bool:
    """Whether the graph is under `key`, which is then no vertex."""
    inner = value.get(key)
    if isinstance(inner, dict):
        return bool(inner.keys() & {*_EDGE_KEYS, "nodes"}) or (len(value) == 1 and bool(inner))
    return isinstance(inner, list) and bool(inner) and isinstance(inner[0], list | dict)


def _is_record(item: Any, among: dict) -> bool:
    """Whether it is an edge with a source and a target, which are no neighbours."""
    keys = list(map(str, item)) if isinstance(item, dict) else []
    return bool(names.end_columns(keys)) and not any(key in among for key in keys)


def _names_itself(value: dict, ends: tuple[int, int]) -> bool:
    """Whether keys such as u and v are vertices, and not the names of columns."""
    first, second = (list(value)[place] for place in ends)
    listed = [each for neighbours in value.values() for each in neighbours]
    return first in listed or second in listed
