"""A model's terms, between the values that list them and the `Contents` that a reader returns."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.contents import Contents, Objective, Remark
from maxcut_core.graphs.reading.tables.constants import sum_as_written
from maxcut_core.graphs.reading.values.matrices import real_numbers

Term = tuple[Sequence[Hashable], Any]  # none, one or two variables, and their coefficient


@dataclass(frozen=True, eq=False)
class Terms:
    """`pairs` are places in `variables`, and a linear term has the same place twice.

    A matrix's or a vector's variables are in order. Without names, they are a `range`.
    """

    variables: Sequence[Hashable]
    pairs: np.ndarray
    coefficients: np.ndarray
    constant: float = 0.0
    in_order: bool = False
    remarks: tuple[Remark, ...] = ()

    @property
    def are_nameless(self) -> bool:
        return isinstance(self.variables, range)

    @property
    def has_linear(self) -> bool:
        return bool(self.coefficients[self.pairs[:, 0] == self.pairs[:, 1]].any())

    def noting(self, *remarks: Remark) -> "Terms":
        return replace(self, remarks=(*self.remarks, *remarks))

    def contents(self, objective: Objective | None = None) -> Contents:
        objective = objective or Objective()
        check_size(len(self.variables) + 1)
        named = [] if self.are_nameless else self.variables
        return Contents(
            self.pairs,
            self.coefficients,
            len(self.variables),
            labels=_labels(named),
            nodes=dict(enumerate(named)),
            remarks=self.remarks,
            objective=replace(objective, offset=sum_as_written([objective.offset, self.constant])),
            sort_numbered=not self.in_order,
        )


def listed_terms(terms: Iterable[Term], variables: Iterable[Hashable] = ()) -> Terms:
    """Variables beyond those that are given follow in the order in which they appear."""
    places = {variable: place for place, variable in enumerate(variables)}
    ends, coefficients, constants = [], [], []
    for term, coefficient in terms:
        if len(term) > 2:
            raise too_many_variables(f"The term {str(tuple(term))[:60]}", len(term))
        if not term:
            constants.append(coefficient)
            continue
        try:
            ends.append(places.setdefault(term[0], len(places)))
            ends.append(places.setdefault(term[-1], len(places)))
        except TypeError:
            raise InputError(f"The term {str(term)[:60]} does not name variables.") from None
        coefficients.append(coefficient)
    check_listed_edges(len(coefficients))
    pairs = np.array(ends, dtype=np.int64).reshape(-1, 2)
    return Terms(list(places), pairs, _numbers(coefficients), sum_as_written(_numbers(constants)))


def too_many_variables(term: str, count: int) -> InputError:
    return InputError(
        f"{term} has {count} variables. Only terms of one or two can be solved: "
        "reduce the model to a quadratic one."
    )


def with_tuples(label: Any) -> Any:
    """JSON has made lists of them."""
    return tuple(map(with_tuples, label)) if isinstance(label, list) else label


def _numbers(coefficients: list[Any]) -> np.ndarray:
    if (numbers := real_numbers(coefficients)).ndim != 1:
        raise InputError("Each term must have one number as its coefficient.")
    return numbers


def _labels(variables: Sequence[Hashable]) -> list[str]:
    """As Python prints them, and with quotes where that alone tells 1 from "1"."""
    names = list(map(str, variables))
    return names if len(set(names)) == len(names) else list(map(repr, variables))
