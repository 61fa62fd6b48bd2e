"""A solution as files to take away, with the user's own labels."""

import json
from collections.abc import Callable
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.output.report import solve_report
from maxcut_core.solution import Solution
from maxcut_core.text.spreadsheets import table_bytes, without_point

Rows = list[list[Any]]

FORMATS = ("csv", "xlsx", "json")


def export(solution: Solution, table: str = "partition", format: str = "csv") -> bytes:
    """`table` is "partition", "vectors" or "trajectories"; `format` is "csv", "xlsx" or "json"."""
    for asked, known in ((table, TABLES), (format, FORMATS)):
        if asked not in known:
            raise InputError(f"Cannot export {asked!r}. Choose from: {', '.join(known)}.")
    header, *rows = listed = TABLES[table][1](solution)
    if format != "json":
        return table_bytes(listed, format)
    content = solve_report([solution]) | {table: [dict(zip(header, r, strict=True)) for r in rows]}
    return json.dumps(content, ensure_ascii=False, allow_nan=False).encode()


def _partition(solution: Solution) -> Rows:
    sides = zip(solution.graph.labels, solution.side.tolist(), strict=True)
    return [["vertex", "side"], *([label, "AB"[side]] for label, side in sides)]


def _vectors(solution: Solution) -> Rows:
    vectors = solution.relaxation.vectors
    header = ["vertex", *(f"x{axis + 1}" for axis in range(vectors.shape[1]))]
    short = vectors.astype(float).round(9).tolist()
    return [
        header,
        *([label, *row] for label, row in zip(solution.graph.labels, short, strict=True)),
    ]


def _trajectories(solution: Solution) -> Rows:
    measures = ("cut", "distortion", "cosine_cost", "moved")
    rows: Rows = [["run", "step", *measures]]
    for number, run in enumerate(solution.runs, 1):
        steps = zip(*(getattr(run, name).tolist() for name in measures), strict=True)
        rows += [[number, step, *map(without_point, row)] for step, row in enumerate(steps)]
    return rows


TABLES: dict[str, tuple[str, Callable[[Solution], Rows]]] = {
    "partition": ("each vertex's side in the best cut", _partition),
    "vectors": ("each vertex's SDP vector", _vectors),
    "trajectories": ("every step of every run", _trajectories),
}
