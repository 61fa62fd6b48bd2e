"""Two vertices as one value: a tuple, or the text that stands for it where keys must be text."""

import ast
import re
from collections.abc import Mapping
from itertools import islice
from numbers import Real
from typing import Any

from maxcut_core.graphs.reading.collecting.numbers import is_number

_BRACKETED = re.compile(r"(?:frozenset\()?[(\[{](.*?)[)\]}]\)?")
_NUMPY_SCALAR = re.compile(r"np\.\w+\(([^()]*)\)")
# In order of preference, since a label may hold one of the later ones.
_BETWEEN = ("<->", "->", "--", "→", ",", ";", "|", " - ", "–", ":", "-", "_", "/", "\t", " ")
_NAME = re.compile(r"[^\W\d_]\w*[-_ ]\w+")
_LETTERS = re.compile(r"[A-Za-z]\d*[- ][A-Za-z]\d*")
_LONGEST = 400
_SAMPLE = 50


def pair_in(key: Any) -> tuple[Any, Any] | None:
    """
    >>> pair_in("(0, 5)"), pair_in("Bonn-Ulm"), pair_in("('a,b', 'c')"), pair_in("Bonn")
    (('0', '5'), ('Bonn', 'Ulm'), ('a,b', 'c'), None)
    """
    if isinstance(key, tuple | list | set | frozenset):
        return tuple(key) if len(key) == 2 else None
    if not isinstance(key, str) or len(key) > _LONGEST:
        return None
    text = _NUMPY_SCALAR.sub(r"\1", key.strip())
    if bracketed := _BRACKETED.fullmatch(text):
        if re.search(r"""['"(\[]""", bracketed[1]) and (pair := _printed_pair(bracketed[1])):
            return pair
        text = bracketed[1] if not re.search(r"[()]", bracketed[1]) else text
    between = next((each for each in _BETWEEN if each in text), None)
    ends = [end.strip() for end in text.split(between)] if between else []
    return (ends[0], ends[1]) if len(ends) == 2 and all(ends) else None


def _printed_pair(text: str) -> tuple[Any, Any] | None:
    try:
        value = ast.literal_eval(text)
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None
    return value if isinstance(value, tuple) and len(value) == 2 else None


def is_weight(value: Any) -> bool:
    """A number, or an edge's attributes by name."""
    if isinstance(value, Mapping):
        return all(isinstance(key, str) for key in value)
    return isinstance(value, int | float | Real)


def is_pair_and_weight(item: Any) -> bool:
    if len(item) != 2 or not isinstance(item[0], tuple | list | frozenset) or len(item[0]) != 2:
        return False
    return is_weight(item[1])


def is_by_pair(value: Any) -> bool:
    """Whether it is a dictionary of weights by pair, but for a few entries such as an offset."""
    if not isinstance(value, Mapping):
        return False
    sample = list(islice(value.items(), _SAMPLE))
    pairs = {key: pair for key, each in sample if _could_weigh(each) and (pair := pair_in(key))}
    if 2 * len(pairs) <= len(sample):
        return False
    if any(isinstance(value[key], Mapping) and value[key].keys() & value.keys() for key in pairs):
        return False  # the neighbours of vertices such as "La Paz"
    return not all(map(_is_name, pairs)) or _are_linked(list(pairs.values()))


def _could_weigh(value: Any) -> bool:
    return is_number(value) if isinstance(value, str) else is_weight(value)


def _is_name(key: Any) -> bool:
    """Such as "num_nodes" or "best cut", which need not be a pair."""
    return isinstance(key, str) and bool(_NAME.fullmatch(key)) and not _LETTERS.fullmatch(key)


def _are_linked(pairs: list[tuple[Any, Any]]) -> bool:
    """Whether some vertex is the first of one pair and the second of another."""
    return not {u for u, _ in pairs}.isdisjoint(v for _, v in pairs)


def split_by_pair(value: Mapping) -> tuple[list[tuple[Any, Any, Any]], dict]:
    """Both ends and the weight of each pair, and the entries that are something else."""
    triples, rest = [], {}
    is_worded = 2 * sum(map(_is_name, islice(value, _SAMPLE))) > min(len(value), _SAMPLE)
    for key, weight in value.items():
        pair = pair_in(key) if is_worded or not _is_name(key) else None
        if pair is None:
            rest[key] = weight
        else:
            triples.append((*pair, weight))
    return triples, rest
