"""Cytoscape's SIF: a vertex, the kind of relation, and the vertices that it is related to."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import names
from maxcut_core.graphs.reading.columns import ARROWS
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.table import Table

_RELATIONS = re.compile(
    r"p[pdrm]|rc|cr|g[lg]|mp|(interact|activat|inhibit|bind|link|connect|regulat|relat)[-_ a-z]*",
    re.I,
)


def is_sif(table: Table) -> bool:
    rows = [row.filled for row in table.sample]
    related = [cells for cells in rows if len(cells) > 1]
    if not related or min(map(len, related)) < 3 or any(map(names.end_columns, rows[:20])):
        return False
    relations, sources = {cells[1] for cells in related}, {cells[0] for cells in related}
    targets = {cell for cells in related for cell in cells[2:]}
    if relations & (sources | targets | ARROWS) or any(map(is_number, relations)):
        return False
    if any(cell[:1] == "{" or (is_number(cell) and whole(cell) is None) for cell in targets):
        return False
    known = all(map(_RELATIONS.fullmatch, relations))
    numbered = all(map(is_number, targets))
    if numbered != all(map(is_number, sources)):
        return False
    if not known and (2 * len(relations) > len(related) or not sources & targets):
        return False
    lasts_could_weigh = len({len(cells) for cells in rows}) == 1 and all(
        is_number(cells[-1]) for cells in rows
    )
    if lasts_could_weigh and not (known and len(rows[0]) == 3):
        choices = {**as_formats("sif"), **as_formats("edges")}
        if len(rows[0]) == 4:
            choices = {**as_formats("sif"), "edges with weights": {"columns": "1,3,4"}}
        raise Doubt("Column 2 could name a relation, as in the SIF format.", choices)
    return True


def read_sif(table: Table) -> None:
    edges = table.edges
    edges.sort_numbered = True
    for row in table.rows():
        if len(cells := row.filled) == 2 or not cells[0]:
            raise InputError(f"Line {row.line} is not a vertex, a relation and further vertices.")
        u = edges.vertices[cells[0]]
        for target in filter(None, cells[2:]):
            edges.add(u, edges.vertices[target], "1", row.line)
