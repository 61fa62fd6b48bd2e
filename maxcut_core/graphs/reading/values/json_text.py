"""JSON text, or a JSON value on each line, and the keys that it gives twice."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.runtime.progress import Progress

_KEY_END = re.compile(r'"\s*:')
_COMMENT_LINE = re.compile(r"^[ \t]*+(?://|#).*", re.M)
_REPORTED_EVERY = 2**14


def parse_json(text: str, progress: Progress) -> tuple[Any, tuple[Unused, ...]]:
    """The value, and what it lacks: comments, and values whose key came again."""
    comments = Leftovers()
    if "//" in text or "#" in text:
        for comment in _COMMENT_LINE.findall(text):
            comments.add_comment(comment)
        text = _COMMENT_LINE.sub("", text)
    objects = keys = 0

    def counting(entry: dict) -> dict:
        nonlocal objects, keys
        objects += 1
        keys += len(entry)
        if not objects % _REPORTED_EVERY:
            progress(f"Parsing: {objects:,} entries")
        return entry

    try:
        value = _loaded(text, object_hook=counting)
        # Counting is far quicker than seeing each key.
        may_repeat = keys != text.count(":") and keys != len(_KEY_END.findall(text))
        return value, (*comments, *(_repeated_keys(text) if may_repeat else ()))
    except (ValueError, RecursionError) as error:
        raise InputError(f"The JSON is damaged: {str(error)[:100]}.") from None


def _loaded(text: str, **hooks: Any) -> Any:
    decoder = json.JSONDecoder(**hooks)
    try:
        return decoder.decode(text)
    except json.JSONDecodeError as error:
        if error.msg != "Extra data":
            raise
    return [decoder.decode(line) for line in text.split("\n") if line.strip()]


def _repeated_keys(text: str) -> tuple[Unused, ...]:
    found: list[Unused] = []

    def noting(pairs: list[tuple[str, Any]]) -> dict:
        entry = dict(pairs)
        if len(entry) < len(pairs):
            found.extend(overwritten(pairs, entry))
        return entry

    _loaded(text, object_pairs_hook=noting)
    return tuple(found)


def overwritten(pairs: Iterable[tuple[Any, Any]], entry: dict) -> Iterator[Unused]:
    """Those of `pairs` whose key has another value in `entry`, the dictionary made of them."""
    keys = list(map(str, entry))
    vertices = {"id", *(keys[place] for place in names.end_columns(keys) or ())}
    for key, value in pairs:
        if value is not entry[key] and value != entry[key]:
            is_words = isinstance(value, str) and not is_number(value) and key not in vertices
            holds = Holds.TEXT if is_words else Holds.GRAPH
            yield Unused("earlier value of the repeated key", str(key), holds)
