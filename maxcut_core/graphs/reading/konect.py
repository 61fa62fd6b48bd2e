"""KONECT's edge lists. In a bipartite one, each side's vertices are numbered from 1."""

import re

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.columns import Columns
from maxcut_core.graphs.reading.edge_list import read_edge_list
from maxcut_core.graphs.reading.table import Table

_BANNER = re.compile(
    r"(?:[%#][^\n]*\n)*?[%#]+ *(bip|sym|asym)(?:\b[^\n]*|artite(?: +\w*weighted)? *)\n"
    r"(?:[%#][ \t]*(\d{1,15})[ \t]+(\d{1,15})[ \t]+(\d{1,15})[ \t]*\n)?",
    re.I,
)


def konect_kind(head: str) -> str | None:
    """The format that the first line announces: "konect" if bipartite, or else "edges"."""
    banner = _BANNER.match(head)
    return banner and ("konect" if banner[1].lower() == "bip" else "edges")


def read_konect(table: Table, bipartite: bool) -> None:
    """Left vertices are named L1, L2, … and right ones R1, R2, …"""
    edges, options = table.edges, table.edges.options
    timed = len(table.sample[0].filled) > 3 and not (options.columns or options.weight)
    read_edge_list(table, 0, Columns(0, 1, 2) if timed else None)
    if not bipartite:
        return
    if not all(
        label.isdecimal() and 0 < int(label[:20]) < 2**40 for label in edges.vertices.labels
    ):
        raise InputError("KONECT numbers the vertices of each side from 1.")
    ends, banner = edges.ends(), _BANNER.match(table.text.head)
    ends[:] = np.array(list(map(int, edges.vertices.labels)))[ends]
    m, *sides = map(int, banner.groups("0")[1:] if banner else "000")
    if len(ends) < m:
        raise InputError(f"The header promises {m:,} edges and {len(ends):,} follow.")
    left, right = map(int, np.maximum(ends.max(axis=0), sides))
    check_size(left + right)
    ends += (-1, left - 1)
    counts = {"L": left, "R": right}
    edges.vertices.labels = [f"{side}{i + 1}" for side in counts for i in range(counts[side])]
