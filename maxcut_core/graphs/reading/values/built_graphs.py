"""The graph that calls such as `G.add_edge(1, 2, weight=3)` would build in NetworkX."""

from collections.abc import Hashable
from typing import Any

from maxcut_core.errors import InputError


class BuiltGraph:
    """`kind` is its class, such as "MultiGraph", or "" if the text does not say."""

    def __init__(self, kind: str = "", data: Any = None, attributes: dict | None = None) -> None:
        self._kind, self._data, self._attributes = kind, data, attributes or {}
        self._nodes: dict[Hashable, dict] = {}
        self._edges: dict[Hashable, tuple[Any, Any, dict]] = {}
        self._directions: dict[Hashable, tuple[Any, Any]] = {}
        self.updated = 0  # edges that were added again with other attributes

    @property
    def is_empty(self) -> bool:
        return not (self._data or self._nodes or self._edges)

    def value(self) -> Any:
        """In the layout of node-link data, unless it was made from some data and left alone."""
        if self._data:
            return {"data": self._data, **self._attributes} if self._attributes else self._data
        nodes, edges = list(self._nodes.items()), list(self._edges.values())
        return {"graph": self._attributes, "nodes": nodes, "edges": edges}

    def call(self, method: str, given: list[Any], named: dict[str, Any]) -> bool:
        """False if it is no method that is known here."""
        self._take_up_data()
        match method, given:
            case "add_node", [node]:
                self._add_node(node, named)
            case "add_nodes_from", [nodes]:
                for node in nodes:
                    self._add_node(node, named)
            case "add_edge", [_, _] | [_, _, _]:
                self._add_edge(given, named)
            case "add_edges_from", [edges]:
                for edge in edges:
                    self._add_edge(edge, named)
            case "add_weighted_edges_from", [edges]:
                name = named.pop("weight", "weight")
                for u, v, weight in edges:
                    self._add_edge((u, v), named | {name: weight})
            case _:
                return False
        return True

    def _take_up_data(self) -> None:
        edges, self._data = self._data or [], None
        is_listed = all(isinstance(edge, tuple | list) and len(edge) in (2, 3) for edge in edges)
        is_matrix = edges and all(type(row) is list and len(row) == len(edges) for row in edges)
        if is_matrix or not is_listed:
            raise InputError("The Python gives edges in two ways. Keep one list of edges.")
        for edge in edges:
            self._add_edge(edge, {})

    def _add_node(self, node: Any, attributes: dict) -> None:
        if isinstance(node, tuple) and len(node) == 2 and isinstance(node[1], dict):
            node, attributes = node[0], attributes | node[1]
        self._nodes[node] = self._nodes.get(node, {}) | attributes

    def _add_edge(self, edge: Any, attributes: dict) -> None:
        u, v, *rest = edge
        if rest and isinstance(rest[-1], dict):
            attributes = attributes | rest.pop()
        if rest:  # a multigraph takes a key there, and rustworkx a weight
            is_key = "Multi" in self._kind or bool(attributes)
            (third,) = rest
            attributes = attributes | {"key" if is_key else "weight": third}
        if self._kind == "MultiGraph":  # or parallel edges could pass for one, listed both ways
            u, v = self._directions.setdefault(frozenset((u, v)), (u, v))
        identity = self._identity(u, v, attributes.get("key"))
        if identity in self._edges:
            u, v, earlier = self._edges[identity]
            attributes = earlier | attributes
            self.updated += attributes != earlier
        self._edges[identity] = u, v, attributes

    def _identity(self, u: Any, v: Any, key: Any) -> Hashable:
        """Adding an edge of the same identity again changes the one that is there."""
        pair = (u, v) if "Di" in self._kind else frozenset((u, v))
        if self._kind in ("Graph", "DiGraph"):
            return pair
        return len(self._edges) if key is None else (pair, key)
