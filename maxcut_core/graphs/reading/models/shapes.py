"""What part of a model a value could be, judged by its shape alone."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from maxcut_core.graphs.reading.models.couplings import (
    variables_in,
)
from maxcut_core.graphs.reading.models.parts import is_scalar


def shape_of(value: Any) -> tuple[int, ...]:
    """That of lists is judged by their first entry."""
    if not isinstance(value, list | tuple):
        return tuple(getattr(value, "shape", ()))
    first = value[0] if value else None
    is_row = isinstance(first, list | tuple) or len(getattr(first, "shape", ())) == 1
    return (len(value), len(first)) if is_row else (len(value),)  # type: ignore[arg-type]


def is_square(value: Any) -> bool:
    shape = shape_of(value)
    return len(shape) == 2 and shape[0] == shape[1]


def vector_in(value: Any) -> list[Any] | None:
    """MATLAB's vectors are matrices of one row or column."""
    if isinstance(value, np.ndarray):
        return value.ravel().tolist() if value.shape and value.size == max(value.shape) else None
    return list(value) if isinstance(value, list | tuple) and all(map(is_scalar, value)) else None


def holds_pairs(value: Any) -> bool:
    if isinstance(value, Mapping):
        return not value or len(variables_in(next(iter(value)))) > 1
    return is_square(value)


def holds_terms(value: Any) -> bool:
    if isinstance(value, Mapping):
        return bool(value) and holds_pairs(value)
    return is_square(value) and shape_of(value) != (1, 1)


def could_couple(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return not value or not is_scalar(value[0])
    return isinstance(value, Mapping) or len(shape_of(value)) == 2
