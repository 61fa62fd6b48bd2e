"""OpenQAOA's `terms` and `weights`, as its class `QUBO` holds them and `asdict` saves them.

Despite that class's name, its variables are spins. A term lists none, one or two of them.
"""

from collections.abc import Mapping
from dataclasses import replace
from numbers import Integral
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.models.parts import Parts
from maxcut_core.graphs.reading.models.terms import listed_terms
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.literals import literal_of

_OWN_KEYS = {"n", "constant", "problem_instance"}
_OF_OTHER_LAYOUTS = {"h", "fields", "linear", "vartype"}


def looks_like(source: Source, options: ReadOptions) -> bool:
    """Terms and weights alone are no more than usual names, if the user says what they are."""
    parts = _parts_in(source)
    if not {"terms", "weights"} <= parts.keys() or not _is_list(parts["terms"]):
        return False
    if options.problem and (options.problem == "maxcut" or parts.keys() & _OF_OTHER_LAYOUTS):
        return False
    if options.problem == "qubo" and not parts.keys() & _OWN_KEYS:
        return False
    return all(
        _is_list(term) and all(isinstance(v, Integral) for v in term) for term in parts["terms"]
    )


def read(source: Source, options: ReadOptions) -> Contents:
    parts = Parts(_parts_in(source), "key")
    terms, weights = parts.left.pop("terms", None), parts.left.pop("weights", None)
    if not _is_list(terms) or not all(map(_is_list, terms)) or not _is_list(weights):
        raise InputError("OpenQAOA's layout has a list of terms, and a list of their weights.")
    if len(terms) != len(weights):
        raise InputError(f"There are {len(terms):,} terms, but {len(weights):,} weights.")
    parts.left.pop("problem_instance", None)  # what the terms were made from
    n = parts.left.pop("n", 0)
    if not isinstance(n, int) or n < 0:
        raise InputError("n must be the number of spins.")
    check_size(n + 1)
    # A spin's square is 1.
    spins = ([] if len(term) == 2 and term[0] == term[1] else list(term) for term in terms)
    listed = listed_terms(zip(spins, weights, strict=True), range(n))
    if 0 < n < len(listed.variables):
        raise InputError(f"The spin {listed.variables[-1]} is not one of the {n:,}, from 0.")
    objective = replace(parts.take_objective("ising"), of_qubits=True)
    contents = replace(listed, in_order=n > 0).contents(objective)
    literal = literal_of(source)
    return contents.noting(*parts.remarks(), *(literal.remarks if literal else ()))


def _parts_in(source: Source) -> Mapping[str, Any]:
    if (literal := literal_of(source)) is None:
        is_qubo = hasattr(source.given, "terms") and hasattr(source.given, "asdict")
        return source.given.asdict() if is_qubo else {}
    if isinstance(literal.value, Mapping):
        beside = {
            name: each for name, each in literal.variables.items() if each is not literal.value
        }
        return {**beside, **literal.value}
    return literal.variables


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 0)


FORMAT = Format(
    name="openqaoa",
    title="OpenQAOA's terms and weights",
    about="An Ising model as `terms`, `weights` and `constant`, in JSON or Python",
    looks_like=looks_like,
    read=read,
    options=TEXT | MODEL,
    for_graphs=False,
)
