"""A model's linear terms that are given apart from its couplings, as h is from J."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.contents import Caution, Detail
from maxcut_core.graphs.reading.models.couplings import is_records, record_terms, variable_in
from maxcut_core.graphs.reading.models.terms import Terms, listed_terms
from maxcut_core.graphs.reading.tables.constants import sum_as_written
from maxcut_core.graphs.reading.values.matrices import real_numbers
from maxcut_core.text.formatting import counted


def fields_in(value: Any, name: str, couplings: Terms) -> Terms:
    """A vector, a dictionary, rows of a variable and its field, or one number for all."""
    if hasattr(value, "items"):
        known = set(couplings.variables)
        return listed_terms(((_bare(key, known),), field) for key, field in value.items())
    if is_records(value):
        return record_terms(value)
    if _are_rows(value):
        return listed_terms(((variable_in(variable),), field) for variable, field in value)
    if sp.issparse(value) and min(value.shape) == 1:
        check_size(max(value.shape))
        value = value.toarray()
    numbers = real_numbers(value)
    if numbers.ndim == 0:
        same = _by_place(np.full(len(couplings.variables), numbers))
        detail = Detail(f"the same {name} for every variable")
        return replace(same, variables=couplings.variables, in_order=False).noting(detail)
    if numbers.size != max(numbers.shape) and numbers.size:
        raise InputError(f"“{name}” must hold one number for each variable, not {numbers.shape}.")
    return _by_place(numbers.ravel())


def with_fields(couplings: Terms, fields: Terms, name: str) -> Terms:
    """Both on the same variables. `name` is that of the fields."""
    if not fields.variables:
        return couplings
    n = len(couplings.variables)
    if fields.are_nameless and couplings.in_order:
        if len(fields.variables) != n:
            has = counted(len(fields.variables), "entry", "entries")
            raise InputError(f"“{name}” has {has}, but the matrix has {counted(n, 'row')}.")
        fields = replace(fields, variables=couplings.variables)
    elif fields.are_nameless:
        fields = _numbered(fields, couplings.variables, f"entries of “{name}”")
    elif couplings.are_nameless:
        couplings = _numbered(couplings, fields.variables, "rows of the matrix")
    return _joined(couplings, fields)


def with_names(terms: Terms, names: Sequence[Hashable]) -> Terms:
    """A matrix or a vector, whose variables are named beside it."""
    fits = terms.are_nameless and len(names) == len(terms.variables)
    return replace(terms, variables=list(names)) if fits else terms


def refuse_own_coupling(couplings: Terms) -> None:
    """Beside h, J[i, i] could be a further field, or a constant, as a spin's square is 1."""
    if couplings.has_linear:
        raise InputError("J couples a spin with itself. Its field belongs in h.")


def _bare(key: Hashable, known: set[Hashable]) -> Hashable:
    """The variable of a key such as (3,) or (3, 3), unless the tuple is itself a variable."""
    is_term = isinstance(key, tuple) and key not in known and len(set(key)) == 1
    return key[0] if is_term and key[0] in known else key  # type: ignore[index]


def _are_rows(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim == 2 and value.shape[1] == 2 and len(value) > 1
    is_list = isinstance(value, list | tuple) and len(value) > 0
    return is_list and all(isinstance(row, list | tuple) and len(row) == 2 for row in value)


def _by_place(numbers: np.ndarray) -> Terms:
    places = np.arange(len(numbers))
    return Terms(range(len(numbers)), np.stack([places, places], axis=1), numbers, in_order=True)


def _numbered(nameless: Terms, others: Sequence[Hashable], what: str) -> Terms:
    """From 0 or from 1, as the `others` among the variables show."""
    n, used = len(nameless.variables), set(map(str, others))
    starts = [first for first in (0, 1) if used <= set(map(str, range(first, first + n)))]
    if not starts:
        beyond = min(used - set(map(str, range(n))))
        raise InputError(
            f"The variable “{beyond[:30]}” is not the number of one of the {n:,} {what}."
        )
    numbered = replace(nameless, variables=list(range(starts[0], starts[0] + n)))
    if len(starts) > 1 and used:
        return numbered.noting(Caution(f"The {what} were counted from 0, but may count from 1."))
    return numbered


def _joined(couplings: Terms, fields: Terms) -> Terms:
    """The variable "3" of a key in JSON is the variable 3 of a list."""
    first, second = (couplings, fields) if couplings.in_order else (fields, couplings)
    places = {variable: place for place, variable in enumerate(first.variables)}
    shared = set(second.variables)
    by_text = {str(each): place for each, place in places.items() if each not in shared}
    variables, moved = list(first.variables), []
    for variable in second.variables:
        place = places.get(variable, by_text.get(str(variable)))
        if place is None:
            place = len(variables)
            variables.append(variable)
        moved.append(place)
    if couplings.in_order and len(variables) > len(first.variables):
        raise InputError(f"The matrix has no row for the variable “{str(variables[-1])[:30]}”.")
    return Terms(
        first.variables if first.are_nameless else variables,
        np.concatenate([first.pairs, np.array(moved, dtype=np.int64)[second.pairs]]),
        np.concatenate([first.coefficients, second.coefficients]),
        sum_as_written([first.constant, second.constant]),
        first.in_order,
        (*couplings.remarks, *fields.remarks),
    )
