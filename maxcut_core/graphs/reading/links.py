"""Nodes and links from JSON or Python values, once their layout is known."""

from collections.abc import Iterable
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.attributed import Collector
from maxcut_core.graphs.reading.attributes import Attributes
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.records import as_text, keep_nodes

_REPORTED_EVERY = 2**14
_SHAPES = "a list of edges, a matrix, each vertex's neighbours, or “nodes” and “links”"
Link = tuple[Any, Any, dict]


def unknown_shape() -> InputError:
    return InputError(f"This JSON or Python holds no graph. It must be {_SHAPES}.")


def is_pair_and_weight(item: Any) -> bool:
    if len(item) != 2 or not isinstance(item[0], tuple | list) or len(item[0]) != 2:
        return False
    named = isinstance(item[1], dict) and all(isinstance(key, str) for key in item[1])
    return named or isinstance(item[1], int | float)


def unwrapped(item: dict) -> dict:
    """Cytoscape, Graphology and others keep the attributes one level down."""
    for key in ("data", "attributes", "metadata"):
        if isinstance(item.get(key), dict):
            item = item[key] | item
    return item


def _attributes(weight: Any) -> dict:
    return weight if isinstance(weight, dict) else {"weight": weight}


def weighted_links(pairs: Any, weights: Any) -> Iterable[Link]:
    if len(pairs) != len(weights) or any(len(pair) != 2 for pair in pairs):
        raise InputError("There must be one weight for each pair of vertices.")
    values = [weights[pair] for pair in pairs] if isinstance(weights, dict) else weights
    return ((u, v, {"weight": weight}) for (u, v), weight in zip(pairs, values, strict=True))


def links_in(items: Any, edges: Edges) -> Iterable[Link]:
    """From rows, from dictionaries with a source and a target, or from weights by pair."""
    asked = edges.options.column_names[:2]
    keys_by_shape: dict[tuple, list] = {}
    for place, item in enumerate(items.items() if isinstance(items, dict) else items):
        if not place % _REPORTED_EVERY:
            edges.progress(f"Looking through the entries: {place:,}")
        if isinstance(item, dict):
            item = unwrapped(item)
            if (shape := tuple(item)) not in keys_by_shape:
                found = list(names.end_columns(list(map(str, shape))) or ())
                keys_by_shape[shape] = asked if len(asked) == 2 else [shape[i] for i in found]
            if len(ends := keys_by_shape[shape]) != 2 or not all(end in item for end in ends):
                raise InputError(
                    f"An entry has no source and target among {', '.join(map(str, shape))[:100]}. "
                    "Name the columns, as in from,to,km."
                )
            yield item[ends[0]], item[ends[1]], {k: item[k] for k in item if k not in ends}
        elif (
            isinstance(item, str)
            or len(item) > 4
            or (len(item) == 4 and type(item[-1]) is not dict)
        ):
            raise unknown_shape()
        elif is_pair_and_weight(item):
            yield item[0][0], item[0][1], _attributes(item[1])
        else:
            yield item[0], item[1], _attributes(item[-1]) if len(item) > 2 else {}


def read_node_link(nodes: Any, links: list[Link], edges: Edges) -> None:
    if isinstance(nodes, dict):
        nodes = [{**(each if isinstance(each, dict) else {}), "id": k} for k, each in nodes.items()]
    nodes = [_node(each) for each in nodes]
    identities = [as_text(node.get("id")) for node in nodes]
    ends = [end for u, v, _ in links for end in (u, v)]
    by_place = all(type(end) is int and 0 <= end < len(nodes) for end in ends)
    if by_place and not set(map(as_text, ends)) <= set(identities):  # as D3 once had it
        if any(type(node.get("id")) is int for node in nodes):
            raise InputError("The links name nodes that are not declared.")
        nodes = [{"name": node.get("id"), **node, "id": place} for place, node in enumerate(nodes)]
    read_links(nodes, links, edges, all_declared=any(len(node) > 1 for node in nodes))


def _node(given: Any) -> dict:
    if not isinstance(given, dict):
        described = isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], dict)
        return {"id": given[0] if described else given}
    node = unwrapped(given)
    return {"id": next((node[k] for k in ("id", "key", "name", "label") if k in node), None)} | node


def read_neighbours(value: dict, edges: Edges) -> None:
    """Each vertex has a list of neighbours, or of pairs with a weight, or weights by neighbour."""
    known, links = set(map(as_text, value)), list[Link]()
    for u, listed in value.items():
        for each in listed.items() if isinstance(listed, dict) else listed:
            if isinstance(listed, dict) or (
                isinstance(each, tuple | list) and len(each) == 2 and as_text(each) not in known
            ):
                found = _attributes(each[1])
                parallel = found and all(isinstance(one, dict) for one in found.values())
                links += [(u, each[0], one) for one in (found.values() if parallel else [found])]
            elif isinstance(each, dict):
                raise unknown_shape()
            else:
                links.append((u, each, {}))
    if (
        not edges.options.format
        and links
        and not known.intersection(as_text(v) for _, v, _ in links)
    ):
        raise Doubt("No value in this dictionary is also one of its keys.", as_formats("adjlist"))
    edges.mirrored_is_usual = True
    if all(isinstance(listed, dict) and len(listed) == len(value) for listed in value.values()):
        links = [link for link in links if link[2] not in ({"weight": 0}, {"weight": None})]
        edges.is_table = True
    read_links([{"id": key} for key in value], links, edges)


def read_links(
    nodes: list, links: Iterable[Link], edges: Edges, all_declared: bool = False
) -> None:
    collector, links = Collector(edges), links if edges.nodes is None else list(links)
    for place, node in enumerate(nodes, 1):
        collector.node(as_text(node.get("id")) or None, _texts(node), place)
    for place, (u, v, found) in enumerate(links, 1):
        collector.edge(_end(u), _end(v), _texts(found), place)
    keep_nodes((node.get("id") for node in nodes), edges)
    keep_nodes((end for u, v, _ in links for end in (u, v)), edges)
    edges.sort_numbered = not nodes
    collector.finish(all_declared)


def _end(given: Any) -> str | None:
    """D3 puts the node itself in place of its id."""
    return as_text(_node(given)["id"] if isinstance(given, dict) else given) or None


def _texts(found: dict) -> Attributes:
    return {str(key): as_text(value) for key, value in found.items() if value is not None}
