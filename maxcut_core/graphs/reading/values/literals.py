"""JSON and Python literals, as values. Python is parsed and never run."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from maxcut_core.graphs.reading.contents import Remark
from maxcut_core.graphs.reading.source import Source, remembered


@dataclass(frozen=True)
class Literal:
    """What a text in the `language` "json" or "python" spells out, or the caller's "object".

    Python's assignments are in `variables`. `value` is then the only list, tuple or dictionary
    among them, or None if there are several. `remarks` name the statements that are in neither.
    """

    language: str
    value: Any
    variables: Mapping[str, Any] = field(default_factory=dict)
    remarks: tuple[Remark, ...] = ()


@remembered
def literal_of(source: Source) -> Literal | None:
    """None unless it starts like JSON or Python, or is the caller's list, tuple or dictionary."""
    if not source.is_file:
        return (
            Literal("object", source.given)
            if isinstance(source.given, list | tuple | Mapping)
            else None
        )
    try:  # NOT PORTED YET
        return (
            Literal("json", json.loads(source.text.whole()))
            if source.head[:1] in ("[", "{")
            else None
        )
    except ValueError:
        return None
