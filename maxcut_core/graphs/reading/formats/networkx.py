"""A NetworkX graph of any class. As in NetworkX, only `weight` counts unless another is named."""

from collections.abc import Iterable, Mapping
from itertools import chain, islice
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.collecting.attributes import MOST_ATTRIBUTES
from maxcut_core.graphs.reading.contents import Caution, Contents, Remark
from maxcut_core.graphs.reading.format import GRAPH, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused, is_numeric
from maxcut_core.graphs.reading.values.matrices import real_numbers
from maxcut_core.graphs.reading.values.parts import Parts

_VALUES_SEEN = 1000  # of one attribute, to tell if it holds numbers


def looks_like(source: Source, options: ReadOptions) -> bool:
    given = source.given
    return hasattr(given, "number_of_edges") or type(given).__module__.startswith("networkx.")


def read(source: Source, options: ReadOptions) -> Contents:
    graph = source.given
    if not hasattr(graph, "number_of_edges"):  # a view leaves out vertices, weights or both
        view = type(graph).__name__
        raise InputError(f"A graph cannot be made from NetworkX's {view}. Give the graph itself.")
    check_size(len(graph))
    check_listed_edges(graph.number_of_edges())
    key, places = options.weight or "weight", {node: place for place, node in enumerate(graph)}
    listed = list(graph.edges(data=True))
    of_edges = [attributes for _, _, attributes in listed]
    of_nodes = _numeric([attributes for _, attributes in graph.nodes(data=True)])
    ends = np.array([(places[u], places[v]) for u, v, _ in listed], dtype=np.int64)
    return Contents(
        ends.reshape(-1, 2),
        real_numbers([attributes.get(key, 1) for attributes in of_edges]),
        len(places),
        labels=list(map(str, graph)),
        nodes=dict(enumerate(graph)),
        name=str(graph.name or "graph"),
        remarks=(
            *_about_edges(of_edges, options.weight),
            *(Unused("node attribute", name, Holds.VERTEX_NUMBERS) for name in of_nodes),
            *Parts(graph.graph, "graph attribute").unused(),
        ),
    )


def _about_edges(attributes: list[Mapping], asked: str | None) -> list[Remark]:
    if not asked:
        others = [name for name in _numeric(attributes) if name != "weight"]
        return [
            Unused("attribute", name, Holds.EDGE_NUMBERS, options={"weight": name})
            for name in others
        ]
    weightless = sum(asked not in each for each in attributes)
    if attributes and weightless == len(attributes):
        others = _numeric(attributes)
        known = f" They have: {', '.join(others)[:200]}." if others else ""
        raise InputError(f"No edge has the attribute “{asked[:40]}”.{known}")
    return [Caution(f"Edges without a weight count 1: {weightless:,}.")] if weightless else []


def _numeric(attributes: list[Mapping]) -> list[str]:
    """The names under which some have a number."""
    names = dict.fromkeys(chain.from_iterable(attributes))
    if len(names) > MOST_ATTRIBUTES:
        raise InputError("The graph has too many different attributes.")
    return [
        str(name)
        for name in names
        if _has_number(each[name] for each in attributes if name in each)
    ]


def _has_number(values: Iterable[Any]) -> bool:
    return any(map(is_numeric, islice(values, _VALUES_SEEN)))


FORMAT = Format(
    name="networkx",
    title="a NetworkX graph",
    about="Any class of graph. The attribute `weight` counts, unless you name another.",
    looks_like=looks_like,
    read=read,
    options=GRAPH | {"weight"},
    is_certain=True,
    for_files=False,
)
