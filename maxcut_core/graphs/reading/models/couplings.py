"""A model's terms in one value: a matrix, a dictionary, rows, or a record for each term."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.contents import Caution, Detail
from maxcut_core.graphs.reading.models.term_rows import COEFFICIENT, matrix_or_terms
from maxcut_core.graphs.reading.models.terms import Term, Terms, listed_terms, with_tuples
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.matrices import add_entries, real_numbers
from maxcut_core.messages import Message, Suggestion

PAIRS_WANTED = "A model's dictionary maps pairs of variables to coefficients."

_BRACKETED = re.compile(r"[(\[{](.*)[)\]}]")
_DASHED = re.compile(r"\d+([-_ ]\d+)+")
_BETWEEN = re.compile(r"[,*](?![^(\[]*[)\]])")  # but not the comma in x[0,1]
_WHOLE = re.compile(r"0|-?[1-9]\d{0,17}")
_VARIABLES_KEY = re.compile(r"ids|var(iable)?s|indices|qubits|spins|nodes|term|pair|edge|key", re.I)
_VARIABLE_KEY = re.compile(r"id|var(iable)?|index|qubit|spin|node|site|label|name|i", re.I)
_END_KEYS = (("i", "j"), ("row", "col"), ("id_tail", "id_head"), ("label_head", "label_tail"))
_SHORT_COEFFICIENTS = ("c", "J", "h", "field")
_MOST_KEYS = 50
_THREE_ROWS = Message(
    "These 3 rows of 3 numbers were read as a matrix.",
    Suggestion("read them as three terms", {"format": "edges"}),
)


def couplings_in(value: Any, source: Source, are_listed: bool | None = None) -> Terms:
    """`are_listed` says whether rows that make a square are terms, if that is known."""
    if isinstance(value, Mapping):
        if value and not any(map(_is_coupling, value.items())):
            raise InputError(PAIRS_WANTED)
        return listed_terms(_dictionary_terms(value))
    if is_records(value):
        return record_terms(value)
    layout = source.options.format
    if layout == "edges" or (layout != "matrix" and _are_terms(value, bool(are_listed))):
        return _row_terms(value)
    terms = _matrix_terms(value, source)
    if layout or not isinstance(value, list) or not could_be_three_terms(value):
        return terms
    if isinstance(value[0], tuple):  # as terms are written
        raise matrix_or_terms()
    return terms.noting(Caution(_THREE_ROWS)) if are_listed is None else terms


def variables_in(key: Any) -> Sequence[Hashable]:
    """Those of a dictionary's key. JSON has only text for keys.

    >>> variables_in("(0, 1)"), variables_in("x[0,1], y"), variables_in("2-3"), variables_in("a")
    ((0, 1), ('x[0,1]', 'y'), (2, 3), ('a',))
    """
    if isinstance(key, tuple):
        return key
    if isinstance(key, frozenset):
        return sorted(key, key=str)
    if not isinstance(key, str):
        return (key,)
    if bracketed := _BRACKETED.fullmatch(key):
        words = _BETWEEN.split(bracketed[1])
    else:
        words = re.split("[-_ ]", key) if _DASHED.fullmatch(key) else _BETWEEN.split(key)
    stripped = [word.strip(" '\"") for word in words if word.strip()]
    return tuple(int(word) if _WHOLE.fullmatch(word) else word for word in stripped)


def variable_in(cell: Any) -> Hashable:
    """An array of numbers holds the variable 3 as 3.0."""
    if not isinstance(cell, float):
        return with_tuples(cell)
    if not cell.is_integer():
        raise InputError(f"“{cell:g}” is no variable. The coefficient goes last.")
    return int(cell)


def is_records(value: Any) -> bool:
    is_list = isinstance(value, list | tuple) and len(value) > 0
    return is_list and all(isinstance(each, Mapping) for each in value)


def record_terms(records: Sequence[Mapping]) -> Terms:
    """Such as {"i": 0, "j": 1, "value": 2}. Any other number in them is reported."""
    terms: list[Term] = []
    layouts: dict[tuple, tuple[Sequence[str], str]] = {}
    unused: dict[str, Unused] = {}
    for record in records:
        if (keys := tuple(record)) not in layouts:
            layouts[keys] = _record_layout(keys)
        ends, coefficient = layouts[keys]
        variables = [record[end] for end in ends]
        if len(ends) == 1 and isinstance(variables[0], list | tuple):
            variables = list(variables[0])
        terms.append((list(map(variable_in, variables)), record[coefficient]))
        if len(keys) > len(ends) + 1:
            holds = Holds.EDGE_NUMBERS if len(variables) > 1 else Holds.VERTEX_NUMBERS
            for key in keys:
                if key not in (*ends, coefficient) and not isinstance(record[key], str | None):
                    unused.setdefault(key, Unused("key", str(key), holds))
    return listed_terms(terms).noting(*unused.values())


def _record_layout(keys: tuple) -> tuple[Sequence[str], str]:
    """The keys of the variables, and that of the coefficient."""
    words = [key for key in keys[:_MOST_KEYS] if isinstance(key, str)]
    ends: Sequence[str] = next((pair for pair in _END_KEYS if set(pair) <= set(words)), ())
    if not ends and (places := names.end_columns(words)):
        ends = [words[place] for place in places]
    if list(ends) == ["i", "j"] and "k" in words:
        ends = ["i", "j", "k"]
    for pattern in (_VARIABLES_KEY, _VARIABLE_KEY):
        ends = ends or list(filter(pattern.fullmatch, words))[:1]
    others = [key for key in words if key not in ends]
    named = [key for key in others if COEFFICIENT.fullmatch(key) or key in _SHORT_COEFFICIENTS]
    if not ends or not named:
        raise InputError(
            f"A term with the keys {', '.join(words)[:80]} does not name its variables and "
            "coefficient. Call them i, j and value."
        )
    return ends, named[0]


def _is_coupling(item: tuple[Any, Any]) -> bool:
    key, value = item
    return isinstance(key, tuple) or isinstance(value, Mapping) or len(variables_in(key)) > 1


def _dictionary_terms(terms: Mapping) -> Iterator[Term]:
    for key, value in terms.items():
        if type(value) is float or not isinstance(value, Mapping):
            yield variables_in(key), value
        else:
            yield from (((key, other), each) for other, each in value.items())


def _are_terms(value: Any, are_listed: bool) -> bool:
    if sp.issparse(value):
        return False
    if hasattr(value, "shape"):
        return len(value.shape) == 2 and (are_listed or value.shape[0] != value.shape[1] == 3)
    if not isinstance(value, list | tuple) or not all(map(_is_row, value)):
        return False
    if are_listed or not value:
        return True
    if any(_is_name(row[0]) for row in value if len(row)):
        return True
    widths = set(map(len, value))
    return widths != {len(value)} and 3 in widths and min(widths) > 1


def _is_name(cell: Any) -> bool:
    return not is_number(cell) if isinstance(cell, str) else _is_row(cell)


def _is_row(value: Any) -> bool:
    return isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim == 1)


def could_be_three_terms(value: Any) -> bool:
    """A model's matrix is nearly always triangular or symmetric, and these rows are neither."""
    if not isinstance(value, list | tuple | np.ndarray) or len(value) != 3:
        return False
    if not all(_is_row(row) and len(row) == 3 and not _is_name(row[0]) for row in value):
        return False
    square = real_numbers(value)
    ends = square[:, :2]
    if not np.isfinite(ends).all() or (ends % 1).any() or (ends < 0).any():
        return False
    is_triangular = not np.tril(square, -1).any() or not np.triu(square, 1).any()
    repeats_a_pair = len(set(map(tuple, ends.tolist()))) < 3
    return not (is_triangular or repeats_a_pair or (square == square.T).all())


