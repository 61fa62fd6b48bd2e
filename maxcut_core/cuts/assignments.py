"""The entries of an assignment to a model's variables. Unlike a cut, it differs from its mirror."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from maxcut_core.cuts.entries import Entries, Pairs, Places
from maxcut_core.cuts.forms import MODEL_FORMS, GivenCut
from maxcut_core.cuts.values import all_plain
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.text.formatting import counted

_IS_ONE = {"1": True, "+": True, "true": True, "0": False, "-1": False, "-": False, "false": False}


class Assignments(Entries):
    """What includes the reference vertex is a cut of the equivalent graph, as a result's is.

    In an upload or on the command line, a value too many is more likely a slip, and is refused.
    """

    descriptions = MODEL_FORMS

    def __init__(self, graph: Graph, form: str | None = None, from_text: bool = False) -> None:
        super().__init__(graph, form, from_text)
        assert graph.problem is not None
        self.problem, self.takes_reference = graph.problem, not from_text

    def of_graph(self, form: str | None) -> Entries:
        return Entries(replace(self.graph, problem=None), form, self.from_text)

    def from_sides(self, values: Sequence[object]) -> GivenCut:
        if len(values) == self.graph.n and self.takes_reference and self.form in (None, "sides"):
            return self._as_cut(self.of_graph("sides").from_sides(values))
        # In text, 111 is a measured string. From Python, all ones may be a result's spins.
        return self._with_levels(super().from_sides(values), values, as_bits=self.from_text)

    def from_names(self, names: Sequence[object]) -> GivenCut:
        if self.size in map(self.vertex, names):
            return self._as_cut(self.of_graph(self.form).from_names(names))
        return _noting(super().from_names(names), f"Read as {MODEL_FORMS['labels']}.")

    def from_pairs(self, pairs: Pairs, lines: Sequence[int] = ()) -> GivenCut:
        if not self.from_text and any(self.vertex(name) == self.size for name, _ in pairs):
            return self._as_cut(self.of_graph(self.form).from_pairs(pairs))
        return self._with_levels(super().from_pairs(pairs, lines), [value for _, value in pairs])

    def _as_cut(self, cut: GivenCut) -> GivenCut:
        reference = self.problem.reference
        return GivenCut(cut.side, f"Read as a cut of the equivalent graph, with “{reference}”.")

    def _with_levels(
        self, cut: GivenCut, values: Sequence[object], as_bits: bool = False
    ) -> GivenCut:
        """Conventions differ on which bit stands for which spin."""
        if self.problem.model.of_qubits and (given := set(all_plain(values))) <= {"0", "1"}:
            if "0" not in given and not as_bits:
                return _noting(cut, "Each 1 was taken for the spin +1.")
            measured = replace(cut, side=np.append(~cut.side[:-1], cut.side[-1]))
            return _noting(measured, "Read as measured bits: 0 is the spin +1, and 1 is -1.")
        foreign, low = ("0", "-1") if self.problem.model.kind == "ising" else ("-1", "0")
        is_used = foreign in all_plain(values)
        return _noting(cut, f"Each {foreign} was taken for {low}.") if is_used else cut

    def _are_sides(self, values: Sequence[object]) -> bool:
        return set(all_plain(values)) <= _IS_ONE.keys()

    def _side_of_values(self, values: Sequence[object]) -> np.ndarray:
        if len(values) != self.size:
            raise InputError(
                f"The assignment gives {counted(len(values), 'value')}, but the model has "
                f"{counted(self.size, 'variable')}."
            )
        pairs = list(zip(self.vertices.names, values, strict=True))
        return self._side_of_pairs(pairs, list(range(self.size)), ())

    def _side_of_names(self, names: Sequence[object], places: Places) -> np.ndarray:
        ones = self._values([(name, 1) for name in names], places, ())
        return self.problem.side(np.isin(np.arange(self.size), list(ones)))

    def _side_of_pairs(self, pairs: Pairs, places: Places, lines: Sequence[int]) -> np.ndarray:
        values = self._values(pairs, places, lines)
        if missing := [name for at, name in enumerate(self.vertices.names) if at not in values]:
            more = f" and {len(missing) - 1:,} more" if len(missing) > 1 else ""
            raise InputError(f"The assignment has no value for “{missing[0][:40]}”{more}.")
        if {"0", "-1"} <= set(values.values()):
            raise InputError("The assignment mixes 0 and -1. Use 0 and 1, or ±1.")
        return self.problem.side(np.array([_IS_ONE[values[at]] for at in range(self.size)]))

    def _values(self, pairs: Pairs, places: Places, lines: Sequence[int]) -> dict[int, str]:
        values: dict[int, str] = {}
        spellings = all_plain(value for _, value in pairs)
        for entry, (place, (name, value)) in enumerate(zip(places, pairs, strict=True)):
            if place is None or place == self.size:
                fault = "is not a variable of the model"
            elif place in values:
                fault = "is given twice"
            elif spellings[entry] not in _IS_ONE:
                fault = f"has the value “{str(value)[:20]}”. Use 0 and 1, or ±1"
            else:
                values[place] = spellings[entry]
                continue
            where = f"Line {lines[entry]}: " if lines else ""
            raise InputError(f"{where}“{str(name)[:40]}” {fault}.")
        return values


def _noting(cut: GivenCut, sentence: str) -> GivenCut:
    return replace(cut, reading=f"{cut.reading} {sentence}".lstrip())
