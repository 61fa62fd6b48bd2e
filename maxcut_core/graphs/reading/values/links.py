"""Nodes and links from JSON or Python values, once their layout is known."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributed import Collector
from maxcut_core.graphs.reading.collecting.attributes import Attributes
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.edge_lists import add_plain, as_label, own_nodes
from maxcut_core.graphs.reading.values.pairs import is_pair_and_weight, pair_in
from maxcut_core.graphs.reading.values.parts import end_names, first_called

Link = tuple[Any, Any, dict]

_REPORTED_EVERY = 2**14
_SHAPES = "a list of edges, a matrix, each vertex's neighbours, or “nodes” and “links”"
_ONE_LEVEL_DOWN = ("data", "attributes", "metadata", "properties", "attrs")
_BOTH_ENDS = re.compile(
    r"nodes|vertices|ends|end(points|nodes)|pair|edge|link|between|(node|vertex)(ids|pair)|uv|ij"
)
_IDENTITIES = ("id", "key", "name", "label")
_CAPTIONS = ("name", "label")


def unknown_shape() -> InputError:
    return InputError(f"This JSON or Python holds no graph. It must be {_SHAPES}.")


def unwrapped(item: dict) -> dict:
    """Cytoscape, Graphology and others keep the attributes one level down."""
    for key in _ONE_LEVEL_DOWN:
        if key in item and isinstance(item[key], dict):
            item = item[key] | {name: value for name, value in item.items() if name != key}
    return item


def as_attributes(weight: Any, name: str = "weight") -> dict:
    return weight if isinstance(weight, dict) else {name: weight}


def end_keys(item: Mapping) -> list[Any]:
    """The keys of a record's source and target, or the one key that has both, or none."""
    if ends := end_names(item):
        return ends
    both = first_called(_BOTH_ENDS, (key for key in item if pair_in(item[key])))
    return [] if both is None else [both]


def links_in(items: Iterable[Any], source: Source) -> list[Link]:
    """From rows, and from records that name their ends."""
    asked = source.options.column_names
    third = "3" if asked == ["1", "2", "3"] else "weight"
    keys_by_shape: dict[tuple, list] = {}
    links: list[Link] = []
    for place, item in enumerate(items):
        if not place % _REPORTED_EVERY:
            source.progress(f"Looking through the entries: {place:,}")
        if isinstance(item, dict):
            record = unwrapped(item)
            if (shape := tuple(record)) not in keys_by_shape:
                keys_by_shape[shape] = asked[:2] if len(asked) > 1 else end_keys(record)
            links.append(_record_link(record, keys_by_shape[shape]))
        else:
            links.append(_row_link(item, third))
    return links


def _record_link(record: dict, ends: list[Any]) -> Link:
    attributes = dict(record)
    found = [attributes.pop(end) for end in ends if end in attributes]
    pair = pair_in(found[0]) if len(ends) == len(found) == 1 else found
    if not pair or len(pair) != 2:
        raise InputError(
            f"An entry has no source and target among {', '.join(map(str, record))[:100]}. "
            "Name the columns, as in from,to,km."
        )
    return pair[0], pair[1], attributes


def _row_link(row: Any, third: str) -> Link:
    if isinstance(row, str | set | frozenset):
        row = pair_in(row) or ()
    if len(row) == 2:
        if is_pair_and_weight(row):
            u, v = row[0]
            return u, v, as_attributes(row[1])
        return row[0], row[1], {}
    if len(row) == 3 or (len(row) == 4 and isinstance(row[3], dict)):  # with a multigraph's key
        return row[0], row[1], as_attributes(row[-1], third)
    raise unknown_shape()


def read_node_link(given: Any, links: list[Link], source: Source) -> Contents:
    """The `given` nodes may be ids, records, or attributes by id."""
    if isinstance(given, Mapping):
        given = [
            {**each, "id": key} if isinstance(each, dict) else (key, {"value": each})
            for key, each in given.items()
        ]
    elif _are_ids_and_values(given, links):
        given = [(identity, {"value": value}) for identity, value in given]
    nodes = list(map(as_node, given))
    described = (node for each, node in zip(given, nodes, strict=True) if isinstance(each, dict))
    all_declared = any(len(node) > 1 for node in described)
    if nodes and _are_by_place(nodes, links):
        if any(type(node["id"]) is int for node in nodes):
            raise InputError("The links name nodes that are not declared.")
        nodes = [{"name": node["id"], **node, "id": place} for place, node in enumerate(nodes)]
    return read_links(nodes, links, source, all_declared)


