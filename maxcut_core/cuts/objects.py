"""Partitions as Python objects, and as the JSON that this package writes."""

from collections.abc import Collection, Mapping, Sequence, Set
from numbers import Real
from typing import Any

import numpy as np

from maxcut_core.cuts.entries import Entries, plain, side_pair
from maxcut_core.errors import InputError


def from_object(entries: Entries, given: Any) -> np.ndarray:
    if hasattr(given, "items"):  # a mapping, or a pandas Series
        return _from_mapping(entries, given)
    if isinstance(given, Set):
        return entries.from_labels(list(given))
    items = given.tolist() if isinstance(given, np.ndarray) else given
    if not _is_group(items):
        raise InputError(f"A partition cannot be read from a {type(given).__name__}.")
    items = list(items)
    # NetworkX's vertices may be tuples themselves.
    if items and all(_is_group(item) and entries.vertex(item) is None for item in items):
        return _from_nested(entries, items)
    return entries.from_list(items)


def are_sides(given: Any, n: int) -> bool:
    """Whether these are plainly one number or boolean for each vertex."""
    if isinstance(given, np.ndarray | Sequence) and np.iterable(given) and len(given) == n:
        return all(isinstance(each, Real | np.bool_) for each in given) and bool(side_pair(given))
    return False


def _is_group(value: object) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str | bytes)


def _from_nested(entries: Entries, items: list[Any]) -> np.ndarray:
    if all(isinstance(item, Mapping) and {"vertex", "side"} <= item.keys() for item in items):
        return entries.from_pairs([(item["vertex"], item["side"]) for item in items])
    if len(items) == 1 or (all(len(item) == 1 for item in items) and len(items) > 2):
        return entries.from_list([each for item in items for each in item])
    if len(items) == 2 and sum(map(len, items)) != 2 * entries.graph.n:
        return entries.from_groups(*items)
    if all(isinstance(item, Sequence) and len(item) == 2 for item in items):
        return entries.from_pairs(items)
    raise InputError(f"The partition holds {len(items):,} lists. Give one cut.")


def _from_mapping(entries: Entries, given: Any) -> np.ndarray:
    pairs = list(given.items())
    groups = {key: value for key, value in pairs if _is_group(value)}
    if not groups:
        keys = [key for key, _ in pairs]
        numbered = not isinstance(given, Mapping) and keys == list(range(len(keys)))
        if numbered and set(map(str, keys)) != set(entries.graph.labels):  # a plain Series
            return entries.from_list([value for _, value in pairs])
        return entries.from_pairs(pairs)
    if isinstance(about := groups.get("graph"), Mapping):
        return _from_report(entries, about, groups)
    if len(groups) == 2 == len(pairs) and not {"vertex", "side"} & groups.keys():
        return entries.from_groups(*groups.values())
    if groups.keys() >= {"vertex", "side"} and len(groups["vertex"]) == len(groups["side"]):
        return entries.from_pairs(list(zip(groups["vertex"], groups["side"], strict=True)))
    for key in ("partition", "side"):
        if key in groups:
            return from_object(entries, groups[key])
    raise InputError("The partition must map each vertex to its side.")


def _from_report(entries: Entries, about: Mapping, report: dict) -> np.ndarray:
    """What `best --json` and `solve --json` print, and the JSON export."""
    if plain(about.get("n", entries.graph.n)) != str(entries.graph.n):
        raise InputError(
            f"The partition is of a graph with {about['n']} vertices, "
            f"but this one has {entries.graph.n:,}."
        )
    if "partition" in report:
        return from_object(entries, report["partition"])
    try:
        best = report if "side" in report else max(report["results"], key=lambda each: each["cut"])
        labels = list(best["side"])
    except (KeyError, TypeError, ValueError):
        raise InputError("This JSON holds no partition.") from None
    return entries.from_labels(labels)
