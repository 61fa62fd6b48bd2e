"""Read QUBO and Ising models. `Edges` collects their terms as it does a graph's edges."""

import re
from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading import literals, matrix, numbered, signatures
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.models import lists, qbsolv
from maxcut_core.graphs.reading.models.objects import parse_json, read_object
from maxcut_core.graphs.reading.models.terms import declare
from maxcut_core.graphs.reading.options import FORMATS
from maxcut_core.graphs.reading.quadratic import quadratic_layout
from maxcut_core.graphs.reading.table import Table

_ALWAYS_FIT = ["problem", "maximize", "encoding", "member"]
_FIT_TABLES = [*_ALWAYS_FIT, "header", "separator", "decimal", "comments", "sheet"]


def read_model(text: Text, edges: Edges) -> str | None:
    """Read it if it says, or the user says, that it is a model. Returns the layout's name."""
    layout, options = quadratic_layout(text.head), edges.options
    if layout == "bqpjson":
        raise InputError(
            "This is a QUBO or an Ising model in bqpjson, which cannot be read. Save it as dimod's "
            "JSON or in qbsolv's format."
        )
    if layout == "dimod json":
        options.allow(_ALWAYS_FIT, "dimod's JSON")
        read_object(parse_json(text.whole()), edges)
        return "dimod's JSON"
    if layout == "qbsolv":
        options.allow([*_ALWAYS_FIT, "decimal", "repeats"], "qbsolv's format")
        declare("qubo", edges)
        qbsolv.read_qbsolv(text, edges)
        return "qbsolv's format"
    if layout:
        options.allow(_FIT_TABLES, "dimod's COO text")
        declare(_vartype(text.head), edges)
        edges.options = replace(edges.options, comments=True)  # as the vartype line is one
        lists.read_terms(Table(text, edges))
        return "dimod's COO text"
    return _read_undeclared(text, edges) if options.problem in TITLES else None


def _vartype(head: str) -> str:
    found = {each.upper() for each in re.findall(r"vartype\s*[=:]\s*(BINARY|SPIN)", head, re.I)}
    if len(found) > 1:
        raise InputError("The file gives both vartypes, BINARY and SPIN.")
    return "qubo" if found == {"BINARY"} else "ising"


def _read_undeclared(text: Text, edges: Edges) -> str:
    options, literal = edges.options, literals.literal_kind(text.head)
    options.allow([*_FIT_TABLES, "format", "repeats"], "a model")
    kind = options.format or signatures.declared_format(text.head)
    if literal and not edges.from_workbook:
        value, kind = literals.parse_literal(text, literal, edges)
        read_object(value, edges)
        return FORMATS[kind]
    if kind == "mtx":
        return _read_matrix_market(text, edges)
    if kind not in (None, "gset", "edges", "matrix", "pivot"):
        options.refuse(["problem"], FORMATS[kind])
    table = Table(text, edges)
    kind = kind or lists.layout_of(table)
    if kind == "gset":
        return lists.read_sized(table)
    options.refuse(["repeats"], "a model whose entries all add up")
    if kind == "edges":
        lists.read_terms(table)
        return "a list of terms"
    if shape := matrix.find_matrix(table, insist=True):
        matrix.read_matrix(table, shape)
    return "a matrix"


def _read_matrix_market(text: Text, edges: Edges) -> str:
    banner = text.head.partition("\n")[0].lower().split()
    if banner[2:3] != ["coordinate"] or banner[4:] not in (["general"], ["symmetric"]):
        raise InputError("A model in Matrix Market must be coordinate, and general or symmetric.")
    numbered.read_matrix_market(text, edges)
    edges.counting = "twice" if banner[4] == "symmetric" else "once"
    return FORMATS["mtx"]
