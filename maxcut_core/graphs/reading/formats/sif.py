"""Cytoscape's SIF: a vertex, the kind of relation, and the vertices that it is related to.

Specified in the Cytoscape manual, under "Supported Network File Formats".
"""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.contents import Caution, Contents, Remark
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TABLE, Format
from maxcut_core.graphs.reading.tables.columns import ARROWS
from maxcut_core.graphs.reading.tables.looks import looking_at_table, reading_table
from maxcut_core.graphs.reading.tables.table import Table
from maxcut_core.graphs.reading.unused import Holds, Unused

_RELATIONS = re.compile(
    r"p[pdrm]|rc|cr|g[lg]|mp|(interact|activat|inhibit|bind|link|connect|regulat|relat)[-_ a-z]*",
    re.I,
)
_NEGATIVE = re.compile(r"inhibit|repress|suppress|negative|down-?regulat", re.I)


@looking_at_table
def looks_like(table: Table) -> bool | Doubt:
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
    if not lasts_could_weigh or (known and len(rows[0]) == 3):
        return True
    weighted = {"edges with weights": {"columns": "1,3,4"}} if len(rows[0]) == 4 else AS_EDGES
    choices = {**as_formats(sif="SIF"), **weighted}
    return Doubt("Column 2 could name a relation, as in the SIF format.", choices)


@reading_table
def read(table: Table) -> Contents:
    edges, relations = table.new_edges(), set()
    for row in table.rows():
        if len(cells := row.filled) == 2 or not cells[0]:
            raise InputError(f"Line {row.line} is not a vertex, a relation and further vertices.")
        u = edges.vertices[cells[0]]
        relations.update(cells[1:2])
        for target in filter(None, cells[2:]):
            edges.add(u, edges.vertices[target], "1", row.line)
    return edges.contents(sort_numbered=True).noting(*_about(relations))


def _about(relations: set[str]) -> list[Remark]:
    """A relation's name is only a label, unless it is a number or stands for a sign."""
    holds = Holds.EDGE_NUMBERS if any(map(is_number, relations)) else Holds.TEXT
    remarks: list[Remark] = [Unused("column", "relation", holds)]
    negative = set(filter(_NEGATIVE.match, relations))
    if negative and relations - negative:
        one, other = min(negative)[:30], min(relations - negative)[:30]
        remarks.append(Caution(f"The relations were left out: “{one}” weighs 1, like “{other}”."))
    return remarks


FORMAT = Format(
    "sif",
    "SIF",
    "Cytoscape's: a vertex, a relation, and one or more other vertices",
    looks_like,
    read,
    TABLE | GRAPH,
)
