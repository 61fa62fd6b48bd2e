"""Graphs from NetworkX, from data frames, and from NumPy and SciPy matrices."""

from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.attributes import WeightChoice
from maxcut_core.graphs.reading.cancelling import uncatchable
from maxcut_core.graphs.reading.doubts import settled
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.frames import read_frame
from maxcut_core.graphs.reading.matrices import (
    asks_for_edges,
    read_array,
    real_numbers,
)
from maxcut_core.graphs.reading.models.objects import declares_itself, read_object
from maxcut_core.graphs.reading.models.terms import model_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.structures import read_structure
from maxcut_core.runtime.progress import Progress, silent

_FORMATS = (None, "edges", "matrix", "pivot", "adjlist")


def from_object(source: Any, options: ReadOptions, progress: Progress = silent) -> Graph:
    """A NetworkX graph, a data frame, an array, or lists and dictionaries."""

    def read(options: ReadOptions) -> Graph:
        edges, what = Edges(options, report), f"a {type(source).__name__}"
        edges.typed_labels = False
        if hasattr(source, "number_of_edges"):
            options.allow(["weight", "repeats"], "a NetworkX graph")
            _read_networkx(source, edges)
            return edges.graph(str(source.name or "graph"))
        if options.problem in TITLES or declares_itself(source):
            options.allow(["problem", "maximize"], f"a model in {what}")
            read_object(source, edges)
            return model_graph(edges, "model", what)
        options.allow(["columns", "weight", "repeats", "format"], what)
        options.refuse([] if options.format in _FORMATS else ["format"], what)
        if hasattr(source, "columns") and hasattr(source, "itertuples"):
            read_frame(source, edges)
        elif sp.issparse(source) or hasattr(source, "__array__"):
            read_array(source if sp.issparse(source) else np.asarray(source), edges, trusted=True)
        elif isinstance(source, list | tuple) and _are_matrix_rows(source, edges):
            read_array(real_numbers(source), edges, trusted=True)
        elif isinstance(source, list | tuple | dict):
            read_structure(source, edges)
        else:
            raise InputError(f"A graph cannot be made from {what}.")
        return edges.graph("matrix" if edges.is_table else "graph")

    with uncatchable(progress) as report:
        return settled(read, options)


def _are_matrix_rows(rows: Any, edges: Edges) -> bool:
    return any(isinstance(row, np.ndarray) for row in rows[:1]) and not asks_for_edges(edges)


def _read_networkx(graph: Any, edges: Edges) -> None:
    """As in NetworkX itself, only the attribute `weight` counts unless another is named."""
    check_size(len(graph))
    check_listed_edges(graph.number_of_edges())
    key, places = edges.options.weight or "weight", {node: i for i, node in enumerate(graph)}
    listed = list(graph.edges(data=True))
    choice = WeightChoice(edges, edges.options.weight, only=key)
    for *_, found in listed:
        choice.key({key: ""} if key in found else {str(k): str(found[k])[:50] for k in found})
    edges.vertices.labels = list(map(str, graph))
    ends = np.array([(places[u], places[v]) for u, v, _ in listed], dtype=np.int64)
    edges.extend(ends, real_numbers([found.get(key, 1) for _, _, found in listed]))
    choice.finish(omits_ones=True)
