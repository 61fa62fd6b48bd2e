"""A graph as a file. Weights keep every digit."""

import io
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.text.spreadsheets import (
    refusal_of_workbook,
    refusal_of_xml,
    table_bytes,
    without_point,
)

_MOST_MATRIX_VERTICES = 3_000


class Writer(NamedTuple):
    title: str
    extension: str
    keeps_labels: bool
    write: Callable[[Graph], bytes]


def write_graph(graph: Graph, format: str = "gset") -> bytes:
    """The bytes of a file that holds `graph`, which `load_graph` reads back.

    `format` is "gset", "csv", "xlsx", "matrix", "mtx", "dimacs", "graphml" or "gml". G-set text,
    Matrix Market and DIMACS number the vertices; the others keep their labels.

    >>> write_graph(Graph.from_edges(3, [(0, 2)], [0.5]))
    b'3 1\\n1 3 0.5\\n'
    """
    if format not in WRITERS:
        raise InputError(f"Unknown format {format!r}. Choose from: {', '.join(WRITERS)}.")
    if reason := refusal_to_write(graph, format):
        raise InputError(reason)
    return WRITERS[format].write(graph)


def refusal_to_write(graph: Graph, format: str) -> str | None:
    """Why this format cannot hold the graph, if it cannot."""
    if format == "matrix" and graph.n > _MOST_MATRIX_VERTICES:
        return f"A full matrix is written for up to {_MOST_MATRIX_VERTICES:,} vertices."
    if format == "xlsx":
        return refusal_of_workbook(graph.m + graph.n - len(graph.active), graph.labels)
    return refusal_of_xml(graph.labels) if format == "graphml" else None


def _edges(graph: Graph) -> Iterator[tuple[int, int, float]]:
    return zip(graph.u.tolist(), graph.v.tolist(), graph.weights.tolist(), strict=True)


def _numbered(graph: Graph, header: str, line: str) -> bytes:
    """`line` is formatted with the two vertices, counted from 1, and the weight."""
    lines = (line.format(u + 1, v + 1, repr(w).removesuffix(".0")) for u, v, w in _edges(graph))
    return (header + "".join(lines)).encode()


def _gset(graph: Graph) -> bytes:
    return _numbered(graph, f"{graph.n} {graph.m}\n", "{} {} {}\n")


def _dimacs(graph: Graph) -> bytes:
    return _numbered(graph, f"p edge {graph.n} {graph.m}\n", "e {} {} {}\n")


def _matrix_market(graph: Graph) -> bytes:
    banner = f"%%MatrixMarket matrix coordinate real symmetric\n{graph.n} {graph.n} {graph.m}\n"
    return _numbered(graph, banner, "{1} {0} {2}\n")


def _edge_table(extension: str) -> Callable[[Graph], bytes]:
    def write(graph: Graph) -> bytes:
        labels, alone = graph.labels, np.setdiff1d(range(graph.n), [graph.u, graph.v]).tolist()
        rows: list[Any] = [(labels[u], labels[v], without_point(w)) for u, v, w in _edges(graph)]
        rows += [(labels[vertex], None, None) for vertex in alone]
        return table_bytes([("source", "target", "weight"), *rows], extension)

    return write


def _matrix(graph: Graph) -> bytes:
    rows = zip(graph.labels, graph.adjacency.toarray(), strict=True)
    body = ([label, *map(without_point, row.tolist())] for label, row in rows)
    return table_bytes([[None, *graph.labels], *body], "csv")


def _with_networkx(writer: str) -> Callable[[Graph], bytes]:
    def write(graph: Graph) -> bytes:
        import networkx  # slow to import

        labels, copy, file = graph.labels, networkx.Graph(), io.BytesIO()
        copy.add_nodes_from(labels)
        copy.add_weighted_edges_from((labels[u], labels[v], w) for u, v, w in _edges(graph))
        getattr(networkx, writer)(copy, file)
        return file.getvalue()

    return write


def file_stem(name: str) -> str:
    """Users' text, made safe as part of a file's name."""
    return re.sub(r"\W+", "-", name).strip("-")[:80] or "maxcut"


WRITERS = {
    "gset": Writer("G-set text", "txt", False, _gset),
    "csv": Writer("Edge list (CSV)", "csv", True, _edge_table("csv")),
    "xlsx": Writer("Edge list (Excel)", "xlsx", True, _edge_table("xlsx")),
    "matrix": Writer("Adjacency matrix (CSV)", "csv", True, _matrix),
    "mtx": Writer("Matrix Market", "mtx", False, _matrix_market),
    "dimacs": Writer("DIMACS", "col", False, _dimacs),
    "graphml": Writer("GraphML", "graphml", True, _with_networkx("write_graphml")),
    "gml": Writer("GML", "gml", True, _with_networkx("write_gml")),
}
