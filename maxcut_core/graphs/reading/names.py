"""What people call the columns and attributes of edges."""

import re
from collections.abc import Iterable

_NODE = r"(?:node|vertex|id|name|label|knoten)*"
_STEMS = "node|vertex|id|name|label|person|city|end|endpoint|knoten|v|n"
_PAIRS = [
    (rf"{_NODE}(?:{first}){_NODE}", rf"{_NODE}(?:{second}){_NODE}")
    for first, second in (
        ("source|src|quelle|origen", "target|tgt|dst|dest|destination|sink|ziel|cible|destino"),
        ("from|von|de", "to|nach|zu|vers|à"),
        ("start|origin", "end|stop|ziel|destination"),
        ("tail", "head"),
        ("row", "col|column"),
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
_BOOKKEEPING = r"|id|edgeid|key|index|unnamed\d*|type|label|time|timestamp|timeset|date|year"


def _folded(name: str) -> str:
    """Without a unit in brackets."""
    return re.sub(r"\(.*\)|[\W_]", "", name[:100].casefold())


def end_columns(header: list[str]) -> tuple[int, int] | None:
    folded = list(map(_folded, header[:200]))
    for pair in _PAIRS:
        places = [[i for i, name in enumerate(folded) if re.fullmatch(p, name)] for p in pair]
        if all(places):
            return places[0][0], places[1][0]
    return None


def weight_key(keys: Iterable[str]) -> str | None:
    folded = {_folded(key): key for key in keys}
    return next((folded[name] for name in _WEIGHTS if name in folded), None)


def is_bookkeeping(name: str) -> bool:
    return bool(re.fullmatch(_BOOKKEEPING, _folded(name)))
