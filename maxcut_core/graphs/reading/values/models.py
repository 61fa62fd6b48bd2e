"""A model that the user says is one, in lists, dictionaries or arrays."""

from collections.abc import Mapping
from typing import Any

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.source import Source


def read_model(value: Any, source: Source) -> Contents:
    """A matrix or data frame, coefficients by pair, dimod's tuples, or parts by name."""
    raise NotImplementedError  # NOT PORTED YET


def read_model_parts(parts: Mapping[str, Any], kind: str, source: Source) -> Contents:
    """Such as J, h and offset. `kind` is what the source calls one: "array", "statement", "key"."""
    raise NotImplementedError  # NOT PORTED YET
