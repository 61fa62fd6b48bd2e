"""G-set text: the line `n m`, then a line `u v w` per edge, with vertices counted from 1."""

import math
from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_size


def format_gset(graph: Graph) -> str:
    """The graph as G-set text. Weights keep every digit; labels are not part of the format."""
    edges = zip((graph.u + 1).tolist(), (graph.v + 1).tolist(), graph.weights.tolist(), strict=True)
    lines = (f"{u} {v} {repr(weight).removesuffix('.0')}\n" for u, v, weight in edges)
    return f"{graph.n} {graph.m}\n" + "".join(lines)


def parse_gset(text: str, name: str) -> Graph:
    rows = [(i, words) for i, line in enumerate(text.splitlines(), 1) if (words := line.split())]
    if not rows or len(rows[0][1]) != 2 or not all(map(str.isdecimal, rows[0][1])):
        raise InputError("The first line must hold the numbers of vertices and edges.")
    n, m = map(int, rows[0][1])
    check_size(n, m)
    if len(rows) - 1 != m:
        raise InputError(f"The header promises {m:,} edges and {len(rows) - 1:,} follow.")
    table = np.array([_edge(number, words, n) for number, words in rows[1:]]).reshape(-1, 3)
    ends, weights = np.sort(table[:, :2].astype(np.int64), axis=1) - 1, table[:, 2]
    loops = ends[:, 0] == ends[:, 1]
    ends, weights = ends[~loops], weights[~loops]
    warnings = [f"Dropped {loops.sum()} loop(s)."] if loops.any() else []
    merged = sp.coo_array((weights, ends.T), shape=(max(n, 1),) * 2)
    merged.sum_duplicates()
    if merged.nnz < len(weights):
        warnings.append(f"Summed {len(weights) - merged.nnz} repeated edge(s).")
        ends, weights = np.stack([merged.row, merged.col], axis=1), merged.data
    return replace(Graph.from_edges(n, ends, weights, name=name), warnings=tuple(warnings))


def _edge(number: int, words: list[str], n: int) -> tuple[int, int, float]:
    try:
        u, v, weight = words if len(words) != 2 else [*words, "1"]
        edge = int(u), int(v), float(weight)
    except ValueError:
        raise InputError(f"Line {number} is not two vertex numbers and a weight.") from None
    if not (1 <= edge[0] <= n and 1 <= edge[1] <= n):
        raise InputError(f"Line {number} names a vertex outside 1 to {n}.")
    if not math.isfinite(edge[2]):
        raise InputError(f"Line {number} has the weight {weight}, which is not a finite number.")
    return edge
