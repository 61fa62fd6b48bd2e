"""The size of results, for caches that are bounded in bytes."""

from typing import Any

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import unchecked


def bytes_held(value: Any) -> int:
    """About how many bytes `value` keeps alive, without a relaxation that it merely refers to."""
    seen, waiting, size = set(), [value], 0
    while waiting:
        item = waiting.pop()
        if id(item) in seen:
            continue
        seen.add(id(item))
        size += 100
        if isinstance(item, np.ndarray):
            size += item.nbytes
        elif hasattr(item, "memory_usage"):  # a data frame; Home does without importing pandas
            size += int(np.sum(item.memory_usage(deep=True)))
        elif isinstance(item, go.Figure):  # its attributes lead to all of Plotly
            waiting.append(unchecked.contents(item))
        elif isinstance(item, str | bytes):
            size += len(item)
        elif isinstance(item, dict):
            waiting += item.values()
        elif isinstance(item, list | tuple):
            if item and isinstance(item[0], str | int | float):
                size += 70 * len(item)
            else:
                waiting += item
        elif hasattr(item, "__dict__"):
            waiting += (part for name, part in vars(item).items() if name != "relaxation")
    return size