def _are_ids_and_values(given: Any, links: list[Link]) -> bool:
    """Whether the nodes are pairs, of which the links name only the first."""
    if not given or not all(isinstance(each, tuple | list) and len(each) == 2 for each in given):
        return False
    ids = {as_label(each[0]) for each in given if not isinstance(each[1], dict)}
    return len(ids) == len(given) and all(_end(u) in ids and _end(v) in ids for u, v, _ in links)


def _are_by_place(nodes: list[dict], links: list[Link]) -> bool:
    """Whether links give a node's place in the list and not its id, as D3 once had it."""
    ends = [end for u, v, _ in links for end in (u, v)]
    if not all(type(end) is int and 0 <= end < len(nodes) for end in ends):
        return False
    return not set(map(str, set(ends))) <= {as_label(node["id"]) for node in nodes}


def as_node(given: Any) -> dict:
    """Its attributes, with an "id"."""
    if isinstance(given, tuple | list) and len(given) == 2 and isinstance(given[1], dict):
        return {key: given[1][key] for key in given[1] if key not in _CAPTIONS} | {"id": given[0]}
    if not isinstance(given, dict):
        return {"id": given}
    if len(given) == 1 and "id" in given:
        return given
    node = unwrapped(given)
    node = {"id": next((node[key] for key in _IDENTITIES if key in node), None)} | node
    if "value" in node and as_label(node["value"]) == as_label(node["id"]):
        del node["value"]  # NetworkX repeats the id there for Cytoscape
    return node


def read_links(
    nodes: Sequence[dict], links: Sequence[Link], source: Source, all_declared: bool = False
) -> Contents:
    edges = Edges(source.progress, Weights("point", place="Entry"))
    collector = Collector(edges, source.options)
    for place, node in enumerate(nodes, 1):
        collector.node(as_label(node["id"]) or None, _texts(node) if len(node) > 1 else {}, place)
    for place, (u, v, attributes) in enumerate(links, 1):
        collector.edge(_end(u), _end(v), _texts(attributes), place)
        if place == 1 and _add_the_rest(links, edges, source.options):
            break
    contents = replace(collector.contents(all_declared), sort_numbered=not nodes)
    if source.is_file:
        return contents
    named = [node["id"] for node in nodes] + [end for u, v, _ in links for end in (u, v)]
    return replace(contents, nodes=own_nodes(named, edges.vertices))


def _add_the_rest(links: Sequence[Link], edges: Edges, options: ReadOptions) -> bool:
    """At once, if like the first they all have a weight and nothing else, or nothing at all."""
    names, rest = links[0][2].keys(), links[1:]
    if options.columns or options.weight or not names <= {"weight"}:
        return False
    if None in links[0][2].values():
        return False
    if not all(attributes.keys() == names for _, _, attributes in rest):
        return False
    weights = [attributes["weight"] for _, _, attributes in rest] if names else None
    return add_plain([end for u, v, _ in rest for end in (u, v)], weights, edges)


def _end(given: Any) -> str | None:
    """D3 puts the node itself in place of its id."""
    return as_label(as_node(given)["id"] if isinstance(given, dict) else given) or None


def _texts(attributes: dict) -> Attributes:
    texts: Attributes = {}
    for key, value in attributes.items():
        if isinstance(value, dict):
            texts.update(_inner_texts(str(key), value))
        elif value is not None:
            texts[str(key)] = as_label(value)
    return texts


def _inner_texts(name: str, value: dict) -> Iterator[tuple[str, str]]:
    """So that a number further down is reported. A weight that is a dictionary is refused."""
    yield name, "{…}"
    yield from ((f"{name}.{key}", text) for key, text in _texts(value).items())
