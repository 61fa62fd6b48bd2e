"""From names and side values to a cut: every reading that fits is tried, and they must agree."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

import numpy as np

from maxcut_core.cuts.forms import (
    FORMS,
    NAMINGS,
    ORDERS,
    AmbiguousPartition,
    GivenCut,
    are_one_cut,
)
from maxcut_core.cuts.values import all_plain, listed, side_pair, split_run
from maxcut_core.cuts.vertices import Vertices
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.text.formatting import counted

Pairs = Sequence[tuple[object, object]]  # of a name and its side
Places = list[int | None]  # the vertex of each name, if it has one
Finder = Callable[[object], int | None]

_MOST_SHOWN = 4  # names, to show an order by


class Entries:
    """Reads the entries of a cut of one graph. `form` is a key of FORMS, or None to infer it.

    Entries `from_text` have lost their types: there, 2 and "2" are the same.
    """

    descriptions = FORMS

    def __init__(self, graph: Graph, form: str | None = None, from_text: bool = False) -> None:
        self.graph, self.form, self.from_text = graph, form, from_text
        self.vertices = Vertices(graph)
        self.size = len(self.vertices.names)

    def of_graph(self, form: str | None) -> "Entries":
        """For what is known to be a cut, even if the graph is a model's."""
        return Entries(self.graph, form, self.from_text)

    def vertex(self, name: object) -> int | None:
        """The vertex of this name in any reading."""
        places = (find(name) for find in self._finders.values())
        return next((place for place in places if place is not None), None)

    def from_list(self, items: Sequence[object]) -> GivenCut:
        """One side's names, or a side for each vertex, which may be run together as in 0110."""
        values = split_run(items)
        if self.form is not None:
            return self.from_names(items) if self.form in NAMINGS else self.from_sides(values)
        if not items or not self._are_sides(values):
            too_repetitive = len(items) == self.size >= 2 * len(set(map(str, items)))
            return self.from_sides(items) if too_repetitive else self.from_names(items)
        if len(values) > len(items):
            are_names = str(items[0]) in self.vertices.label_places
        else:
            are_names = len(set(map(self.vertex, items)) - {None}) == len(items)
        if are_names and len(values) != self.size:
            return self.from_names(items)
        # Hardly anyone lists every vertex as one side, but a result's labels may do so.
        if are_names and (len(values) > len(items) or self._are_typed_labels(items)):
            return self._in_order(values, {"labels": self.from_names(items).side})
        return self.from_sides(values)

    def from_sides(self, values: Sequence[object]) -> GivenCut:
        """A side for each vertex, without names."""
        return self._in_order(values, {})

    def from_names(self, names: Sequence[object]) -> GivenCut:
        """The names of one side."""
        return self._by_name(names, lambda places: self._side_of_names(names, places))

    def from_groups(self, first: Iterable[object], second: Iterable[object]) -> GivenCut:
        """The names of each side."""
        pairs = [*((each, 0) for each in first), *((each, 1) for each in second)]
        return self.of_graph(self.form).from_pairs(pairs)

    def from_pairs(self, pairs: Pairs, lines: Sequence[int] = ()) -> GivenCut:
        """Each vertex's name and side, and the `lines` that they stand on in a file."""
        names = [name for name, _ in pairs]
        return self._by_name(names, lambda places: self._side_of_pairs(pairs, places, lines))

    def _in_order(self, values: Sequence[object], others: dict[str, np.ndarray]) -> GivenCut:
        """`others` are further readings, by form, that are as plausible as any order."""
        side = self._side_of_values(values)
        sides = others | {order: self._placed(side, order) for order in ORDERS}
        used = self.form if self.form in ORDERS else "sides"
        if are_one_cut(sides.values()):
            return GivenCut(sides[used])
        if used != "sorted" and (np.diff(self.vertices.in_order("sorted")) > 0).all():
            del sides["sorted"]  # which is the graph's order
        forms = {form: self._described(form) for form in sides}
        # Unasked, nobody means backwards, nor that names be sorted.
        plausible = {*others, "sides", *(["sorted"] if self.vertices.numbers else [])}
        if self.form is None and not are_one_cut(sides[form] for form in plausible & sides.keys()):
            asked = forms if "sorted" in plausible & sides.keys() else [*others, "sides"]
            raise AmbiguousPartition(*asked, descriptions=forms)
        return GivenCut(sides[used], f"Read as {forms[used]}.", {used: forms[used]} | forms)

    def _placed(self, side: np.ndarray, order: str) -> np.ndarray:
        placed = side.copy()
        placed[self.vertices.in_order(order)] = side[: self.size]
        return placed

    def _by_name(self, names: Sequence[object], read: Callable[[Places], np.ndarray]) -> GivenCut:
        found = {form: list(map(find, names)) for form, find in self._finders.items()}
        fewest = min(places.count(None) for places in found.values())  # `read` names them
        sides = {form: read(each) for form, each in found.items() if each.count(None) == fewest}
        if not are_one_cut(sides.values()):
            raise AmbiguousPartition(*sides, descriptions={f: self._described(f) for f in sides})
        (form, side), *agreeing = sides.items()
        is_evident = agreeing or (form == "labels" and self._are_typed_labels(names))
        if is_evident or not self._has_two_namings:
            return GivenCut(side)
        return GivenCut(side, f"The numbers were read as {form}{self._counting(form)}.")

    @cached_property
    def _has_two_namings(self) -> bool:
        # A file for a graph that was not loaded from Python can only have come with its labels.
        in_labels = self.from_text and self.graph.custom_nodes is None and self.form != "nodes"
        return not in_labels and self.vertices.renumbered

    @cached_property
    def _finders(self) -> dict[str, Finder]:
        vertices = self.vertices
        if not self._has_two_namings:
            return {"labels": vertices.by_label if self.from_text else vertices.by_either}
        by_node = vertices.by_printed_node if self.from_text else vertices.by_node
        finders: dict[str, Finder] = {"labels": vertices.by_label, "nodes": by_node}
        return {self.form: finders[self.form]} if self.form in finders else finders

    def _are_typed_labels(self, names: Sequence[object]) -> bool:
        return not self.from_text and all(isinstance(name, str) for name in names)

    def _described(self, form: str) -> str:
        if form in NAMINGS:
            return self.descriptions[form] + self._counting(form)
        first = self.vertices.in_order(form)[:_MOST_SHOWN]
        shown = [self.graph.labels[place][:20] for place in first]
        more = ", …" if self.size > len(shown) else ""
        return f"{self.descriptions[form]} ({', '.join(shown)}{more})"

    def _counting(self, naming: str) -> str:
        if self._has_two_namings and (self.graph.nodes[0], self.graph.labels[0]) == (0, "1"):
            return f", counted from {1 if naming == 'labels' else 0}"
        return ""

    # The rest is what differs for a model's assignments.

    def _are_sides(self, values: Sequence[object]) -> bool:
        return side_pair(values) is not None

    def _side_of_values(self, values: Sequence[object]) -> np.ndarray:
        if (pair := side_pair(values)) is None:
            found = listed(list(dict.fromkeys(map(str, values))))
            raise InputError(f"Sides must be 0 and 1, ±1, or A and B. These are {found}.")
        if len(values) != self.graph.n:
            raise InputError(
                f"The partition gives {counted(len(values), 'side')}, but the graph has "
                f"{counted(self.graph.n, 'vertex', 'vertices')}."
            )
        return np.array(all_plain(values)) == pair[1]

    def _side_of_names(self, names: Sequence[object], places: Places) -> np.ndarray:
        side = np.zeros(self.graph.n, dtype=bool)
        side[self._checked(names, places, complete=False)] = True
        return side

    def _side_of_pairs(self, pairs: Pairs, places: Places, lines: Sequence[int]) -> np.ndarray:
        vertices = self._checked([name for name, _ in pairs], places, complete=True)
        values = all_plain("" if value is None else value for _, value in pairs)
        blanks = ("", "nan", "<na>", str(np.ma.masked))
        if blank := [pair[0] for pair, v in zip(pairs, values, strict=True) if v in blanks]:
            raise InputError(f"The partition gives no side for {listed(blank)}.")
        if len(names := sorted(set(values))) > 2:
            found = listed(list(dict.fromkeys(str(value) for _, value in pairs)))
            raise InputError(f"A cut has two sides, but the partition has {len(names)}: {found}.")
        side, second = np.zeros(self.graph.n, dtype=bool), (side_pair(names) or names)[-1]
        side[vertices] = [value == second for value in values]
        return side

    def _checked(self, names: Sequence[object], places: Places, complete: bool) -> list[int]:
        counts, labels = Counter(at for at in places if at is not None), self.graph.labels
        as_given = dict(zip(places, names, strict=True))
        faults: dict[str, Sequence[object]] = {
            "Not in the graph": [x for x, at in zip(names, places, strict=True) if at is None],
            "Missing": [x for at, x in enumerate(labels) if at not in counts] if complete else [],
            "Repeated": [as_given[at] for at, count in counts.items() if count > 1],
        }
        if named := [f"{fault}: {listed(which)}." for fault, which in faults.items() if which]:
            raise InputError(f"The partition's vertices do not fit the graph. {' '.join(named)}")
        return list(counts)
