"""From the terms that a reader has collected to the model's graph."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import TITLES, Model
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.vertices import lookalikes


def declare(kind: str, edges: Edges) -> None:
    """The source says that it is a model of this kind."""
    if (asked := edges.options.problem) not in (None, kind):
        raise InputError(f"It says that it is {TITLES[kind]}, which contradicts --problem {asked}.")
    edges.options = replace(edges.options, problem=kind)


def model_graph(edges: Edges, name: str, layout: str) -> Graph:
    pairs, coefficients = edges.ends().copy(), edges.values()
    names = edges.vertices.labels or [str(i + 1) for i in range(edges.unlabelled)]
    if not names:
        raise InputError("There is no variable in it.")
    if edges.totals:
        raise InputError("The matrix has a row or a column of totals. Remove it.")
    order = list(range(len(names)))
    if edges.sort_numbered and all(each.isdecimal() and len(each) < 100 for each in names):
        order.sort(key=lambda i: int(names[i]))
        pairs, names = np.argsort(order)[pairs], [names[i] for i in order]
    if edges.counting == "twice":
        with np.errstate(over="ignore"):  # refused below
            coefficients = np.where(pairs[:, 0] == pairs[:, 1], 1, 2) * coefficients
    kind, maximize = str(edges.options.problem), bool(edges.options.maximize)
    model = Model(kind, tuple(names), pairs, coefficients, edges.offset, maximize, edges.counting)
    graph = equivalent_graph(model, name)
    check_size(graph.n, graph.m)
    slips = lookalikes(names, "variables") if edges.typed_labels else []
    origin = f"Read as {TITLES[kind]} ({'; '.join([layout, *edges.details])}): {model.size}."
    nodes = edges.nodes_of(order, graph.labels[-1])
    return replace(graph, origin=origin, warnings=(*edges.warnings, *slips), custom_nodes=nodes)


def refuse_repeats(edges: Edges, lines: Sequence[int], advice: str = "") -> None:
    """Programs differ on a pair that is listed again: some add it, and some overwrite it."""
    edges.options.refuse(["repeats"] if edges.options.repeats == "mean" else [], "a model")
    pairs = np.sort(edges.ends(), axis=1)
    keys = pairs[:, 0] * (pairs.max(initial=0) + 1) + pairs[:, 1]
    _, firsts, pair_of = np.unique(keys, return_index=True, return_inverse=True)
    again = np.flatnonzero(firsts[pair_of] != np.arange(len(keys)))
    if again.size and not edges.options.repeats:
        raise InputError(
            f"Line {lines[again[0]]} repeats the variables of line "
            f"{lines[firsts[pair_of[again[0]]]]}. To add them up, give --repeats sum.{advice}"
        )
