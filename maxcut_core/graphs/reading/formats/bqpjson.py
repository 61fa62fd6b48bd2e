"""bqpjson: a model that means scale × (terms + offset), in spins or in booleans.

Its JSON schema is in the package of that name, from Los Alamos (lanl-ansi/bqpjson).
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.models.parts import Parts
from maxcut_core.graphs.reading.models.terms import Term, listed_terms
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused, unused_values
from maxcut_core.graphs.reading.values.literals import literal_of

_KINDS = {"boolean": "qubo", "spin": "ising"}
_MARK = re.compile(r'"(variable_domain|id_tail)"\s*:')
_TERM_KEYS = {"linear_terms": ("id",), "quadratic_terms": ("id_tail", "id_head")}
_LISTS = ("variable_ids", *_TERM_KEYS)


def looks_like(source: Source, options: ReadOptions) -> bool:
    if source.is_file and not source.head.startswith("{"):
        return False
    if (literal := literal_of(source)) is None or literal.fault:
        return bool(_MARK.search(source.head))
    keys = literal.value.keys() if isinstance(literal.value, Mapping) else set()
    return len(keys & {"variable_domain", "variable_ids"}) > 0 and len(keys & _TERM_KEYS.keys()) > 0


def read(source: Source, options: ReadOptions) -> Contents:
    literal = literal_of(source)
    if literal is None or literal.fault:
        raise (literal and literal.fault) or InputError("The JSON is damaged.")
    parts = Parts(literal.value, "key")
    for key in _LISTS:
        if not isinstance(parts.left.get(key), list):
            raise InputError(f"This looks like bqpjson, but it has no list “{key}”.")
    if (kind := _KINDS.get(str(parts.left.pop("variable_domain", None)))) is None:
        raise InputError("In bqpjson, variable_domain must be “spin” or “boolean”.")
    variables = parts.take("variable_ids")
    if not all(isinstance(each, int | str) for each in variables):
        raise InputError("In bqpjson, variable_ids must be whole numbers.")
    records = {key: parts.take(key) for key in _TERM_KEYS}
    listed = (term for key in records for term in _terms(records[key], key, set(variables)))
    terms = replace(listed_terms(listed, dict.fromkeys(variables)), in_order=True)
    # By the schema, these describe the model and are no part of it.
    parts.left.pop("solutions", None)
    metadata = parts.left.pop("metadata", None)
    numbers = unused_values("key", {"metadata": metadata})
    return terms.contents(parts.take_objective(kind)).noting(
        *parts.remarks(),
        *(each for each in numbers if each.holds is Holds.NUMBER and _is_plain(each.name)),
        *_other_keys(records),
        *literal.remarks,
    )


def _is_plain(name: str) -> bool:
    return name in ("metadata.offset", "metadata.constant", "metadata.scale")


def _terms(records: list[Any], key: str, known: set[Any]) -> Iterator[Term]:
    ends = _TERM_KEYS[key]
    for place, record in enumerate(records, 1):
        if not isinstance(record, Mapping) or not record.keys() >= {*ends, "coeff"}:
            raise InputError(f"Entry {place} of {key} must have {', '.join(ends)} and coeff.")
        variables = [record[end] for end in ends]
        for variable in variables:
            if not isinstance(variable, int | str) or variable not in known:
                shown = str(variable)[:30]
                raise InputError(f"Entry {place} of {key}: “{shown}” is not in variable_ids.")
        if len(set(variables)) < len(variables):
            raise InputError(f"Entry {place} of {key} couples a variable with itself.")
        yield variables, record["coeff"]


def _other_keys(records: Mapping[str, list[Mapping]]) -> Iterator[Unused]:
    for key, ends in _TERM_KEYS.items():
        found = {k for each in records[key] for k in each if not isinstance(each[k], str | None)}
        for name in sorted(map(str, found - {*ends, "coeff"})):
            yield Unused("key", f"{key}.{name}", Holds.EDGE_NUMBERS)


FORMAT = Format(
    name="bqpjson",
    title="bqpjson",
    about="Models in spins or booleans, with their `scale` and `offset`",
    looks_like=looks_like,
    read=read,
    options=TEXT | MODEL,
    is_certain=True,
    for_graphs=False,
)
