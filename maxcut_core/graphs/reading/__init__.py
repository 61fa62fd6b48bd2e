"""Read graphs as people save them. The content decides the format, never the file's name."""

import re
from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.reading import numbered, unpacking
from maxcut_core.graphs.reading.edge_list import read_edge_list
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.gml import read_gml
from maxcut_core.graphs.reading.graphml import read_graphml
from maxcut_core.graphs.reading.matrix import find_matrix, read_matrix
from maxcut_core.graphs.reading.options import FORMATS, ReadOptions
from maxcut_core.graphs.reading.table import Table
from maxcut_core.text.decoding import LEGACY_ENCODING, decode
from maxcut_core.text.formatting import counted

_SIGNATURES = {
    "mtx": r"\A\s*\"?%+ ?MatrixMarket",
    "graphml": r"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)",
    "gml": r"(^|\s)graph\s*\[\s",
    "dimacs": r"^[ \t]*p[ \t]+[a-z-]+[ \t]+\d+[ \t]+\d+[ \t]*$",
}
_FOREIGN = {
    "JSON": r"\A\s*(\{\s*\"[^\n]*\"\s*:|\[\s*\{)",
    "Pajek": r"^\*vertices\s+\d",
    "Graphviz": r"\A\s*(strict\s+)?(di)?graph\b[^\n]*\{",
    "PDF": r"\A%PDF-",
    "HTML": r"\A\s*<html",
}


def read_graph(data: bytes, name: str = "graph", options: ReadOptions | None = None) -> Graph:
    """The graph's `origin` says how it was read, and its `warnings` what was merged or dropped.

    >>> read_graph(b"from;to;weight\\nBonn;Ulm;1,5").origin
    'Read as an edge list (UTF-8; semicolons; columns from, to, weight): 2 vertices, 1 edge.'
    """
    options, edges = options or ReadOptions(), Edges()
    data = unpacking.unzipped(data, edges.details)
    if data.startswith(b"PK\x03\x04"):
        text = unpacking.workbook_text(data, options.sheet, edges.details)
        edges.from_workbook = True
        has_fractions = re.search(r"(^|\t)-?\d+\.", text, re.M)  # number cells are not quoted
        options = replace(
            options, separator="tab", decimal="point" if has_fractions else options.decimal
        )
    else:
        text, encoding = decode(data, options.encoding or _declared_encoding(data))
        edges.details.append(encoding)
        if encoding == LEGACY_ENCODING and not options.encoding:
            edges.warnings.append(
                f"The file is not UTF-8, so {encoding} was assumed. If labels look wrong, name "
                "its encoding."
            )
    edges.decimal = options.decimal
    kind = _read(text, options, edges)
    graph = edges.graph(name)
    size = f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"
    return replace(graph, origin=f"Read as {FORMATS[kind]} ({'; '.join(edges.details)}): {size}.")


def _declared_encoding(data: bytes) -> str | None:
    declared = re.match(rb"<\?xml[^>]{0,80}encoding=[\"']((?:iso|windows|cp)[\w-]+)", data, re.I)
    return declared[1].decode() if declared else None


def _matching(patterns: dict[str, str], text: str) -> str | None:
    head = text[:50_000]
    return next((k for k, p in patterns.items() if re.search(p, head, re.I | re.M)), None)


def _read(text: str, options: ReadOptions, edges: Edges) -> str:
    if text.startswith("```"):  # pasted from Markdown
        text = re.sub(r"(?m)^```\w*[ \t]*$", "", text)
    if not text or text.isspace():
        raise InputError("The file is empty.")
    if not options.format and (foreign := _matching(_FOREIGN, text)):
        raise InputError(f"This looks like {foreign}. The formats are: {', '.join(FORMATS)}.")
    kind = options.format or _matching(_SIGNATURES, text)
    readers = {
        "mtx": numbered.read_matrix_market,
        "dimacs": numbered.read_dimacs,
        "graphml": read_graphml,
        "gml": read_gml,
    }
    if kind in readers:
        readers[kind](text, options, edges)
        return kind
    table = Table(text, options, edges)
    if kind is None and (options.columns or options.header is not None):
        kind = "edges"
    if (
        kind in (None, "gset")
        and (start := numbered.find_gset(table, kind is not None)) is not None
    ):
        numbered.read_gset(table, start, edges)
        return "gset"
    if kind in (None, "matrix") and (shape := find_matrix(table, kind is not None)):
        read_matrix(table, shape, edges)
        return "matrix"
    read_edge_list(table, options, edges)
    return "edges"
