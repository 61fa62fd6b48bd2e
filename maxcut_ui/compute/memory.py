"""The size of results, for caches that are bounded in bytes."""

from typing import Any

import numpy as np
from plotly.graph_objects import Figure

from maxcut_core.plots import unchecked

_OBJECT_BYTES = 100
_SAMPLE = 4  # of a long list, such as a method's runs; walking all of them holds up every page


def bytes_held(value: Any) -> int:
    """About how many bytes `value` keeps alive, without a relaxation that it merely refers to."""
    seen: set[int] = set()

    def size(item: Any) -> int:
        if id(item) in seen:
            return 0
        seen.add(id(item))
        if isinstance(item, np.ndarray):
            return _OBJECT_BYTES + item.nbytes
        if isinstance(item, str | bytes):
            return _OBJECT_BYTES + len(item)
        if isinstance(item, list | tuple):
            sample = item[:: len(item) // _SAMPLE] if len(item) > 4 * _SAMPLE else item
            return _OBJECT_BYTES + sum(map(size, sample)) * len(item) // max(len(sample), 1)
        if isinstance(item, dict):
            return _OBJECT_BYTES + sum(map(size, item.values()))
        if isinstance(item, Figure):  # its attributes lead to all of Plotly
            return sum(map(size, unchecked.contents(item).values()))
        if hasattr(item, "memory_usage"):  # a data frame; Home does without importing pandas
            return int(np.sum(item.memory_usage(deep=True)))
        parts = getattr(item, "__dict__", {}).items()
        return _OBJECT_BYTES + sum(size(part) for name, part in parts if name != "relaxation")

    return size(value)
