"""The named parts of a model, such as J, h and offset, and which of them have been used."""

import re
from collections.abc import Mapping
from numbers import Number
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Objective, Remark
from maxcut_core.graphs.reading.tables.constants import scale_detail
from maxcut_core.graphs.reading.unused import unused_values
from maxcut_core.graphs.reading.values.matrices import real_numbers

# These patterns match a name in lower case, without what separates its words.
OFFSET = re.compile(
    r"(objective|obj|energy|constant|qubo|ising)?(offset|constant|const)(term|value)?"
    r"|(energy|constant)shift|c0|e0|objcon"
)
_SCALE = re.compile(r"(objective|obj|energy)?(scale|scaling)(factor)?|prefactor")
_SENSE = re.compile(r"(objective|obj|model|optimi[sz]ation)?(sense|direction)|objective|goal")
_MAXIMISE, _MINIMISE = re.compile(r"(is)?maximi[sz]e"), re.compile(r"(is)?minimi[sz]e")
_VARTYPE = re.compile(r"(var|variable|problem|model)?(type|domain)|kind|problem")
_HIGHER = re.compile(r"(cubic|quartic|higherorder|threebody|3body)(terms?|couplings?)?|[jq]ijk")
_KINDS = {"binary": "qubo", "boolean": "qubo", "qubo": "qubo", "spin": "ising", "ising": "ising"}


def folded(name: Any) -> str:
    """The last part of a path such as "model.Linear_Terms", as "linearterms"."""
    return re.sub(r"[\W_]", "", str(name).rpartition(".")[2][:100]).lower()


def scalar_in(value: Any) -> Any:
    """NumPy saves a number or a word as an array, and MATLAB as a matrix."""
    if isinstance(value, np.ndarray | np.generic) and value.size == 1:
        return value.item()
    return value


def is_scalar(value: Any) -> bool:
    value = scalar_in(value)
    return value is None or isinstance(value, Number | str | bytes)


class Parts:
    """`left` holds what has not been taken. `kind` is what the source calls a part."""

    def __init__(self, parts: Mapping[Any, Any], kind: str) -> None:
        self.left, self.kind = {str(name): value for name, value in parts.items()}, kind
        self._remarks: list[Remark] = []

    def named(self, pattern: re.Pattern[str]) -> list[str]:
        return [name for name in self.left if pattern.fullmatch(folded(name))]

    def take(self, name: str) -> Any:
        return self.left.pop(name)

    def take_objective(self, kind: str | None = None) -> Objective:
        """The offset, scale and sense, and the kind of variables unless that is known."""
        for name in self.named(_HIGHER):
            if not is_scalar(self.left[name]) and len(self.left[name]):
                raise InputError(
                    f"The {self.kind} “{name[:40]}” holds terms of three or more variables. "
                    "Only terms of one or two can be solved."
                )
        offset, scale = self._take_number(OFFSET, 0.0), self._take_number(_SCALE, 1.0)
        if scale != 1:
            self._remarks.append(scale_detail(scale))
        return Objective(kind or self._take_kind(), self._take_sense(), offset, scale)

    def remarks(self) -> list[Remark]:
        return [*self._remarks, *unused_values(self.kind, self.left)]

    def _take_number(self, pattern: re.Pattern[str], neutral: float) -> float:
        """Two that differ may add up, or belong to different models."""
        found = {}
        for name in self.named(pattern):
            value = scalar_in(self.left[name])
            if isinstance(value, complex) and not value.imag:
                value = value.real
            if isinstance(value, Number) or (isinstance(value, str) and is_number(value)):
                found[name] = float(real_numbers(value))
                self.take(name)
            elif isinstance(value, str):
                raise InputError(f"The {self.kind} “{name[:40]}” must be a number.")
        stated = {number: name for name, number in found.items() if number != neutral}
        if len(stated) > 1:
            first, second, *_ = stated.values()
            raise InputError(f"“{first[:40]}” and “{second[:40]}” differ. Keep one of them.")
        return next(iter(stated), neutral)

    def _take_sense(self) -> bool | None:
        senses = set()
        for name in self.named(_SENSE):
            word = folded(scalar_in(self.left[name])) if is_scalar(self.left[name]) else ""
            if word.startswith(("max", "min")):
                senses.add(word.startswith("max"))
                self.take(name)
        for pattern, means in ((_MAXIMISE, True), (_MINIMISE, False)):
            for name in self.named(pattern):
                if is_scalar(self.left[name]) and scalar_in(self.left[name]) in (True, False):
                    senses.add(bool(scalar_in(self.take(name))) == means)
        if len(senses) > 1:
            raise InputError("It says both that its objective is minimised and maximised.")
        return senses.pop() if senses else None

    def _take_kind(self) -> str | None:
        for name in self.named(_VARTYPE):
            word = scalar_in(self.left[name])
            if isinstance(word, str) and folded(word) in _KINDS:
                self.take(name)
                return _KINDS[folded(word)]
            if isinstance(word, str) and folded(word) in ("integer", "real", "discrete"):
                raise InputError(f"Its variables are {word}, and only two values can be solved.")
        return None
