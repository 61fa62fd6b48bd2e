"""Cuts as Python objects, and as the JSON that this package writes."""

from collections.abc import Collection, Mapping, Sequence, Set
from typing import Any

import numpy as np

from maxcut_core.cuts.entries import Entries
from maxcut_core.cuts.forms import ORDERS, GivenCut
from maxcut_core.cuts.values import plain
from maxcut_core.errors import InputError
from maxcut_core.graphs.nodes import SideNodes


def from_object(entries: Entries, given: Any) -> GivenCut:
    if isinstance(given, SideNodes) and entries.form is None:
        return GivenCut(entries.of_graph("nodes").from_names(given).side)
    if isinstance(given, np.ndarray):
        return _from_array(entries, given)
    if isinstance(given, Set):
        return entries.from_names(list(given))
    if hasattr(given, "items"):  # a mapping, or a pandas Series or data frame
        return _from_mapping(entries, given)
    if not _is_group(given):
        raise InputError(f"A partition cannot be read from a {type(given).__name__}.")
    items = list(given)
    # NetworkX's vertices may be tuples themselves.
    if items and all(_is_group(item) and entries.vertex(item) is None for item in items):
        return _from_nested(entries, items)
    return entries.from_list(items)


def _from_array(entries: Entries, array: np.ndarray) -> GivenCut:
    if np.ma.is_masked(array):
        first = np.flatnonzero(np.ma.getmaskarray(array))[0]
        raise InputError(f"The array is masked at index {first}. Fill or drop what is masked.")
    if array.dtype == bool and array.shape == (entries.graph.n,) and entries.form is None:
        return GivenCut(np.array(array))  # as a result's `side` is: in the graph's order
    return from_object(entries, array.tolist())


def _is_group(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, Collection) and not isinstance(value, str | bytes)


def _from_nested(entries: Entries, items: list[Any]) -> GivenCut:
    if all(isinstance(item, Mapping) for item in items):
        for reader, name, value in _titles(entries):
            if all({name, value} <= item.keys() for item in items):
                return reader.from_pairs([(item[name], item[value]) for item in items])
        if len(items) == 1:
            return _from_mapping(entries, items[0])
    elif len(items) == 1 or (all(len(item) == 1 for item in items) and len(items) > 2):
        return entries.from_list([each for item in items for each in item])
    elif len(items) == 2 and sum(map(len, items)) != 2 * entries.size:
        return entries.from_groups(*items)
    elif all(isinstance(item, Sequence) and len(item) == 2 for item in items):
        return entries.from_pairs(items)
    raise InputError(f"The partition holds {len(items):,} lists. Give one cut.")


def _titles(entries: Entries) -> list[tuple[Entries, str, str]]:
    """The columns of our own exports, and what reads each."""
    return [(entries.of_graph(entries.form), "vertex", "side"), (entries, "variable", "value")]


def _from_mapping(entries: Entries, given: Any) -> GivenCut:
    pairs = list(given.items())
    groups = {key: value for key, value in pairs if _is_group(value)}
    if not groups:
        if _is_plain_series(entries, given, [key for key, _ in pairs]):
            return entries.from_list([value for _, value in pairs])
        return entries.from_pairs(pairs)
    if isinstance(about := groups.get("graph"), Mapping):
        return _from_report(entries, about, groups)
    for reader, name, value in _titles(entries):
        if groups.keys() >= {name, value} and len(groups[name]) == len(groups[value]):
            return reader.from_pairs(list(zip(groups[name], groups[value], strict=True)))
    for key in ("assignment", "partition"):
        if key in groups:
            return from_object(entries, groups[key])
    if "side" in groups:
        return from_object(entries.of_graph(entries.form), groups["side"])
    if len(groups) == 2 == len(pairs) and "vertex" not in groups:
        return entries.from_groups(*groups.values())
    raise InputError("The partition must map each vertex to its side.")


def _is_plain_series(entries: Entries, given: Any, keys: list[Any]) -> bool:
    """Whether its index only counts its values."""
    if isinstance(given, Mapping) or keys != list(range(len(keys))):
        return False
    return entries.form in ORDERS or set(map(str, keys)) != set(entries.vertices.names)


def _from_report(entries: Entries, about: Mapping, report: dict) -> GivenCut:
    """What `best --json` and `solve --json` print, and the JSON export."""
    if plain(about.get("n", entries.graph.n)) != str(entries.graph.n):
        raise InputError(
            f"The partition is of a graph with {about['n']} vertices, "
            f"but this one has {entries.graph.n:,}."
        )
    problem = report.get("problem")
    is_answer = isinstance(problem, Mapping) and "assignment" in problem
    if is_answer and entries.graph.problem:
        return from_object(entries, report["problem"]["assignment"])
    if "partition" in report and not is_answer:
        return from_object(entries, report["partition"])
    try:
        best = report if "side" in report else max(report["results"], key=lambda each: each["cut"])
        labels = list(best["side"])
    except (KeyError, TypeError, ValueError):
        raise InputError("This JSON holds no partition.") from None
    return GivenCut(entries.of_graph("labels").from_names(labels).side)
