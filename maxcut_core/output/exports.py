"""A solution as files to take away, with the user's own labels."""

import json
from collections.abc import Callable
from typing import Any

from maxcut_core.best import BestCut
from maxcut_core.best.answer import answer_of
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.output.report import best_report, solve_report
from maxcut_core.solution import Solution
from maxcut_core.text.spreadsheets import refusal_of_workbook, table_bytes, without_point

Rows = list[list[Any]]

FORMATS = ("csv", "xlsx", "json")


def export(solution: Solution | BestCut, table: str = "partition", format: str = "csv") -> bytes:
    """One table of a solution, as the bytes of a file.

    `table` is "partition" (each vertex's side), "vectors" or "trajectories" (every step of every
    run). `format` is "csv", "xlsx" or "json"; JSON also holds what `maxcut solve --json` prints.
    `solution` may also be a result of `best_cut`, which has only the partition. For a model, that
    is each variable's value.

    >>> from maxcut_core import solve
    >>> export(solve("triangle"), "partition", "csv").splitlines()[0]
    b'vertex,side'
    """
    for asked, known in ((table, TABLES), (format, FORMATS)):
        if asked not in known:
            raise InputError(f"Cannot export {asked!r}. Choose from: {', '.join(known)}.")
    if isinstance(solution, BestCut) and table != "partition":
        raise InputError(f"A result of best_cut has no {table}: only its partition is exported.")
    header, *rows = listed = TABLES[table][1](solution)
    if format != "json":
        return table_bytes(listed, format)
    report = best_report(solution) if isinstance(solution, BestCut) else solve_report([solution])
    content = report | {table: [dict(zip(header, r, strict=True)) for r in rows]}
    text = json.dumps(content, ensure_ascii=False, allow_nan=False)
    return text.encode(errors="backslashreplace")  # a file's name need not be valid Unicode


def refusal_to_export(graph: Graph, table: str, format: str) -> str | None:
    """Why `format` cannot hold this table of any solution of the graph, if it cannot."""
    has_row_per_vertex = table != "trajectories"
    if format == "xlsx" and has_row_per_vertex:
        return refusal_of_workbook(graph.n, graph.labels)
    return None


def _partition(solution: Solution | BestCut) -> Rows:
    if isinstance(solution, BestCut) and (answer := answer_of(solution)):
        return [["variable", "value"], *map(list, answer.assignment.items())]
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


TABLES: dict[str, tuple[str, Callable[[Any], Rows]]] = {
    "partition": ("each vertex's side in the best cut", _partition),
    "vectors": ("each vertex's SDP vector", _vectors),
    "trajectories": ("every step of every run", _trajectories),
}
