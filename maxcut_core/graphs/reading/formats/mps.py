"""A binary model without constraints in the MPS format, as in CPLEX's and Gurobi's manuals."""

import re
from array import array
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.highs_models import Line, constraint, read_copy
from maxcut_core.graphs.reading.unused import Holds, Unused

_START = re.compile(
    r"(?:(?:\*|NAME\b|OBJ|M[AI][XN])[^\n]*\n\s*(?:(?<= )\S+[ \t]*\n\s*)?){0,200}+"
    r"ROWS[ \t]*\n\s*(?:\*[^\n]*\n\s*)*+[NELG][ \t]",
    re.I,
)
_PULP_SENSE = re.compile(r"\*\s*SENSE:\s*(M\w+)", re.I)
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?|[-+]?inf(inity)?")
_SENSES = {"MAX": True, "MAXIMIZE": True, "MAXIMISE": True}
_SENSES |= {"MIN": False, "MINIMIZE": False, "MINIMISE": False}
_AFTER_ROWS = ("COLUMNS", "RHS", "RANGES", "BOUNDS")
_QUADRATIC = ("QUADOBJ", "QMATRIX", "QSECTION")
_CONSTRAINING = ("SOS", "SETS", "QCMATRIX", "CSECTION", "INDICATORS", "GENCONS")
_SECTIONS = {"ROWS", *_AFTER_ROWS, *_QUADRATIC, *_CONSTRAINING}
_SECTIONS |= {"OBJSENSE", "OBJNAME", "LAZYCONS", "USERCUTS", "PWLOBJ", "ENDATA"}
# Pyomo carries the constant in a variable, which a row of its own sets to 1.
_PYOMO_ONE, _PYOMO_ROW = "ONE_VAR_CONSTANT", "c_e_ONE_VAR_CONSTANT"
_PYOMO_LINES = (f"E {_PYOMO_ROW}", f"{_PYOMO_ONE} {_PYOMO_ROW} 1", f"RHS {_PYOMO_ROW} 1")
_BOUNDS_WITH_VALUE = ("UP", "LO", "FX", "LI", "UI", "SC")
_BOUNDS_WITHOUT = ("BV", "FR", "MI", "PL")


