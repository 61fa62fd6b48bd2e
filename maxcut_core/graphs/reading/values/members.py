"""Which of several named parts hold a graph, and which of them is to be read."""

import re
from collections.abc import Mapping
from numbers import Real
from typing import Any

from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source.unpacking import chosen_member
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.links import end_keys, unwrapped
from maxcut_core.graphs.reading.values.pairs import is_by_pair, is_pair_and_weight
from maxcut_core.graphs.reading.values.parts import (
    DRAWING,
    EDGES,
    MOST_NAMES,
    NODES,
    WEIGHTS,
    Parts,
    is_called,
)

_WRAPPERS = re.compile(r"elements|graphs?|data|network|adj|adjacency(matrix|list)?|matrix")
_SAMPLE, _FEWEST_ROWS = 9, 3


def graph_keys(parts: Parts) -> list[Any]:
    """The parts whose name says that they hold the graph, or else those that look like one."""
    values = parts.values
    if parts.kind == "statement":
        named = [key for key in values if is_called(EDGES, key) or key in ("e", "E")]
        others = [key for key in graph_like(parts) if not (named and is_called(WEIGHTS, key))]
        return list(dict.fromkeys([*(key for key in named if _is_filled(values[key])), *others]))
    listing = [key for key in values if is_called(EDGES, key) and _is_container(values[key])]
    filled = [key for key in listing if _is_filled(values[key])]
    if listing and (filled or any(is_called(NODES, key) and values[key] for key in values)):
        return filled or listing[:1]
    wrappers = [key for key in values if is_called(_WRAPPERS, key) and _is_wrapped(values, key)]
    return [key for key in wrappers if not is_settings(values[key])] or wrappers


def graph_like(parts: Parts) -> list[Any]:
    return [
        key
        for key, value in parts.values.items()
        if not is_called(DRAWING, key) and not is_called(NODES, key) and looks_like_graph(value)
    ]


def chosen_key(keys: list[Any], parts: Parts, options: ReadOptions) -> Any:
    """A member inside another is named by its path, such as "graphs.2"."""
    by_path = {parts.path(key): key for key in parts.values}
    asked = options.member if awaits_member(parts.inside, options) else None
    if asked and asked not in by_path:
        asked = next((path for path in by_path if asked.startswith(f"{path}.")), asked)
    return by_path[chosen_member(list(map(parts.path, keys)), list(by_path), asked)]


def awaits_member(inside: str, options: ReadOptions) -> bool:
    """Whether a member was asked for that the path so far has not reached."""
    return bool(options.member) and not inside.startswith(f"{options.member}.")


def other_graphs(parts: Parts, *used: Any) -> list[Unused]:
    paths = [parts.path(key) for key in graph_like(parts) if key not in used]
    return [Unused(parts.kind, path, Holds.GRAPH, options={"member": path}) for path in paths]


def is_document(value: Any) -> bool:
    """Whether it is a dictionary that says by a key where its graph is."""
    if not isinstance(value, Mapping) or len(value) > MOST_NAMES:
        return False
    return bool(graph_keys(Parts(value, "key")))


def looks_like_graph(value: Any) -> bool:
    if hasattr(value, "shape"):
        return len(value.shape) == 2 and min(value.shape) > 1
    if isinstance(value, Mapping):
        return is_document(value) or is_by_pair(value) or is_by_vertex(value)
    if not isinstance(value, list | tuple) or not value:
        return False
    if isinstance(value[0], dict):
        return is_document(value[0]) or bool(end_keys(unwrapped(value[0])))
    rows = value[:_SAMPLE]
    if not all(isinstance(row, list | tuple) for row in rows):
        return False
    is_square = len(value) > 1 and all(len(row) == len(value) for row in rows)
    is_numeric = all(isinstance(cell, Real) for cell in rows[0])
    return (is_square and is_numeric) or all(map(_could_be_edge, rows))


def is_edge_list(value: Any) -> bool:
    """Whether it has more rows than one edge between tuples could have."""
    if not isinstance(value, list | tuple) or len(value) < _FEWEST_ROWS:
        return False
    return all(isinstance(row, list | tuple) and _could_be_edge(row) for row in value[:_SAMPLE])


def is_by_vertex(value: Mapping) -> bool:
    """Whether some of its lists name some of its keys, as neighbours do."""
    keys = set(map(str, value))
    for listed in value.values():
        for each in listed if isinstance(listed, list | tuple | set | frozenset | Mapping) else ():
            vertex = each[0] if isinstance(each, list | tuple) and len(each) == 2 else each
            if not isinstance(each, dict) and (str(vertex) in keys or str(each) in keys):
                return True
    return False


def _could_be_edge(row: Any) -> bool:
    if len(row) < 2:
        return False
    are_alike = type(row[0]) is type(row[1]) and isinstance(row[0], int | str | tuple | list)
    return are_alike or is_pair_and_weight(row)


def _is_container(value: Any) -> bool:
    return isinstance(value, list | tuple | set | Mapping) or len(getattr(value, "shape", ())) == 2


def _is_filled(value: Any) -> bool:
    return _is_container(value) and bool(value.shape[0] if hasattr(value, "shape") else value)


def _is_wrapped(values: Mapping, key: str) -> bool:
    """Whether the graph is under `key`, which is then no vertex, and no list of settings."""
    inner = values[key]
    if len(values) == 1 and _is_filled(inner):
        return (
            isinstance(inner, Mapping)
            or _is_container(next(iter(inner)))
            or hasattr(inner, "shape")
        )
    if isinstance(inner, Mapping):
        return is_document(inner) or (looks_like_graph(inner) and not is_by_vertex(values))
    is_nested = isinstance(inner, list) and bool(inner) and isinstance(inner[0], list | dict)
    return (is_nested and not is_settings(inner)) or looks_like_graph(inner)


def is_settings(value: Any) -> bool:
    """NetworkX lists a graph's own attributes as pairs of a name and a value."""
    if not isinstance(value, list) or len(value) > MOST_NAMES:
        return False
    return all(
        type(row) in (list, tuple) and len(row) == 2 and type(row[0]) is str for row in value
    )
