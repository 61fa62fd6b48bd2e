"""Rows of cells under no signature. Each format needs evidence, and so does an edge list."""

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import adjacency, blocks, konect, matrix, sif, size_lines
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.edge_list import read_edge_list
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.metis import Metis, parse_metis
from maxcut_core.graphs.reading.numbered import sizes_in
from maxcut_core.graphs.reading.table import Table


def read_plain(text: Text, kind: str | None, edges: Edges) -> str:
    """Read it as `kind`, or as what it turns out to be, and say which that is."""
    options, announced = edges.options, konect.konect_kind(text.head)
    kind = kind or announced or ("edges" if options.columns or options.header is not None else None)
    if kind == "lgl" or (kind is None and options.comments is None and blocks.is_lgl(text)):
        blocks.read_lgl(text, edges)
        return "lgl"
    if kind == "metis":
        parse_metis(text).add_to(edges)
        return kind
    table = Table(text, edges)
    if kind is None:
        return _read_undeclared(table)
    if kind == "konect" or (kind == "edges" and announced):
        konect.read_konect(table, bipartite=kind == "konect")
    elif kind == "gset":
        size_lines.read_sized(table, size_lines.insisted_size_line(table))
    elif kind == "adjlist":
        adjacency.listing(table).add_to(table)
    elif kind in ("matrix", "pivot") and (shape := matrix.find_matrix(table, insist=True)):
        matrix.read_matrix(table, shape)
    else:
        {"multiline": blocks.read_multiline, "sif": sif.read_sif}.get(kind, read_edge_list)(table)
    return kind


def _read_undeclared(table: Table) -> str:
    """From the formats with the strongest evidence to those with the weakest."""
    if found := _find_metis(table):
        found.add_to(table.edges)
        return "metis"
    if blocks.is_multiline(table):
        blocks.read_multiline(table)
        return "multiline"
    if listing := adjacency.find_declared(table) or _find_bare_list(table):
        listing.add_to(table)
        return "adjlist"
    if size := size_lines.find_size_line(table):
        return size_lines.read_sized(table, size)
    try:
        return _read_even_rows(table)
    except InputError as error:
        if not adjacency.could_be_one(table):
            raise
        choices = error.choices if isinstance(error, Doubt) else {}
        raise Doubt(str(error), {**as_formats("adjlist"), **choices}) from None


def _find_bare_list(table: Table) -> adjacency.Listing | None:
    """A small square of numbers may be a matrix, and is asked about as one."""
    rows = [row.filled for row in table.sample]
    square = all(len(cells) == len(rows) for cells in rows)
    if square and (len(rows) < 4 or all(cells[i] == "0" for i, cells in enumerate(rows))):
        return None
    return adjacency.find_bare(table)


def _read_even_rows(table: Table) -> str:
    if shape := matrix.find_matrix(table, insist=False):
        matrix.read_matrix(table, shape)
        return "pivot" if shape.pivot else "matrix"
    if size := size_lines.find_rarer_size_line(table):
        return size_lines.read_sized(table, size)
    if sif.is_sif(table):
        sif.read_sif(table)
        return "sif"
    read_edge_list(table)
    return "edges"


def _find_metis(table: Table) -> Metis | None:
    sizes, body = sizes_in(table.sample[0].cells), [row.filled for row in table.sample[1:]]
    if not 2 <= len(sizes) <= 4 or not all(sizes[:2]) or "# GMT " in table.text.head[:5000]:
        return None
    widths = [len(cells) for cells in body]
    try:
        found = parse_metis(table.text)
    except InputError as error:
        if _is_damaged_metis(sizes, body):
            raise Doubt(
                f"This looks like METIS, but is not. {error}", as_formats("adjlist")
            ) from None
        return None
    # Where each vertex has two neighbours, the lines could be the edges of G-set text.
    distinct = len({frozenset(cells[:2]) for cells in body}) == len(body)
    if len(sizes) == 2 and set(widths) == {2} and distinct:
        raise Doubt(
            "Each line could be an edge, or a vertex's two neighbours.", as_formats("gset", "metis")
        )
    return found


def _is_damaged_metis(sizes: list[int], body: list[list[str]]) -> bool:
    """Whether the rows are too uneven for edges, and mostly name each other as METIS's do."""
    step = 2 if sizes[2:3] == [1] else 1
    if len({len(cells) for cells in body}) < 2 or not all(map(sizes_in, body)):
        return False
    if sum(len(cells) == 3 for cells in body) > 0.7 * len(body):
        return False
    pairs = {(str(u), v) for u, cells in enumerate(body, 1) for v in cells[::step] if v != str(u)}
    near = [(u, v) for u, v in pairs if v.isdecimal() and int(v[:20]) <= len(body)]
    return len(near) > 3 and sum((v, u) in pairs for u, v in near) > 0.75 * len(near)