def looks_like(source: Source, options: ReadOptions) -> bool:
    return bool(_START.match(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    screen = _Screen()
    contents = read_copy(screen.lines(source), "mps", screen.variables.labels)
    objective = replace(contents.objective, maximize=screen.maximize)
    return replace(contents, objective=objective).noting(*screen.leftovers)


class _Screen:
    """Checks each line. It keeps the sense, since HiGHS misses PuLP's and "OBJSENSE MAXIMIZE"."""

    def __init__(self) -> None:
        self.variables, self.leftovers = Vertices(), Leftovers()
        self.maximize: bool | None = None
        self._section = self._objective = ""
        self._met: list[str] = []
        self._rows: set[str] = set()
        self._pairs = array("q")  # those of the one triangle

    def lines(self, source: Source) -> Iterator[Line]:
        yield 1, "NAME copy"
        for line, text in source.text.lines():
            try:
                for copied in self._copied(text):
                    yield line, copied
            except _Misfit:
                raise InputError(
                    f"Line {line} does not fit its section of the MPS file: “{text.strip()[:60]}”."
                ) from None
        if self._section != "ENDATA":
            raise InputError("The MPS file is cut short: it has no ENDATA.")
        self._check_triangle()

    def _copied(self, text: str) -> Iterator[str]:
        words = text.split()
        first = words[0].upper()
        if first[0] == "*":
            self._comment(text.strip())
        elif self._section == "ENDATA":
            raise _Misfit
        elif first == "NAME" and not self._met:
            return
        elif first in _SECTIONS and self._is_heading(words, text):
            yield from self._begin(first, words[1:])
        else:
            yield from self._entry(words)

    def _is_heading(self, words: list[str], text: str) -> bool:
        """A variable or a set of values may be called RHS, too."""
        return len(words) == 1 or (len(words) == 2 and not (text[0].isspace() and self._met))

    def _comment(self, text: str) -> None:
        if (stated := _PULP_SENSE.match(text)) and self.maximize is None:
            self.maximize = _SENSES.get(stated[1].upper())
        self.leftovers.add_comment(text)

    def _begin(self, section: str, rest: list[str]) -> Iterator[str]:
        kind = "QUADOBJ" if section in _QUADRATIC else section
        if kind in self._met or (kind in (*_AFTER_ROWS, "QUADOBJ") and not self._rows):
            raise _Misfit
        self._section = section
        self._met.append(kind)
        if rest and section == "QSECTION" and rest != [self._objective]:
            raise constraint(rest[0])
        if rest and section != "QSECTION":
            yield from self._entry(rest)
        if section == "ROWS":
            yield from ("ROWS", " N obj")
        elif section in ("COLUMNS", "RHS", "BOUNDS", "QMATRIX", "ENDATA"):
            yield section
        elif kind == "QUADOBJ":
            yield kind
        if section == "BOUNDS" and _PYOMO_ROW in self._rows:
            yield self._bound(["FX", _PYOMO_ONE, "1"])

    def _entry(self, words: list[str]) -> Iterator[str]:
        section = self._section
        if _PYOMO_ROW in words and " ".join(words) not in _PYOMO_LINES:
            raise constraint(_PYOMO_ROW)
        if section in _QUADRATIC:
            yield from self._quadratic(words)
        elif section == "COLUMNS":
            yield from self._column(words)
        elif section == "RHS":
            for number in self._in_objective(words[len(words) % 2 :]):  # after the set's name
                yield f" rhs obj {number}"
        elif section == "BOUNDS":
            yield self._bound(words)
        elif section in ("ROWS", "LAZYCONS", "USERCUTS") and len(words) > 1:
            self._row(words[0].upper(), words[1])
        elif section == "OBJSENSE" and len(words) == 1 and words[0].upper() in _SENSES:
            self.maximize = _SENSES[words[0].upper()]
        elif section == "OBJNAME" and not self._rows:
            self._objective = words[0]
        elif section in _CONSTRAINING:
            raise constraint(" ".join([section, *words]))
        else:
            raise _Misfit

    def _row(self, kind: str, name: str) -> None:
        if (kind, name) == ("E", _PYOMO_ROW):
            self._rows.add(name)
            return
        if kind in ("E", "L", "G"):
            raise constraint(name)
        if kind != "N" or name in self._rows:
            raise _Misfit
        self._rows.add(name)
        self._objective = self._objective or name
        if name != self._objective:
            self.leftovers.add(Unused("further objective", name, Holds.GRAPH))

    def _column(self, words: list[str]) -> Iterator[str]:
        if len(words) == 3 and words[1].strip("'").upper() == "MARKER":
            if (marker := words[2].strip("'").upper()) not in ("INTORG", "INTEND"):
                raise _Misfit
            yield f" marker 'MARKER' '{marker}'"
            return
        is_new = words[0] not in self.variables
        variable = self.variables[words[0]]
        for number in self._in_objective(words[1:]) or ["0"] * is_new:
            yield f" v{variable} obj {number}"

    def _in_objective(self, words: list[str]) -> list[str]:
        """Of one or two rows, each with a number."""
        if self._objective not in self._rows or not self._rows.issuperset(words[::2]):
            raise _Misfit
        return [number for row, number in _entries(words) if row == self._objective]

    def _bound(self, words: list[str]) -> str:
        """The name of the set of bounds may be missing, and a BV may have a value."""
        kind, rest = words[0].upper(), words[1:]
        if kind in _BOUNDS_WITH_VALUE and len(rest) in (2, 3):
            return f" {kind} bound v{self.variables[rest[-2]]} {_number(rest[-1])}"
        if kind in _BOUNDS_WITHOUT and len(rest) in (1, 2, 3):
            return f" {kind} bound v{self.variables[rest[:2][-1]]}"
        raise _Misfit

    def _quadratic(self, words: list[str]) -> Iterator[str]:
        first = self.variables[words[0]]
        for name, number in _entries(words[1:]):
            second = self.variables[name]
            if self._section != "QMATRIX":
                self._pairs.append(min(first, second) << 32 | max(first, second))
            yield f" v{first} v{second} {number}"

    def _check_triangle(self) -> None:
        """Solvers disagree on whether a pair that is listed twice counts twice."""
        pairs, counts = np.unique(np.frombuffer(self._pairs, np.int64), return_counts=True)
        if len(repeated := pairs[counts > 1]):
            first, second = (self.variables.labels[at] for at in divmod(repeated[0], 2**32))
            raise InputError(
                f"The pair “{first[:40]}”, “{second[:40]}” is listed twice, but QUADOBJ holds one "
                "triangle. A whole matrix goes under QMATRIX."
            )


class _Misfit(Exception):
    """The line that is being read does not fit its section."""


def _entries(words: list[str]) -> list[tuple[str, str]]:
    if len(words) not in (2, 4):
        raise _Misfit
    return list(zip(words[::2], map(_number, words[1::2]), strict=True))


def _number(word: str) -> str:
    """Fortran writes 1D3 for 1e3."""
    if len(word) > 400 or not _NUMBER.fullmatch(number := word.lower().replace("d", "e")):
        raise _Misfit
    return number


FORMAT = Format(
    "mps",
    "an MPS file",
    "A model in MPS, with QUADOBJ or QMATRIX, whose variables are all binary, and which has no "
    "constraint.",
    looks_like,
    read,
    TEXT | MODEL,
    for_graphs=False,
)
