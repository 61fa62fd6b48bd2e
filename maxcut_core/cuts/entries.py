"""From labels and side values to a boolean per vertex, naming whatever does not fit."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.text.formatting import counted

FORMS = {
    "labels": "the labels of one side",
    "sides": "a side for each vertex, in the order in which the graph lists them",
    "sorted": "a side for each vertex, in order of their numbers",
}
# The pairs of values that stand for sides without labels. The second of each becomes True.
_SIDE_PAIRS = (("0", "1"), ("-1", "1"), ("-", "+"), ("a", "b"), ("false", "true"), ("1", "2"))
_RUN_OF_SIDES = re.compile(r"[01]+|[-+]+|[AB]+|([-+]1)+")
_MOST_NAMED = 8


class AmbiguousPartition(InputError):
    """It can be read as different cuts. `forms` describes each `form` that would settle it."""

    def __init__(self, *forms: str) -> None:
        self.forms = {form: FORMS[form] for form in forms}
        super().__init__(f"The partition could be {', or '.join(self.forms.values())}.")


def plain(value: object) -> str:
    """One spelling for 1, 1.0, "+1" and "1,0", and one for "a" and "A"."""
    text = str(value).strip().casefold().replace("−", "-")
    try:
        number = float(re.sub(r",(?=0\d?$)", ".", text))
    except ValueError:
        return text
    return str(int(number)) if math.isfinite(number) and number.is_integer() else text


def side_pair(values: Iterable[object]) -> tuple[str, str] | None:
    """The pair of side values that these are all from, if there is one."""
    seen = set(map(plain, set(map(str, values))))
    return next((pair for pair in _SIDE_PAIRS if seen <= set(pair)), None)


class Entries:
    """Reads the entries of a partition of one graph. `form` is a key of FORMS, or None to infer."""

    def __init__(self, graph: Graph, form: str | None = None) -> None:
        self.graph, self.form = graph, form
        self._places = {label: place for place, label in enumerate(graph.labels)}

    def vertex(self, label: object) -> int | None:
        """The vertex of this label, also as a spreadsheet or another system may respell it."""
        place = self._places.get(str(label))
        return self._respelled_places.get(_respelled(str(label))) if place is None else place

    @cached_property
    def _respelled_places(self) -> dict[str, int]:
        spellings = list(map(_respelled, self.graph.labels))
        counts = Counter(spellings)
        return {each: place for place, each in enumerate(spellings) if counts[each] == 1}

    def from_list(self, items: Sequence[object]) -> np.ndarray:
        """One side's labels, or a side for each vertex, which may be run together as in 0110."""
        sides = items
        if len(items) == 1 and _RUN_OF_SIDES.fullmatch(run := str(items[0]).replace("−", "-")):
            sides = re.findall(r"[-+]1|.", run)
        if self.form is not None:
            return self.from_labels(items) if self.form == "labels" else self.from_sides(sides)
        if not items or side_pair(sides) is None:
            if len(items) == self.graph.n >= 2 * len(set(map(str, items))):
                return self.from_sides(items)  # too repetitive for labels
            return self.from_labels(items)
        vertices = set(map(self.vertex if sides is items else self._places.get, map(str, items)))
        if None in vertices or len(vertices) < len(items):
            return self.from_sides(sides)
        if len(sides) == self.graph.n > 1:
            raise AmbiguousPartition("labels", "sides")
        return self.from_labels(items)

    def from_sides(self, values: Sequence[object]) -> np.ndarray:
        """A side for each vertex, without labels."""
        if (pair := side_pair(values)) is None:
            found = _listed(list(dict.fromkeys(map(str, values))))
            raise InputError(f"Sides must be 0 and 1, ±1, or A and B. These are {found}.")
        if len(values) != self.graph.n:
            raise InputError(
                f"The partition gives {counted(len(values), 'side')}, but the graph has "
                f"{counted(self.graph.n, 'vertex', 'vertices')}."
            )
        side = np.array([plain(value) == pair[1] for value in values])
        if self.form == "sides":
            return side
        if not all(re.fullmatch(r"-?\d{1,18}", label) for label in self.graph.labels):
            if self.form == "sorted":
                raise InputError("The graph's vertices have names, not numbers to sort them by.")
            return side
        by_number = side[np.argsort(np.argsort(list(map(int, self.graph.labels))))]
        if self.form is None and (by_number != side).any():
            raise AmbiguousPartition("sides", "sorted")
        return by_number

    def from_labels(self, labels: Sequence[object]) -> np.ndarray:
        """The labels of one side."""
        side = np.zeros(self.graph.n, dtype=bool)
        side[self._vertices(labels, complete=False)] = True
        return side

    def from_groups(self, first: Iterable[object], second: Iterable[object]) -> np.ndarray:
        """The labels of each side."""
        return self.from_pairs([*((each, 0) for each in first), *((each, 1) for each in second)])

    def from_pairs(self, pairs: Sequence[tuple[object, object]]) -> np.ndarray:
        """Each vertex's label and side. The two sides may have any names."""
        vertices = self._vertices([label for label, _ in pairs], complete=True)
        values = ["" if value is None else plain(value) for _, value in pairs]
        if blank := [pair[0] for pair, v in zip(pairs, values, strict=True) if v in ("", "nan")]:
            raise InputError(f"The partition gives no side for {_listed(blank)}.")
        if len(names := sorted(set(values))) > 2:
            found = _listed(list(dict.fromkeys(str(value) for _, value in pairs)))
            raise InputError(f"A cut has two sides, but the partition has {len(names)}: {found}.")
        side = np.zeros(self.graph.n, dtype=bool)
        side[vertices] = np.array(values) == (side_pair(names) or names)[-1]
        return side

    def _vertices(self, labels: Sequence[object], complete: bool) -> list[int]:
        found, names = list(map(self.vertex, labels)), self.graph.labels
        counts = Counter(vertex for vertex in found if vertex is not None)
        faults: dict[str, Sequence[object]] = {
            "Not in the graph": [x for x, at in zip(labels, found, strict=True) if at is None],
            "Missing": [x for at, x in enumerate(names) if at not in counts] if complete else [],
            "Repeated": [names[at] for at, count in counts.items() if count > 1],
        }
        if named := [f"{fault}: {_listed(which)}." for fault, which in faults.items() if which]:
            raise InputError(f"The partition's vertices do not fit the graph. {' '.join(named)}")
        return list(counts)


def _respelled(label: str) -> str:
    """Without outer spaces, zeros round a whole number, or differences in how letters are coded."""
    text = unicodedata.normalize("NFKC", label).strip()
    return re.sub(r"^0*(\d{1,15})(\.0\d?)?$", r"\1", text)


def _listed(items: Sequence[object]) -> str:
    named = ", ".join(f"“{str(item)[:40]}”" for item in items[:_MOST_NAMED])
    return f"{named} and {len(items) - _MOST_NAMED:,} more" if len(items) > _MOST_NAMED else named
