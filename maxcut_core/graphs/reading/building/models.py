"""A model's equivalent graph, from the terms that were listed."""

import math
from dataclasses import replace
from decimal import Decimal

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.nodes import Nodes
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import TITLES, Model
from maxcut_core.graphs.reading.building.numbering import in_order, own_nodes
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.messages import Given, Message


def model_graph(contents: Contents, options: ReadOptions, name: str) -> Graph:
    objective = contents.objective
    kind = objective.kind or str(options.problem)
    if options.problem not in (None, kind):
        says = f"It says that it is {TITLES[kind]}, which contradicts "
        raise InputError(Message(says, Given({"problem": options.problem}), "."))
    if options.maximize and objective.maximize is False:
        says = "It says that its objective is minimised, which contradicts "
        raise InputError(Message(says, Given({"maximize": True}), "."))
    if not 0 < abs(objective.scale) < math.inf:
        raise InputError(f"The scale is {objective.scale:g}, which leaves nothing to optimise.")
    if not contents.n:
        raise InputError("There is no variable in it.")
    if contents.totals:
        raise InputError("The matrix has a row or a column of totals. Remove it.")
    contents = in_order(contents)
    pairs, names = contents.ends.copy(), contents.labels or map(str, range(1, contents.n + 1))
    counts = np.where(pairs[:, 0] == pairs[:, 1], 1, 2) if objective.counting == "twice" else 1
    with np.errstate(over="ignore", invalid="ignore"):  # refused with the model's other faults
        coefficients = _scaled(counts * contents.weights, objective.scale)
    offset = float(_scaled(np.array([objective.offset]), objective.scale)[0])
    maximize = bool(options.maximize or objective.maximize)
    model = Model(
        kind, tuple(names), pairs, coefficients, offset + 0.0, maximize, objective.counting
    )
    graph = equivalent_graph(replace(model, of_qubits=objective.of_qubits), name)
    check_size(graph.n, graph.m)
    return replace(graph, custom_nodes=Nodes([*own_nodes(contents), graph.labels[-1]]))


def _scaled(values: np.ndarray, scale: float) -> np.ndarray:
    """As written: 0.1 × 3 must be 0.3, or the exact proof for short decimals is lost."""
    if scale == 1:
        return values
    factor, (distinct, places) = Decimal(repr(float(scale))), np.unique(values, return_inverse=True)
    return np.array([float(Decimal(repr(each)) * factor) for each in distinct.tolist()])[places]
