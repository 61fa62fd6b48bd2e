"""Graphs from NetworkX, from data frames, and from NumPy and SciPy matrices."""

from numbers import Real
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.doubts import Doubt, as_formats, settled
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.matrices import (
    add_entries,
    asks_for_edges,
    read_array,
    real_numbers,
)
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.records import as_text, read_records
from maxcut_core.graphs.reading.structures import read_structure
from maxcut_core.runtime.progress import Progress, silent

_FORMATS = (None, "edges", "matrix", "pivot", "adjlist")


def from_object(source: Any, options: ReadOptions, progress: Progress = silent) -> Graph:
    """A NetworkX graph, a data frame, an array, or lists and dictionaries."""

    def read(options: ReadOptions) -> Graph:
        edges, what = Edges(options, progress), f"a {type(source).__name__}"
        if hasattr(source, "number_of_edges"):
            options.allow(["weight", "repeats"], "a NetworkX graph")
            _read_networkx(source, edges)
            return edges.graph(str(source.name or "graph"))
        options.allow(["columns", "weight", "repeats", "format"], what)
        options.refuse([] if options.format in _FORMATS else ["format"], what)
        if hasattr(source, "columns") and hasattr(source, "itertuples"):
            _read_frame(source, edges)
        elif sp.issparse(source) or hasattr(source, "__array__"):
            read_array(source if sp.issparse(source) else np.asarray(source), edges, trusted=True)
        elif isinstance(source, list | tuple) and _are_matrix_rows(source, edges):
            read_array(real_numbers(source), edges, trusted=True)
        elif isinstance(source, list | tuple | dict):
            read_structure(source, edges)
        else:
            raise InputError(f"A graph cannot be made from {what}.")
        return edges.graph("matrix" if edges.is_table else "graph")

    return settled(read, options)


def _are_matrix_rows(rows: Any, edges: Edges) -> bool:
    return any(isinstance(row, np.ndarray) for row in rows[:1]) and not asks_for_edges(edges)


def _read_networkx(graph: Any, edges: Edges) -> None:
    """As in NetworkX itself, only the attribute `weight` counts unless another is named."""
    check_size(len(graph))
    check_listed_edges(graph.number_of_edges())
    key, places = edges.options.weight or "weight", {node: i for i, node in enumerate(graph)}
    listed = list(graph.edges(data=True))
    weightless = sum(key not in found for _, _, found in listed)
    if listed and weightless == len(listed):
        numeric = {
            str(k): None for *_, found in listed for k in found if isinstance(found[k], Real)
        }
        others = [name for name in numeric if not names.is_bookkeeping(name)]
        if edges.options.weight:
            known = f" They have: {', '.join(others)[:200]}." if others else ""
            raise InputError(f"No edge has the attribute “{key[:40]}”.{known}")
        edges.warnings += [names.left_out("attribute", *others)] if others else []
    elif weightless and edges.options.weight:
        edges.warnings.append(f"Edges without a weight count 1: {weightless:,}.")
    edges.vertices.labels = list(map(str, graph))
    ends = np.array([(places[u], places[v]) for u, v, _ in listed], dtype=np.int64)
    edges.extend(ends, real_numbers([found.get(key, 1) for _, _, found in listed]))


def _read_frame(frame: Any, edges: Edges) -> None:
    kind, across = edges.options.format, list(map(as_text, frame.columns))
    if (
        (
            len(across) > 2
            and set(map(as_text, frame.iloc[:300, 0])) <= set(across[1:])
            and not asks_for_edges(edges)
        )
        and len(frame) == len(across) - 1
        and not names.end_columns(across)
    ):  # labels in column 1
        frame, across = frame.set_index(frame.columns[0]), across[1:]
    counted = list(frame.index[:300]) == list(range(min(len(frame), 300)))
    down = list(map(as_text, frame.index)) if len(frame) == len(across) or not counted else []
    numeric = all(dtype.kind in "biuf" for dtype in frame.dtypes)
    named = bool(names.end_columns(across)) and set(down) != set(across)
    crossed = (
        numeric
        and not counted
        and bool(set(down) & set(across))
        and frame.index.dtype == frame.columns.dtype
    )
    square = len(frame) == len(across) and (numeric or set(down) == set(across))
    if asks_for_edges(edges) or (not kind and (named or not (square or crossed))):
        if what := None if asks_for_edges(edges) else names.other_table(across):
            raise InputError(f"This is {what}, and not a graph.")
        check_listed_edges(len(frame))
        header = [] if across == list(map(str, range(len(across)))) else across
        cells = frame.astype(object).where(frame.notna(), None)
        read_records(header, cells.itertuples(index=False, name=None), edges)
    elif kind == "pivot" or set(down) == set(across):
        _read_labelled(frame, list(map(as_text, frame.index)), across, edges)
    elif crossed and not kind:
        question = "The matrix's row labels are not the same as its column labels."
        raise Doubt(question, as_formats("pivot", "matrix") if square else as_formats("pivot"))
    else:
        read_array(real_numbers(frame), edges)
        edges.vertices.labels = list(map(str, frame.columns))


def _read_labelled(frame: Any, down: list[str], across: list[str], edges: Edges) -> None:
    """A pivot table leaves a pair without an edge empty."""
    if len(set(down)) < len(down) or len(set(across)) < len(across):
        raise InputError("Two rows or columns of the matrix have the same label.")
    values = real_numbers(frame.astype(object).where(frame.notna(), 0))
    if across == down == list(map(str, range(len(across)))):  # these are no labels to go by
        read_array(real_numbers(frame), edges)
        edges.vertices.labels = across
        return
    edges.vertices.numbers(across)
    rows = edges.vertices.numbers(down)
    order = np.argsort(rows)
    edges.mirrored_is_usual = edges.is_table = True
    add_entries(values[order], edges)
    edges.ends()[:, 0] = rows[order][edges.ends()[:, 0]]
