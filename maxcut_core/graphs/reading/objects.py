"""Graphs from NetworkX, from data frames, and from NumPy and SciPy matrices."""

from collections import Counter
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.attributes import WeightChoice
from maxcut_core.graphs.reading.cancelling import uncatchable
from maxcut_core.graphs.reading.doubts import Doubt, settled
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.frames import read_frame
from maxcut_core.graphs.reading.matrices import (
    asks_for_edges,
    read_array,
    real_numbers,
)
from maxcut_core.graphs.reading.models.objects import declares_itself, is_in_parts, read_object
from maxcut_core.graphs.reading.models.terms import model_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.structures import read_structure
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.formatting import counted

_FORMATS = (None, "edges", "matrix", "pivot", "adjlist")


def from_object(given: Any, options: ReadOptions, progress: Progress = silent) -> Graph:
    """A NetworkX graph, a data frame, an array, or lists and dictionaries."""
    if type(given).__module__.startswith("networkx.") and not hasattr(given, "number_of_edges"):
        raise InputError(
            f"A graph cannot be made from NetworkX's {type(given).__name__}. Give the graph itself."
        )

    def read(options: ReadOptions) -> Graph:
        edges, what = Edges(options, report), f"a {type(given).__name__}"
        edges.typed_labels, edges.nodes = False, {}
        source = _unmasked(given, edges)
        if hasattr(source, "number_of_edges"):
            options.allow(["weight", "repeats"], "a NetworkX graph")
            _read_networkx(source, edges)
            return edges.graph(str(source.name or "graph"))
        if options.problem in TITLES or declares_itself(source) or is_in_parts(source):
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
            _doubt_keys(source, edges)
            read_structure(source, edges)
        else:
            raise InputError(f"A graph cannot be made from {what}.")
        return edges.graph("matrix" if edges.is_table else "graph")

    with uncatchable(progress) as report:
        return settled(read, options)


def _unmasked(source: Any, edges: Edges) -> Any:
    """A masked entry of a matrix is no edge, as in SciPy's csgraph."""
    arrays = source if isinstance(source, list | tuple) else [source]
    if not any(isinstance(each, np.ma.MaskedArray) for each in arrays):
        return source
    if len({np.shape(each) for each in arrays}) > 1:
        raise InputError("The rows are not equally long.")
    array = np.ma.asarray(source)
    if masked := int(np.ma.count_masked(array)):
        if asks_for_edges(edges):
            raise InputError("Some edges are masked. Drop them with numpy.ma.compress_rows.")
        edges.warnings.append(f"Left out {counted(masked, 'masked entry', 'masked entries')}.")
    return array.filled(0)


def _doubt_keys(rows: Any, edges: Edges) -> None:
    """In `list(multigraph.edges)`, the third number counts the edges between two vertices."""
    if edges.options.format or asks_for_edges(edges) or isinstance(rows, dict) or not rows:
        return
    seen: Counter[frozenset[str]] = Counter()
    for row in rows:
        if not isinstance(row, tuple) or len(row) != 3 or type(row[2]) is not int:
            return
        if row[2] != seen[pair := frozenset(map(str, row[:2]))]:
            return
        seen[pair] += 1
    if len(rows) == 3 and all(row[place] == 0 for place, row in enumerate(rows)):
        return  # an adjacency matrix
    question = "The third numbers could be a multigraph's keys, and not weights."
    if len(seen) < len(rows):
        raise Doubt(question, {"keys": {"columns": "1,2"}, "weights": {"columns": "1,2,3"}})
    edges.warnings.append(f"All weights are 0. {question}")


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
    edges.vertices.labels, edges.nodes = list(map(str, graph)), dict(enumerate(graph))
    ends = np.array([(places[u], places[v]) for u, v, _ in listed], dtype=np.int64)
    edges.extend(ends, real_numbers([found.get(key, 1) for _, _, found in listed]))
    choice.finish(omits_ones=True)
