"""How people spell the two sides."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

# The pairs of values that stand for sides without labels. The second of each becomes True.
_SIDE_PAIRS = (("0", "1"), ("-1", "1"), ("-", "+"), ("a", "b"), ("false", "true"), ("1", "2"))
_RUN = re.compile(r"[01]+|[-+]+|[AB]+|([-+]?1)+")
_MOST_NAMED = 8


def plain(value: object) -> str:
    """One spelling for 1, 1.0, "+1" and "1,0", and one for "a" and "A"."""
    text = unicodedata.normalize("NFKC", str(value)).strip().casefold().replace("−", "-")
    try:
        number = float(re.sub(r",(?=0\d?$)", ".", text))
    except ValueError:
        return text
    return str(int(number)) if math.isfinite(number) and number.is_integer() else text


def all_plain(values: Iterable[object]) -> list[str]:
    texts = list(map(str, values))
    spellings = {text: plain(text) for text in set(texts)}
    return [spellings[text] for text in texts]


def side_pair(values: Iterable[object]) -> tuple[str, str] | None:
    """The pair of side values that these are all from, if there is one."""
    seen = set(all_plain(values))
    return next((pair for pair in _SIDE_PAIRS if seen <= set(pair)), None)


def split_run(items: Sequence[object]) -> Sequence[object]:
    """The values that one item runs together, as 0110 does. Or else the `items`."""
    if len(items) == 1 and _RUN.fullmatch(run := str(items[0]).replace("−", "-")):
        return re.findall(r"[-+]1|.", run)
    return items


def listed(items: Sequence[object]) -> str:
    named = ", ".join(f"“{str(item)[:40]}”" for item in items[:_MOST_NAMED])
    return f"{named} and {len(items) - _MOST_NAMED:,} more" if len(items) > _MOST_NAMED else named
