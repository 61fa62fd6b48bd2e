"""What people call the columns and attributes of edges."""

import re
from collections.abc import Iterable
from functools import lru_cache

_NODE = r"(?:node|vertex|id|name|label|knoten)*"
_STEMS = (
    "node|vertex|id|name|label|person|city|end|endpoint|knoten|v|n|gene|protein|user|item|actor"
    "|author|site|station"
)
_PAIRS = [
    (rf"{_NODE}(?:{first}){_NODE}", rf"{_NODE}(?:{second}){_NODE}")
    for first, second in (
        ("source|src|quelle|origen", "target|tgt|dst|dest|destination|sink|ziel|cible|destino"),
        ("from|von|de", "to|nach|zu|vers|à"),
        ("start|origin", "end|stop|ziel|destination"),
        ("tail", "head"),
        ("row", "col|column"),
        ("sender|caller|follower|exporter", "receiver|recipient|callee|followee|importer"),
        ("parent|predecessor|ego", "child|successor|alter"),
        ("u", "v"),
        ("i", "j"),
    )
] + [(rf"(?:{_STEMS})[1a]", rf"(?:{_STEMS})[2b]")]
# In order of preference.
_WEIGHTS = (
    "weight",
    "weights",
    "edgeweight",
    "w",
    "wt",
    "gewicht",
    "poids",
    "peso",
    "value",
    "cost",
)
_BOOKKEEPING = r"|id|edgeid|(networkx)?key|index|unnamed\d*|type|timestamp|timeset|date|year"
_DECORATION = r"(edge|line|font)?(colou?r|opacity|alpha|fontsize)|[rgbxyz]"
_SELDOM_WEIGHTS = "label|time"
_TOTALS = (
    r"(grand|row|col|column|overall|sub)?(totals?|sums?|all|margins?|marginal)(result|general)?"
    r"|overall|summe|gesamt(summe|ergebnis)?|insgesamt|totale|totaal|totalgénéral|somme|suma|soma"
    r"|итого|合计|合計|总计|σ|∑|degree|strength"
)
_VERTEX = r"(node|vertex|variable|id|name|label|index)+"
_SIDES = r"sides?|part(ition)?|cut|spin|set|assignment|group|cluster|community|class|colou?r"
_COORDINATES = r"x\d*|y|lat|latitude|lon|lng|longitude|degree|label|name|value"


def _folded(name: str) -> str:
    """Without a unit in brackets."""
    return re.sub(r"\(.*\)|[\W_]", "", name[:100].casefold())


def end_columns(header: list[str]) -> tuple[int, int] | None:
    return _end_columns(tuple(name[:100] for name in header[:200]))


@lru_cache(maxsize=256)  # several formats ask about the same first rows
def _end_columns(header: tuple[str, ...]) -> tuple[int, int] | None:
    folded = list(map(_folded, header))
    for pair in _PAIRS:
        places = [[i for i, name in enumerate(folded) if re.fullmatch(p, name)] for p in pair]
        if all(places):
            return places[0][0], places[1][0]
    return None


def weight_key(keys: Iterable[str]) -> str | None:
    folded = {_folded(key): key for key in keys}
    return next((folded[name] for name in _WEIGHTS if name in folded), None)


def is_bookkeeping(name: str) -> bool:
    """Whether numbers under this name are surely no weights."""
    return bool(re.fullmatch(_BOOKKEEPING, _folded(name)))


def is_decoration(name: str) -> bool:
    return bool(re.fullmatch(_DECORATION, _folded(name)))


def is_seldom_weight(name: str) -> bool:
    return bool(re.fullmatch(_SELDOM_WEIGHTS, _folded(name)))


def is_total(label: str) -> bool:
    return bool(re.fullmatch(_TOTALS, _folded(label.strip("()")) or label))


def other_table(header: list[str], unique_firsts: bool = True) -> str | None:
    """What a table with this header is, if it is known to be no edge list."""
    folded = [name for name in map(_folded, header[:200]) if name]
    if len(folded) < 2 or end_columns(header):
        return None
    of_vertices = unique_firsts and re.fullmatch(_VERTEX, folded[0])
    if of_vertices and re.fullmatch(_SIDES, folded[1]):
        return "a partition, which gives each vertex a side (such a file is for checking a cut)"
    if of_vertices and re.fullmatch(_COORDINATES, folded[1]):
        return "a table of vertices"
    if {"run", "step", "cut"} <= set(folded) or {"graph", "method", "cut"} <= set(folded):
        return "a table of results"
    return None


def is_vertex(name: str) -> bool:
    """Whether a first column of this name makes a table of vertices."""
    return bool(re.fullmatch(_VERTEX, _folded(name)))
