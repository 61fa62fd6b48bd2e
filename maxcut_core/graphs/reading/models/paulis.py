"""Sums of Pauli strings, in the ways that Qiskit lists them, as an Ising model's terms."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral, Number
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.models.terms import Term, Terms, listed_terms, too_many_variables

_LETTERS = re.compile(r"([-+]?i?[IXYZ]+)?")
_LABEL_KEYS = ("label", "pauli", "paulis", "pauli_string", "string", "term", "operator", "op")
_QUBIT_KEYS = ("qubits", "indices", "wires")
_COEFFICIENT_KEYS = ("coeff", "coefficient", "coef", "weight", "value")
_SAMPLE = 300


@dataclass(frozen=True)
class Pauli:
    """Without `qubits` there is a letter for each qubit, and the last is that of qubit 0."""

    letters: str
    qubits: Sequence[int] | None
    coefficient: Any
    other_keys: tuple[str, ...] = ()

    def __str__(self) -> str:
        letters = self.letters if len(self.letters) <= 60 else f"{self.letters[:60]}…"
        return f"“{letters}”" + ("" if self.qubits is None else f" on {list(self.qubits[:9])}")


def paulis_in(value: Any) -> list[Pauli] | None:
    """None unless it is a list or a dictionary of Pauli strings and their coefficients."""
    if not isinstance(value, list | tuple | Mapping) or not value:
        return None
    paulis: list[Pauli] = []
    for entry in value.items() if isinstance(value, Mapping) else value:
        if (
            pauli := _pauli(entry, is_next=bool(paulis) and not isinstance(value, Mapping))
        ) is None:
            return None
        paulis.append(pauli)
    return paulis if are_convincing(paulis) else None


def are_convincing(paulis: Sequence[Pauli]) -> bool:
    """Unlike the edges of vertices that are called X and Y, or II and IX."""
    sample = paulis[:_SAMPLE]
    if any(each.qubits is not None or isinstance(each.coefficient, complex) for each in sample):
        return True
    words = [each.letters for each in sample]
    are_even = len(set(map(len, words))) == 1 and "I" in "".join(words)
    are_real = all(isinstance(each.coefficient, float) for each in sample)
    return min(map(len, words)) > 1 and ("Z" in "".join(words) or (are_even and are_real))


def is_letters(value: Any) -> bool:
    return isinstance(value, str) and bool(_LETTERS.fullmatch(value))


def pauli_terms(paulis: Sequence[Pauli], qubits: int = 0) -> Terms:
    """The variables are the qubits from 0, and at least so many `qubits`."""
    paulis = list(map(_without_phase, paulis))
    lengths = sorted({len(each.letters) for each in paulis if each.qubits is None})
    if len(lengths) > 1:
        raise InputError(f"The Pauli strings have {lengths[0]} and {lengths[-1]} letters.")
    terms = list(map(_term, paulis))
    n = max([qubits, *lengths, *(max(term, default=-1) + 1 for term, _ in terms)])  # type: ignore
    check_size(n + 1)
    return replace(listed_terms(terms, range(n)), in_order=True)


def _pauli(entry: Any, is_next: bool) -> Pauli | None:
    """If it `is_next` after other terms, a word in place of its coefficient is a fault."""
    if isinstance(entry, Mapping):
        return _recorded_pauli(entry)
    if not isinstance(entry, list | tuple) or not 2 <= len(entry) <= 3:
        return None
    if len(entry) == 3:
        letters, qubits, coefficient = entry
        if not isinstance(qubits, list | tuple | np.ndarray):
            return None
    else:
        (letters, coefficient), qubits = (entry if is_letters(entry[0]) else entry[::-1]), None
    if not is_letters(letters):
        return None
    number = _number(coefficient)
    is_pauli = (
        number is not None
        or qubits is not None
        or (is_next and isinstance(coefficient, str | None))
    )
    return Pauli(letters, qubits, number) if is_pauli else None


def _recorded_pauli(record: Mapping) -> Pauli | None:
    label, qubits, coefficient = (
        next((key for key in keys if key in record), None)
        for keys in (_LABEL_KEYS, _QUBIT_KEYS, _COEFFICIENT_KEYS)
    )
    if label is None or not is_letters(record[label]):
        return None
    used = {label, qubits, coefficient} if coefficient else {label, qubits, "real", "imag"}
    number = _number(record[coefficient] if coefficient else record)
    if number is None or (qubits and not isinstance(record[qubits], list | tuple)):
        return None
    others = (str(k) for k in record if k not in used and not isinstance(record[k], str | None))
    return Pauli(record[label], record.get(qubits), number, tuple(others))


def _number(value: Any) -> Any:
    """JSON has no complex numbers, so they come as text, as a pair, or by their parts' names."""
    if isinstance(value, Number):
        return value
    if isinstance(value, Mapping):
        parts = value.get("real", value.get("re")), value.get("imag", value.get("im", 0))
        value = value.get("__value__", parts)
    try:
        if isinstance(value, str):
            return complex(value.replace(" ", ""))
        return complex(*value) if isinstance(value, list | tuple) and len(value) == 2 else None
    except (TypeError, ValueError, OverflowError):
        return None


def _without_phase(pauli: Pauli) -> Pauli:
    """A label may start with a sign, and with i."""
    letters = pauli.letters.lstrip("+-i")
    if letters == pauli.letters or pauli.coefficient is None:
        return pauli
    phase = (-1 if pauli.letters[0] == "-" else 1) * (1j if "i" in pauli.letters else 1)
    return replace(pauli, letters=letters, coefficient=phase * pauli.coefficient)


def _term(pauli: Pauli) -> Term:
    letters, qubits = pauli.letters, pauli.qubits
    if "X" in letters or "Y" in letters:
        raise InputError(
            f"The Pauli term {pauli} is not Z or ZZ, so this Hamiltonian is no Ising model."
        )
    if (count := letters.count("Z")) > 2:
        raise too_many_variables(f"The Pauli term {pauli} is not Z or ZZ: it", count)
    if pauli.coefficient is None or pauli.coefficient.imag:
        raise InputError(f"The coefficient of the Pauli term {pauli} is not a real number.")
    if qubits is None:
        qubits = range(len(letters) - 1, -1, -1)
    elif not _fit(qubits, letters):
        raise InputError(f"The Pauli term {pauli} needs another qubit, from 0, for each letter.")
    places = (letters.rfind("Z"), letters.find("Z"))[:count]
    return [int(qubits[place]) for place in places], pauli.coefficient.real


def _fit(qubits: Sequence[Any], letters: str) -> bool:
    are_whole = all(isinstance(qubit, Integral) and int(qubit) >= 0 for qubit in qubits)
    return are_whole and len(set(qubits)) == len(qubits) == len(letters)
