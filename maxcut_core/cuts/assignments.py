"""Read somebody's assignment to a model's variables. Unlike a cut, it differs from its mirror."""

import ast
import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from maxcut_core.cuts.entries import Entries, plain
from maxcut_core.cuts.partitions import read_partition
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.limits import check_bytes
from maxcut_core.graphs.reading import read_rows
from maxcut_core.text.decoding import decode
from maxcut_core.text.formatting import counted
from maxcut_core.text.spreadsheets import unguarded

Entry = tuple[str, object, object]  # where it stands, the variable, and its value

_IS_ONE = {"1": True, "+": True, "true": True, "0": False, "-1": False, "-": False, "false": False}
_RUN = re.compile(r"[01]+|[-+]+|([-+]?1)+")
_LONGEST_LITERAL = 2_000_000  # characters; Python's parser takes hundreds of bytes for each


def read_assignment(graph: Graph, data: bytes | str, form: str | None = None) -> np.ndarray:
    """The cut of a model's `graph` that stands for the assignment in `data`.

    `data` is a table of variables and values, a dictionary, this package's JSON, a 0/1 or ±1 for
    each variable in order, or the names of the variables that are 1. The `form` "labels" insists
    on the last. For a plain graph, this is `read_partition`.

    >>> from maxcut_core import load_graph
    >>> graph = load_graph({("a", "b"): 4}, problem="qubo")
    >>> read_assignment(graph, "01").tolist(), read_assignment(graph, "{'b': 0, 'a': 1}").tolist()
    ([False, True, False], [True, False, False])
    """
    if (problem := graph.problem) is None:
        return read_partition(graph, data, form)
    data = data.encode(errors="replace") if isinstance(data, str) else data
    check_bytes(len(data))
    names, value = problem.model.names, None
    if re.match(rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*[\[{]", data):
        text = decode(data)[0].strip()
        value, data = _literal(text), " ".join(text.strip("[]").split()).encode()
    if isinstance(value, Mapping) and isinstance(value.get("graph"), Mapping):
        report = value.get("problem")
        if not isinstance(report, Mapping) or "assignment" not in report:
            return read_partition(graph, text)
        value = report
    if isinstance(value, Mapping):
        value = inner if isinstance(inner := value.get("assignment"), Mapping) else value
        entries: list[Entry] = [("", name, each) for name, each in value.items()]
    elif isinstance(value, list | set):
        entries = _from_list(names, list(map(str, value)), "labels" if type(value) is set else form)
    else:
        rows = [
            (line, list(map(unguarded, filter(None, cells)))) for line, cells in read_rows(data)
        ]
        if rows[0][1] == ["vertex", "side"]:  # a cut of the equivalent graph
            return read_partition(graph, data)
        entries = _from_rows(names, rows, form)
    return problem.side(_ones(graph, entries))


def _literal(text: str) -> Any:
    """JSON, or what Python prints. None if it is neither, as NumPy's [1 -1] is not."""
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        if len(text) > _LONGEST_LITERAL or re.fullmatch(r"\[[-+\d.\s]*\]", text):
            return None
    try:
        return ast.literal_eval(re.sub(r"np\.\w+\((-?[\d.]+)\)", r"\1", text))
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None


def _from_rows(
    names: Sequence[str], rows: list[tuple[int, list[str]]], form: str | None
) -> list[Entry]:
    top = rows[0][1]
    is_title = not any(plain(cell) in _IS_ONE for cell in top[-1:]) and len(rows) > 1
    if len(rows) == 2 and len(top) == len(rows[1][1]) and set(names) <= set(top):
        is_column = len(top) == 2 and {top[0], rows[1][1][0]} == set(names)
        if not is_column:  # a column for each variable
            columns = zip(top, rows[1][1], strict=True)
            return [(f"Line {rows[1][0]}: ", *each) for each in columns if each[0] in names]
    if is_title and (top == ["variable", "value"] or top[0] not in names):
        rows = rows[len(top) == 2 or len(rows) == len(names) + 1 :]
    if form is None and {len(c) for _, c in rows} == {2} and (len(rows) > 1 or len(names) == 1):
        return [(f"Line {line}: ", name, value) for line, (name, value) in rows]
    return _from_list(names, [cell for _, cells in rows for cell in cells], form)


def _from_list(names: Sequence[str], items: list[str], form: str | None) -> list[Entry]:
    values = items
    if len(items) == 1 and _RUN.fullmatch(run := items[0].replace("−", "-")):
        values = re.findall(r"[-+]1|.", run)
    if form == "labels" or (form is None and not all(plain(v) in _IS_ONE for v in values)):
        if form is None and len(set(items)) < len(items):
            return _from_list(names, items, "sides")
        others = set(names) - set(items)
        return [*(("", name, 1) for name in items), *(("", name, 0) for name in others)]
    if len(values) != len(names):
        raise InputError(
            f"The assignment gives {counted(len(values), 'value')}, but the model has "
            f"{counted(len(names), 'variable')}."
        )
    return [("", name, value) for name, value in zip(names, values, strict=True)]


def _ones(graph: Graph, entries: list[Entry]) -> np.ndarray:
    """Whether each variable is 1."""
    names, vertex = graph.labels[:-1], Entries(graph).vertex
    values: dict[int, str] = {}
    for where, name, value in entries:
        about = f"{where}“{str(name)[:40]}”"
        if (place := vertex(name)) is None or place == len(names):
            raise InputError(f"{about} is not a variable of the model.")
        if place in values:
            raise InputError(f"{about} is given twice.")
        values[place] = plain(value)
        if values[place] not in _IS_ONE:
            raise InputError(f"{about} has the value “{str(value)[:20]}”. Use 0 and 1, or ±1.")
    if missing := [name for place, name in enumerate(names) if place not in values]:
        more = f" and {len(missing) - 1:,} more" if len(missing) > 1 else ""
        raise InputError(f"The assignment has no value for “{missing[0][:40]}”{more}.")
    if {"0", "-1"} <= set(values.values()):
        raise InputError("The assignment mixes 0 and -1. Use 0 and 1, or ±1.")
    return np.array([_IS_ONE[values[place]] for place in range(len(names))])
