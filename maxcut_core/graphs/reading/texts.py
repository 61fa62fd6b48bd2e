"""Which reader a text goes to."""

from collections.abc import Callable

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import literals, numbered, signatures
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.gexf import read_gexf
from maxcut_core.graphs.reading.gml import read_gml
from maxcut_core.graphs.reading.graph6 import is_graph6, read_graph6
from maxcut_core.graphs.reading.graphml import read_graphml
from maxcut_core.graphs.reading.options import FORMATS
from maxcut_core.graphs.reading.pajek import read_pajek
from maxcut_core.graphs.reading.plain import read_plain
from maxcut_core.graphs.reading.structures import read_structure

_READERS: dict[str, Callable[[Text, Edges], None]] = {
    "mtx": numbered.read_matrix_market,
    "dimacs": numbered.read_dimacs,
    "graphml": read_graphml,
    "gexf": read_gexf,
    "gml": read_gml,
    "pajek": read_pajek,
    "graph6": read_graph6,
}
# The formats to which each of these overrides can apply.
_TABLES = {"gset", "edges", "matrix", "pivot", "adjlist", "multiline", "sif", "konect"}
_ATTRIBUTED = {"edges", "konect", "graphml", "gexf", "gml", "json", "python"}
_APPLIES_TO = {
    "columns": _ATTRIBUTED,
    "weight": _ATTRIBUTED | {"multiline"},
    "header": {"edges", "matrix", "pivot"},
    "separator": _TABLES,
    "comments": _TABLES,
    "decimal": FORMATS.keys() - {"metis", "graph6", "json", "python"},
}


def read_text(text: Text, edges: Edges) -> str:
    """Read it, and say as which of FORMATS."""
    asked, literal = edges.options.format, literals.literal_kind(text.head)
    kind = asked
    if not asked and not edges.from_workbook:
        kind = "graph6" if is_graph6(text.head) else None
        kind = kind or (literal if literal == "json" else signatures.declared_format(text.head))
        kind = kind or literal
    if kind in _READERS:
        _check_overrides(kind, edges)
        _READERS[kind](text, edges)
        return kind
    if kind in ("json", "python") or (literal and asked in ("edges", "matrix", "adjlist")):
        try:
            value, kind = literals.parse_literal(text, str(literal or kind), edges)
        except InputError:
            if kind in ("json", "python"):
                raise
        else:
            _check_overrides(kind, edges)
            read_structure(value, edges)
            return kind
    kind = read_plain(text, kind, edges)
    _check_overrides(kind, edges)
    return kind


def _check_overrides(kind: str, edges: Edges) -> None:
    unfit = [name for name, kinds in _APPLIES_TO.items() if kind not in kinds]
    edges.options.refuse(unfit, FORMATS[kind])
