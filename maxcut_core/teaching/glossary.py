"""Links from terms to the glossary, which opens over the page."""

import re
from functools import lru_cache

from maxcut_core.teaching.terms import TERMS

_KEYS = list(TERMS)
_ANY_TERM = "|".join(f"({term.pattern})" for term in TERMS.values())
_TERM = re.compile(rf"(?<![\w-])(?:{_ANY_TERM})(?![\w-])")
# Links, code, formulas and icons, which must stay as they are.
_MARKUP = re.compile(r"((?<!\\)(?:\[[^\]]*\]\([^)]*\)|`[^`]*`|\$[^$]*\$|:material/\w+:))")


@lru_cache(maxsize=2048)
def linked(markdown: str) -> str:
    """`markdown` with the first use of each term as a link. Text from `literal` is left alone."""
    seen = set()

    def link(match: re.Match[str]) -> str:
        key = _KEYS[(match.lastindex or 1) - 1]
        if key in seen:
            return match[0]
        seen.add(key)
        return f'[{match[0]}](#glossary-{key} "{TERMS[key].definition}")'

    parts = _MARKUP.split(markdown)
    parts[::2] = [_TERM.sub(link, part) for part in parts[::2]]
    return "".join(parts)


def unlinkable(markdown: str) -> str:
    """Terms spelled as character references, which look the same but which `linked` passes by."""
    return _TERM.sub(lambda term: "".join(f"&#{ord(letter)};" for letter in term[0]), markdown)
