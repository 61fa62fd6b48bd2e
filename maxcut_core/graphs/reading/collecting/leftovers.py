"""What a reader of text meets on its way and does not use, each thing once."""

import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributes import MOST_ATTRIBUTES
from maxcut_core.graphs.reading.collecting.numbers import either_value, is_number
from maxcut_core.graphs.reading.unused import Holds, Unused

_NAME = r"\b([A-Za-z]\w*+(?: (?:term|value|factor))?)"
_NUMBER = r"([-+]?\.?\d[\d.]*+(?:e[-+]?\d+)?)"
_NAMED_NUMBER = re.compile(rf"{_NAME}(?: *[:=] *| +(?:is +)?(?=\S+\s*$)){_NUMBER}(?!\w)", re.I)
_ITEM = re.compile(r"""[^\s,;()\[\]{}"']+""")
_LONGEST_COMMENT = 1000


class Leftovers:
    def __init__(self) -> None:
        self._found: dict[tuple[str, str, Holds], Unused] = {}

    def __iter__(self) -> Iterator[Unused]:
        return iter(self._found.values())

    def add(self, unused: Unused) -> None:
        """Numbers that come under one name make a list."""
        key = unused.kind, unused.name, unused.holds
        if unused.holds is Holds.NUMBER and key in self._found:
            key = unused.kind, unused.name, Holds.NUMBERS
            before = self._found[key].length if key in self._found else 1
            unused = Unused(*key, length=(before or 0) + 1)
        self._found[key] = unused
        if len(self._found) > MOST_ATTRIBUTES:
            raise InputError(f"The file names more than {MOST_ATTRIBUTES:,} attributes.")

    def add_value(self, kind: str, name: str, text: str) -> None:
        """A value of the whole file: a number, a list of them such as "[1, 2]", or words."""
        items = [item for item in _ITEM.findall(text) if not item.endswith(":")]
        if is_number(text.strip()):
            self.add(Unused(kind, name, Holds.NUMBER, value=either_value(text)))
        elif items and sum(map(is_number, items)) > len(items) // 3 and text.strip()[0] in "[({":
            self.add(Unused(kind, name, Holds.NUMBERS, sum(map(is_number, items))))
        elif items and all(map(is_number, items)):
            self.add(Unused(kind, name, Holds.NUMBERS, len(items)))
        elif items:
            self.add(Unused(kind, name, Holds.TEXT))

    def add_each(self, kind: str, name: str, text: str, holds: Holds) -> None:
        """A value of one node or edge. `holds` says which, if it is a number."""
        if (kind, name, holds) not in self._found and is_number(text.strip()):
            self.add(Unused(kind, name, holds))

    def add_comment(self, text: str) -> None:
        """Its named numbers, as in "offset = 3". They are no list, so their length is 0."""
        for name, number in _NAMED_NUMBER.findall(text[:_LONGEST_COMMENT]):
            if len(self._found) < MOST_ATTRIBUTES // 2:
                unused = Unused("comment", name, Holds.NUMBER, 0, either_value(number))
                self._found.setdefault((unused.kind, name, unused.holds), unused)