def _row_terms(value: Any) -> Terms:
    """(i, j, coefficient), (i, field), or ((i, j), coefficient)."""
    if hasattr(value, "itertuples"):
        named = [column for column in value.columns if COEFFICIENT.fullmatch(str(column))][-1:]
        order = [column for column in value.columns if column not in named] + named
        value = list(value[order].itertuples(index=False, name=None))
    rows = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(rows, list | tuple) or not all(_is_row(row) and len(row) for row in rows):
        raise InputError("A list of terms has a row for each: two variables and a coefficient.")
    if rows and all(len(row) == 2 and not _is_row(row[0]) for row in rows):
        raise InputError("The pairs of variables have no coefficients.")
    terms = []
    for *variables, coefficient in rows:
        if len(variables) == 1 and _is_row(variables[0]):
            variables = list(variables[0])
        if isinstance(coefficient, Mapping) and len(coefficient) == 1:  # as NetworkX lists edges
            (coefficient,) = coefficient.values()
        terms.append((list(map(variable_in, variables)), coefficient))
    return listed_terms(terms)


def _matrix_terms(value: Any, source: Source) -> Terms:
    is_array = sp.issparse(value) or isinstance(value, np.ndarray)
    if isinstance(value, list | tuple) and len({len(row) for row in value if _is_row(row)}) > 1:
        raise InputError("A model's matrix is square; these rows are not equally long.")
    matrix = value if is_array else real_numbers(value)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"A model's matrix is square; this has the shape {matrix.shape}.")
    check_size((n := matrix.shape[0]) + 1)
    add_entries(matrix, edges := Edges(source.progress))
    entries = edges.contents(n=n)
    variables = _frame_variables(value) if hasattr(value, "columns") else range(n)
    terms = Terms(variables, entries.ends, entries.weights, in_order=True)
    if source.options.problem == "ising" and _is_symmetric(terms):
        return terms.noting(Detail("symmetric, so each coupling counts twice"))
    return terms


def _frame_variables(frame: Any) -> list[Hashable]:
    columns, rows = list(frame.columns), list(frame.index)
    unnamed = rows == list(range(len(rows))) and set(rows) != set(columns)
    if rows != columns and not unnamed:
        raise InputError("The matrix's row labels are not the same as its column labels.")
    return columns


def _is_symmetric(terms: Terms) -> bool:
    rows, columns = terms.pairs.T
    if not 0 < (rows < columns).sum() == (rows > columns).sum():
        return False
    matrix = sp.csr_array((terms.coefficients, (rows, columns)), (len(terms.variables),) * 2)
    return not (matrix != matrix.T).nnz
