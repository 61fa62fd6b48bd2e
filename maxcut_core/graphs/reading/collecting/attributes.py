"""Which of an edge's named attributes is its weight."""

import ast
import re
from collections.abc import Iterator, Mapping
from string import ascii_letters

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Caution, Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.messages import Message, Suggestion

Attributes = dict[str, str]

DRAWN = "edge label"  # the number that a drawing program shows on an edge
_NUMPY_SCALAR = re.compile(r"np\.\w+\(([^()]*)\)")
_FLAT_ENTRY = re.compile(r"'([^'\\]*)': ?(?:([-+\d.e]+)|'([^'\\]*)')(?:, |\}$)")
MOST_ATTRIBUTES = 10_000  # names, or sets of names: memory must follow the graph


class AttributeNames:
    """The names that were met on nodes or on edges, and which of them ever held a number."""

    def __init__(self) -> None:
        self.numeric: dict[str, None] = {}
        self._others: dict[str, None] = {}

    def note(self, found: Mapping[str, str]) -> None:
        for name, text in found.items():
            if name in self.numeric:
                continue
            if text[:1] not in ascii_letters and is_number(text.strip()):  # the first is quicker
                self.numeric[name] = None
            elif name not in self._others:
                self._others[name] = None
        if len(self.numeric) + len(self._others) > 2 * MOST_ATTRIBUTES:
            raise InputError("The nodes or the edges have too many different attributes.")

    def unused_text(self, kind: str) -> list[Unused]:
        """Their length is 0: words on a node or an edge constrain nothing, whatever their name."""
        return [Unused(kind, n, Holds.TEXT, 0) for n in self._others if n not in self.numeric]


class WeightChoice:
    """One attribute is the weight of all edges, and an edge without it weighs 1.

    `asked` is the attribute that the user named, if any. With `only`, no other name counts.
    Edges come one by one, so `remarks` has the source read again if a better name came late.
    """

    def __init__(self, asked: str | None, only: str | None = None) -> None:
        self._asked, self._only = asked, only
        self._keys_by_shape: dict[tuple[str, ...], str | None] = {}
        self._names = AttributeNames()
        self._weightless = 0

    @property
    def used(self) -> list[str]:
        return sorted(filter(None, set(self._keys_by_shape.values())))

    def weight(self, found: Mapping[str, str]) -> str:
        key = self.key(found)
        return "1" if key is None else found[key].strip()

    def key(self, found: Mapping[str, str]) -> str | None:
        if (shape := tuple(found)) not in self._keys_by_shape:
            if len(self._keys_by_shape) > MOST_ATTRIBUTES:
                raise InputError("The edges have too many different attributes.")
            self._keys_by_shape[shape] = self._chosen(found)
        key = self._keys_by_shape[shape]
        self._weightless += key is None
        if len(shape) > (key is not None):
            self._names.note(found)
        return key

    def remarks(self, omits_ones: bool = False) -> list[Remark]:
        """With `omits_ones`, it is the format's habit to leave out a weight of 1."""
        used = self.used
        if len({key.casefold() for key in used}) > 1:
            best = names.weight_key(used)
            choice = {f"weights from “{best}”": {"weight": best}}
            raise Doubt("The edges' weights have different names.", choice, by_elimination=True)
        others = [key for key in self._names.numeric if key not in used]
        words = [each for each in self._names.unused_text("attribute") if each.name not in used]
        if used:
            return [*self._on_weights(used, others, omits_ones), *words]
        return [*self._on_no_weights(others), *words]

    def _on_weights(self, used: list[str], others: list[str], omits_ones: bool) -> Iterator[Remark]:
        yield Detail(f"weights from {', '.join(used)}")
        if len(used) > 1:
            spellings = " and ".join(f"“{key[:40]}”" for key in used[:5])
            yield Caution(f"{spellings} were taken for one attribute, the weight.")
        if self._weightless and (self._asked or _may_be_weights(others) or not omits_ones):
            yield Caution(f"Edges without a weight count 1: {self._weightless:,}.{_have(others)}")
        if self._weightless or not self._asked:  # or else the user has passed the others over
            yield from map(_unused_numbers, others)

    def _on_no_weights(self, others: list[str]) -> Iterator[Remark]:
        if self._asked and self._weightless:
            raise InputError(f"No edge has the attribute “{self._asked[:40]}”.{_have(others)}")
        yield Detail("all weights 1")
        if passed_over := _may_be_weights(others):
            listed = " or ".join(f"“{key[:40]}”" for key in passed_over[:5])
            ways = (Suggestion(f"use “{key[:40]}”", {"weight": key}) for key in passed_over[:5])
            said = f"All weights are 1: the attribute {listed} was not taken as the weight."
            yield Caution(Message(said, *ways))
        yield from (_unused_numbers(key) for key in others if key not in passed_over)

    def _chosen(self, found: Mapping[str, str]) -> str | None:
        if self._only:
            return self._only if self._only in found else None
        if not self._asked:
            return names.weight_key(found) or (DRAWN if DRAWN in found else None)
        alike = (key for key in found if key.casefold() == str(self._asked).casefold())
        return self._asked if self._asked in found else next(alike, None)


def _may_be_weights(keys: list[str]) -> list[str]:
    return [key for key in keys if not (names.is_bookkeeping(key) or names.is_decoration(key))]


def _have(keys: list[str]) -> str:
    listed = ", ".join(_may_be_weights(keys))
    return f" They have: {listed[:200]}." if listed else ""


def _unused_numbers(key: str) -> Unused:
    return Unused("attribute", key, Holds.EDGE_NUMBERS, options={"weight": key})


class PrintedAttributes:
    """Weights from cells such as {'weight': 2}, as NetworkX prints them."""

    def __init__(self, asked: str | None) -> None:
        self._choice, self._met = WeightChoice(asked), False

    def weight(self, text: str, line: int) -> str:
        self._met, text = True, _NUMPY_SCALAR.sub(r"\1", text[:2000])
        if _FLAT_ENTRY.sub("", text) == "{":  # far quicker than parsing it
            entries = _FLAT_ENTRY.findall(text)
            return self._choice.weight({key: number or word for key, number, word in entries})
        try:
            found = {str(key): str(value) for key, value in ast.literal_eval(text).items()}
        except (ValueError, SyntaxError, TypeError, AttributeError, RecursionError, MemoryError):
            raise InputError(f"Line {line}: cannot read the attributes {text[:40]}.") from None
        return self._choice.weight(found)

    def weights(self, texts: list[str]) -> list[str] | None:
        """Of many cells at once, if all are empty or hold the same one number attribute."""
        self._met, joined = True, "\n".join(texts)
        joined = _NUMPY_SCALAR.sub(r"\1", joined) if "np." in joined else joined
        if texts.count("{}") == len(texts) and self._choice.key({}) is None:
            return ["1"] * len(texts)
        start = re.match(r"\{'(\w+)':", joined)
        if not start or not re.fullmatch(rf"(?:{re.escape(start[0])}[-+\d.e]++\}}\n?)++", joined):
            return None
        found = joined.replace(start[0], "").replace("}", "").split("\n")
        return found if self._choice.key({start[1]: found[0]}) else None

    def remarks(self) -> list[Remark]:
        return self._choice.remarks(omits_ones=True) if self._met else []
