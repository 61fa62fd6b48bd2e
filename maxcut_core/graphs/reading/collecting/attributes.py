"""Which of an edge's named attributes is its weight."""

import ast
import re
from collections.abc import Mapping

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Caution, Detail, Remark
from maxcut_core.graphs.reading.unused import Holds, Unused

Attributes = dict[str, str]

DRAWN = "edge label"  # the number that a drawing program shows on an edge
_NUMPY_SCALAR = re.compile(r"np\.\w+\(([^()]*)\)")
_FLAT_ENTRY = re.compile(r"'([^'\\]*)': ?(?:([-+\d.e]+)|'([^'\\]*)')(?:, |\}$)")
MOST_ATTRIBUTES = 10_000  # names, or sets of names: memory must follow the graph


class WeightChoice:
    """`asked` is the attribute that the user named, if any. With `only`, no other name counts."""

    def __init__(self, asked: str | None, only: str | None = None) -> None:
        self._asked, self._only = asked, only
        self._keys_by_shape: dict[tuple[str, ...], str | None] = {}
        self._numeric: dict[str, None] = {}
        self._weightless = 0

    def weight(self, found: Mapping[str, str]) -> str:
        key = self.key(found)
        return "1" if key is None else found[key].strip()

    def key(self, found: Mapping[str, str]) -> str | None:
        if (shape := tuple(found)) not in self._keys_by_shape:
            if len(self._keys_by_shape) > MOST_ATTRIBUTES:
                raise InputError("The edges have too many different attributes.")
            self._keys_by_shape[shape] = self._chosen(found)
            self._numeric |= {key: None for key in found if is_number(found[key])}
        key = self._keys_by_shape[shape]
        self._weightless += key is None
        return key

    def remarks(self, omits_ones: bool = False) -> list[Remark]:
        """With `omits_ones`, it is the format's habit to leave out a weight of 1."""
        used = sorted(filter(None, set(self._keys_by_shape.values())))
        others = [key for key in self._numeric if key not in used]
        if self._asked and not used and self._weightless:
            known = f" They have: {', '.join(others)[:200]}." if others else ""
            raise InputError(f"No edge has the attribute “{self._asked[:40]}”.{known}")
        remarks: list[Remark] = [
            Detail(f"weights from {', '.join(used)}" if used else "all weights 1")
        ]
        if used and self._weightless and (self._asked or not omits_ones):
            remarks.append(Caution(f"Edges without a weight count 1: {self._weightless:,}."))
        if not self._asked:  # or else the user has seen the others, and passed them over
            remarks += [
                Unused("attribute", key, Holds.EDGE_NUMBERS, options={"weight": key})
                for key in others
            ]
        return remarks

    def _chosen(self, found: Mapping[str, str]) -> str | None:
        if self._only:
            return self._only if self._only in found else None
        if not self._asked:
            return names.weight_key(found) or (DRAWN if DRAWN in found else None)
        alike = (key for key in found if key.casefold() == str(self._asked).casefold())
        return self._asked if self._asked in found else next(alike, None)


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
