"""Qiskit's sums of Pauli strings: `SparsePauliOp`, its lists and its printed forms.

Terms of I, Z and ZZ are an Ising model, whose spins are the values of Z. The layouts are those of
`SparsePauliOp.to_list` and `to_sparse_list` in Qiskit's reference.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents, Detail, Remark
from maxcut_core.graphs.reading.format import MODEL, TABLE, Format
from maxcut_core.graphs.reading.models.parts import Parts, folded
from maxcut_core.graphs.reading.models.pauli_rows import has_pauli_rows, pauli_rows
from maxcut_core.graphs.reading.models.paulis import (
    Pauli,
    is_letters,
    pauli_terms,
    paulis_in,
)
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.source.content import Content
from maxcut_core.graphs.reading.tables.constants import with_stated_constants
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.literals import Literal, literal_of, parsed

_LABELS = re.compile(r"paulis?|pauli(strings|labels|list)|labels|terms|operators|ops")
_COEFFICIENTS = re.compile(r"coeff?s|coefficients|weights")
_QUBITS = re.compile(r"(n|num)qubits")
_CALL = "SparsePauliOp(["
_PRINTED = re.compile(r"SparsePauliOp\(\[[^()]*\)")
_CONVENTION = Detail("spin +1 is Z = +1, which is measured as bit 0")
_WRAPPER = re.compile(
    r"h|\w*(hamiltonian|operator|op|observable|pauli|terms|cost|ising|problem|model|data)\w*"
)
_DEEPEST, _MOST_KEYS = 3, 50


@dataclass(frozen=True)
class _Found:
    """The terms, and the named values that stand beside them."""

    paulis: list[Pauli]
    beside: Mapping[str, Any] = field(default_factory=dict)
    remarks: tuple[Remark, ...] = ()
    is_plain_text: bool = False


def looks_like(source: Source, options: ReadOptions) -> bool:
    if options.columns or options.weight:
        return False
    return _found_in(source) is not None or _CALL in source.head or _has_rows(source)


def read(source: Source, options: ReadOptions) -> Contents:
    found = _found_in(source)
    if found is None and _has_rows(source):
        paulis = [Pauli(label, None, coefficient) for label, coefficient in pauli_rows(source)]
        found = _Found(paulis, is_plain_text=True)
    if found is None:
        if _CALL in source.head and "..." in source.text.whole():
            raise InputError("The operator was cut short in printing. Paste its to_list().")
        raise InputError("A Pauli list pairs strings of I and Z with their coefficients.")
    parts = Parts(found.beside, "statement" if source.head[:1].isalpha() else "key")
    counts = [parts.take(name) for name in parts.named(_QUBITS)]
    terms = pauli_terms(found.paulis, max((n for n in counts if isinstance(n, int)), default=0))
    contents = terms.contents(replace(parts.take_objective("ising"), of_qubits=True))
    if found.paulis[0].qubits is None:
        contents = contents.noting(Detail("the last letter is qubit 0"))
    keys = sorted({key for pauli in found.paulis for key in pauli.other_keys})
    others = [name for name, value in parts.left.items() if paulis_in(value)]
    contents = contents.noting(
        _CONVENTION,
        *found.remarks,
        *(Unused("key", key, Holds.EDGE_NUMBERS) for key in keys),
        *(Unused(parts.kind, name, Holds.GRAPH) for name in others),
        *parts.remarks(),
    )
    return with_stated_constants(contents, source) if found.is_plain_text else contents


def _has_rows(source: Source) -> bool:
    return source.is_file and literal_of(source) is None and has_pauli_rows(source)


@remembered
def _found_in(source: Source) -> _Found | None:
    given = source.given
    if _is_operator(given):
        return _in_operator(given)
    if isinstance(given, tuple) and len(given) == 2 and _is_operator(given[0]):
        return replace(_in_operator(given[0]), beside={"offset": given[1]})  # from `to_ising`
    if (literal := literal_of(source)) and not literal.fault:
        return _in_literal(literal)
    return _in_output(source) if _CALL in source.head else None


def _is_operator(value: Any) -> bool:
    return all(hasattr(value, name) for name in ("paulis", "coeffs", "to_list"))


def _in_operator(operator: Any) -> _Found:
    try:
        return _Found([Pauli(label, None, complex(c)) for label, c in operator.to_list()])
    except TypeError:
        raise InputError("The operator's coefficients must be numbers, not parameters.") from None


def _in_literal(literal: Literal) -> _Found | None:
    value = literal.value
    beside = {name: each for name, each in literal.variables.items() if each is not value}
    found = _in_value(beside) if value is None else _in_value(value)
    if found is None:
        return None
    beside = {} if value is None else beside
    return _Found(found.paulis, {**beside, **found.beside}, literal.remarks)


def _in_value(value: Any, depth: int = 0) -> _Found | None:
    if paulis := paulis_in(value):
        return _Found(paulis)
    if isinstance(value, list | tuple) and len(value) == 2 and isinstance(value[1], int | float):
        paulis = paulis_in(value[0])
        return _Found(paulis, {"offset": value[1]}) if paulis else None
    if not isinstance(value, Mapping) or depth > _DEEPEST or len(value) > _MOST_KEYS:
        return None
    if found := _in_parallel_lists(value):
        return found
    for key, inner in value.items():
        if isinstance(inner, Mapping) and not _WRAPPER.fullmatch(folded(key)):
            continue  # perhaps a vertex's neighbours
        if found := _in_value(inner, depth + 1):
            beside = {name: each for name, each in value.items() if name != key}
            inside = {f"{key}.{name}": each for name, each in found.beside.items()}
            return _Found(found.paulis, beside | inside)
    return None


def _in_parallel_lists(value: Mapping) -> _Found | None:
    parts = Parts(value, "key")
    names = parts.named(_LABELS)[:1] + parts.named(_COEFFICIENTS)[:1]
    lists = [parts.take(name) for name in names]
    if len(lists) < 2 or not all(isinstance(each, list | tuple) for each in lists):
        return None
    labels, coefficients = lists
    paulis = paulis_in(list(zip(labels, coefficients, strict=False)))
    if not paulis or not all(map(is_letters, labels)):
        return None
    paulis += [Pauli(label, None, None) for label in labels[len(paulis) :]]
    if len(coefficients) > len(labels):
        parts.left[names[1]] = coefficients
    return _Found(paulis, parts.left)


def _in_output(source: Source) -> _Found | None:
    """An operator as it is printed among other lines, such as "Offset: -1.5"."""
    printed = _PRINTED.findall(source.text.whole())
    if not printed:
        return None
    literal = parsed(Source(Content.of(printed[0].encode())), "python")
    if not (paulis := paulis_in(literal.value)):
        return None
    others = (Unused("operator", "SparsePauliOp", Holds.GRAPH) for _ in printed[1:])
    return _Found(paulis, remarks=tuple(others), is_plain_text=True)


FORMAT = Format(
    name="pauli",
    title="a Pauli list",
    about="Qiskit's terms of Z and ZZ: dense, sparse, printed, in JSON, or a `SparsePauliOp`",
    looks_like=looks_like,
    read=read,
    options=TABLE | MODEL,
    for_graphs=False,
)
