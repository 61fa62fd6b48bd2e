"""A model that the user says is one, in lists, dictionaries or arrays."""

import re
from collections.abc import Mapping
from dataclasses import replace
from numbers import Real
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.contents import Caution, Contents, Objective
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.couplings import (
    PAIRS_WANTED,
    couplings_in,
    variable_in,
    variables_in,
)
from maxcut_core.graphs.reading.values.fields import (
    fields_in,
    refuse_own_coupling,
    with_fields,
    with_names,
)
from maxcut_core.graphs.reading.values.matrices import real_numbers
from maxcut_core.graphs.reading.values.parts import OFFSET, Parts, folded, is_scalar, scalar_in
from maxcut_core.graphs.reading.values.terms import Terms, listed_terms, with_tuples
from maxcut_core.messages import Message, Suggestion

# These patterns match a name as `folded` gives it.
_OWN_COUPLINGS = {
    "qubo": re.compile(r"(q|qij|qubo)(matrix|mat|dict|terms)?"),
    "ising": re.compile(r"(ising)?(j|jij)(matrix|mat|dict|terms)?|ising(matrix)?"),
}
_COUPLINGS = re.compile(
    r"(quadratic|quad|couplings?|couplers?|interactions?)(terms|matrix|biases|coeff\w*|part)?"
)
_LISTS = re.compile(r"edges|edgelist|links|bonds|pairs|terms|entries")
_FIELDS = re.compile(
    r"(ising)?(h|hi|hz)(vector|vec|dict|fields?)?|(local|external|magnetic)?fields?|bias(es)?"
    r"|(linear|lin)(terms?|biases|coeff\w*|part)?|c"
)
_COEFFICIENTS = re.compile(r"(edge)?weights?|w|values?|vals?|data|coeff\w*|j|jij|q|couplings?")
_ROWS, _COLUMNS = re.compile(r"rows?|i|u|sources?"), re.compile(r"col(umn)?s?|j|v|targets?")
_NAMES = re.compile(r"(variable|var|node|spin)?(labels|names)|variables|vars|nodes")
_KNOWN = (*_OWN_COUPLINGS.values(), _COUPLINGS, _LISTS, _FIELDS)
_DEEPEST = 3


def read_model(value: Any, source: Source) -> Contents:
    """A matrix or data frame, coefficients by pair, dimod's tuples, or parts by name."""
    if isinstance(value, Mapping):
        contents = _read_dictionary(value, source)
    elif is_in_parts(value):
        contents = _read_tuple(value, source)
    else:
        contents = couplings_in(value, source).contents()
    return contents if source.is_file else replace(contents, title=f"a {type(value).__name__}")


def read_model_parts(parts: Mapping[str, Any], kind: str, source: Source) -> Contents:
    """Such as J, h and offset. `kind` is what the source calls one: "array", "statement", "key"."""
    named = Parts(_flattened(parts), kind)
    others = _take_other_form(named, source)
    terms = _take_couplings(named, source)
    names = _take_names(named, terms)
    terms = _take_fields(named, with_names(terms, names), names, source)
    contents = terms.contents(named.take_objective())
    return contents.noting(*others, *named.remarks())


def is_in_parts(value: Any) -> bool:
    """Whether it is like dimod's (h, J, offset) or (Q, offset), or like (h, J)."""
    if not isinstance(value, tuple | list) or not 2 <= len(value) <= 3:
        return False
    *terms, last = value
    if isinstance(last, Real):
        return not any(map(is_scalar, terms))
    return len(value) == 2 and not is_scalar(value[0]) and _holds_pairs(last) and _is_flat(value[0])


def _holds_pairs(value: Any) -> bool:
    if isinstance(value, Mapping):
        return not value or len(variables_in(next(iter(value)))) > 1
    return _is_square(value)


def _is_flat(value: Any) -> bool:
    return isinstance(value, Mapping) or len(_shape(value)) == 1


def _read_tuple(value: Any, source: Source) -> Contents:
    *parts, offset = value if isinstance(value[-1], Real) else (*value, 0.0)
    kind, shape = ("ising", "(h, J, offset)") if len(parts) == 2 else ("qubo", "(Q, offset)")
    if source.options.problem != kind:
        looks = f"This looks like the {shape} of {TITLES[kind]}."
        raise InputError(Message(looks, Suggestion("read it so", {"problem": kind})))
    terms = couplings_in(parts[-1], source)
    if kind == "ising":
        refuse_own_coupling(terms)
        terms = with_fields(terms, fields_in(parts[0], "h", terms), "h")
    return terms.contents(Objective(offset=float(real_numbers(offset))))


def _read_dictionary(value: Mapping, source: Source) -> Contents:
    if all(type(key) is tuple for key in value):
        return couplings_in(value, source).contents()
    if _has_parts(value):
        return read_model_parts(value, "key", source)
    if all(isinstance(each, Mapping) for each in value.values()):
        return couplings_in(value, source).contents()
    paired = {v for key in value if len(term := variables_in(key)) > 1 for v in term}
    if not paired:
        raise InputError(PAIRS_WANTED)
    # Beside the pairs, a variable stands for its linear term, and any other word for a setting.
    words = [key for key in value if isinstance(key, str) and variables_in(key) == (key,)]
    named = Parts({word: value[word] for word in words if word not in paired}, "key")
    settings = set(named.left)
    terms = couplings_in({key: value[key] for key in value if key not in settings}, source)
    contents = terms.contents(named.take_objective())
    numbers = [name for name, each in named.left.items() if isinstance(each, Real)]
    return contents.noting(*(Unused("key", n, Holds.GRAPH) for n in numbers), *named.remarks())


def _has_parts(value: Mapping) -> bool:
    """Unlike a dictionary of each variable's neighbours, even if one is called h."""
    parts = [each for each in value.values() if not is_scalar(each)]
    if not all(isinstance(each, Mapping) for each in parts):
        return True
    if any(each and _holds_pairs(each) for each in parts):
        return True
    if any(not is_scalar(inner) for each in parts for inner in each.values()):
        return True
    return bool(parts) and all(
        any(pattern.fullmatch(folded(key)) for pattern in (*_KNOWN, OFFSET))
        for key, each in value.items()
        if isinstance(each, Mapping)
    )


def _flattened(parts: Mapping, inside: str = "") -> dict[str, Any]:
    """A model may be wrapped, as in {"problem": {"h": …, "J": …}}."""
    flat = {}
    for key, value in parts.items():
        if isinstance(value, Mapping) and inside.count(".") < _DEEPEST and _is_wrapper(value):
            flat |= _flattened(value, f"{inside}{key}.")
        else:
            flat[f"{inside}{key}"] = value
    return flat


def _is_wrapper(value: Mapping) -> bool:
    known = (key for key in value if isinstance(key, str) and not is_scalar(value[key]))
    return any(each.fullmatch(folded(key)) for key in known for each in _KNOWN) and _has_parts(
        value
    )


def _take_other_form(parts: Parts, source: Source) -> list[Unused]:
    """Where there are both Q and J, the other is mostly the same model, with its own constant."""
    kind = str(source.options.problem)
    other = "ising" if kind == "qubo" else "qubo"
    forms = {
        form: [name for name in parts.named(pattern) if _could_couple(parts.left[name])]
        for form, pattern in _OWN_COUPLINGS.items()
    }
    if source.options.member in forms[other]:
        kind, other = other, kind
    if not (forms.get(kind) and forms.get(other)):
        return []
    names = forms[other] + [name for name in parts.left if other in name.lower()]
    names += [name for name in parts.named(OFFSET) if kind not in name.lower()]
    if other == "ising":
        names += [name for name in parts.left if folded(name) == "h"]
    for name in dict.fromkeys(names):
        parts.take(name)
    return [Unused(parts.kind, name, Holds.GRAPH) for name in names]


def _take_couplings(parts: Parts, source: Source) -> Terms:
    member = source.options.member
    if member is not None and member not in parts.left:
        there = ", ".join(parts.left)[:200]
        raise InputError(f"There is no {parts.kind} “{member[:40]}”. It has: {there}.")
    if member is None and (terms := _take_parallel_lists(parts)):
        return terms
    found = [member] if member else _candidates(parts)
    if len(found) > 1:
        choices = {f"“{name}”": {"member": name} for name in found}
        raise Doubt(f"Several {parts.kind}s could be the model: {', '.join(found)[:200]}.", choices)
    if not found and not parts.named(_FIELDS):
        raise InputError(f"No {parts.kind} holds a model's terms. Call them Q, or J and h.")
    if not found:
        return listed_terms([])
    terms = couplings_in(parts.take(found[0]), source, bool(_LISTS.fullmatch(folded(found[0]))))
    rivals = [name for name, value in parts.left.items() if not member and _holds_terms(value)]
    return terms.noting(*(Unused(parts.kind, name, Holds.GRAPH) for name in rivals))


def _candidates(parts: Parts) -> list[str]:
    """Those with the most telling name, or else all that have the shape."""
    own = [name for pattern in _OWN_COUPLINGS.values() for name in parts.named(pattern)]
    for names in (own + parts.named(_COUPLINGS), parts.named(_LISTS)):
        if found := [name for name in names if _could_couple(parts.left[name])]:
            return found
    shaped = [name for name, value in parts.left.items() if _holds_terms(value)]
    lone = [name for name, value in parts.left.items() if len(_shape(value)) == 2]
    return shaped or (lone if len(lone) == len(parts.left) == 1 else [])


def _could_couple(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return not value or not is_scalar(value[0])
    return isinstance(value, Mapping) or len(_shape(value)) == 2


def _holds_terms(value: Any) -> bool:
    if isinstance(value, Mapping):
        return bool(value) and _holds_pairs(value)
    return _is_square(value) and _shape(value) != (1, 1)


def _is_square(value: Any) -> bool:
    shape = _shape(value)
    return len(shape) == 2 and shape[0] == shape[1]


def _shape(value: Any) -> tuple[int, ...]:
    """That of lists is judged by their first entry."""
    if not isinstance(value, list | tuple):
        return tuple(getattr(value, "shape", ()))
    first = value[0] if value else None
    is_row = isinstance(first, list | tuple) or len(getattr(first, "shape", ())) == 1
    return (len(value), len(first)) if is_row else (len(value),)  # type: ignore[arg-type]


def _vector(value: Any) -> list[Any] | None:
    """MATLAB's vectors are matrices of one row or column."""
    if isinstance(value, np.ndarray):
        return value.ravel().tolist() if value.shape and value.size == max(value.shape) else None
    return list(value) if isinstance(value, list | tuple) and all(map(is_scalar, value)) else None


def _take_parallel_lists(parts: Parts) -> Terms | None:
    """Pairs, or rows and columns, with their coefficients in a list beside them."""
    used, pairs = _listed_pairs(parts)
    if not pairs:
        return None
    beside = [name for name in parts.named(_COEFFICIENTS) if name not in used]
    for name in beside:
        value = parts.left[name]
        coefficients = [scalar_in(value)] * len(pairs) if is_scalar(value) else _vector(value)
        if coefficients is None:
            continue
        if len(coefficients) != len(pairs):
            has = f"“{name}” has {len(coefficients):,} entries"
            raise InputError(f"{has}, but “{used[0]}” has {len(pairs):,}.")
        for each in (*used, name):
            parts.take(each)
        terms = (list(map(variable_in, pair)) for pair in pairs)
        return listed_terms(zip(terms, coefficients, strict=True))
    is_bare = all(len(pair) == 2 and is_scalar(pair[0]) for pair in pairs)
    if not is_bare or _candidates(parts) != used:
        return None
    parts.take(used[0])
    terms = listed_terms((list(map(variable_in, pair)), 1) for pair in pairs)
    return terms.noting(Caution(f"“{used[0]}” has no coefficients, so each is 1."))


def _listed_pairs(parts: Parts) -> tuple[list[str], list[Any]]:
    """The parts that list variables without coefficients, and those variables."""
    for name in parts.named(_LISTS):
        value = parts.left[name]
        rows = value.tolist() if isinstance(value, np.ndarray) else value
        if isinstance(rows, list | tuple) and all(isinstance(row, list | tuple) for row in rows):
            if folded(name) == "terms" or all(len(row) == 2 for row in rows):
                return [name], list(rows)
    for first in parts.named(_ROWS):
        for second in parts.named(_COLUMNS):
            rows, columns = _vector(parts.left[first]), _vector(parts.left[second])
            if rows and columns and len(rows) == len(columns) > 1:
                return [first, second], list(zip(rows, columns, strict=True))
    return [], []


def _take_names(parts: Parts, couplings: Terms) -> list[Any]:
    """A list of the variables' names, for the places in a matrix or a vector."""
    for name in parts.named(_NAMES):
        names = _vector(parts.left[name]) or []
        covers = couplings.are_nameless or set(couplings.variables) <= set(names)
        fits = len(names) == len(couplings.variables) or not couplings.are_nameless
        if names and covers and fits and len(set(names)) == len(names):
            parts.take(name)
            return [each.strip() if isinstance(each, str) else with_tuples(each) for each in names]
    return []


def _take_fields(parts: Parts, couplings: Terms, names: list[Any], source: Source) -> Terms:
    found = []
    for name in parts.named(_FIELDS):
        value = parts.left[name]
        if is_scalar(value) and len(couplings.variables) > 1 and folded(name) in ("c", "bias"):
            # One number by such a name may be the constant, or a field on every variable.
            unused = Unused(parts.kind, name, Holds.GRAPH)
            couplings = couplings.noting(unused) if scalar_in(parts.take(name)) else couplings
        elif not isinstance(scalar_in(value), str | None) and not _is_square_matrix(value):
            found.append(name)
    if not found:
        return couplings
    name, *others = sorted(found, key=lambda each: folded(each) == "c")
    value = parts.take(name)
    fields = fields_in(scalar_in(value) if couplings.variables else value, name, couplings)
    if source.options.problem == "ising" and fields.variables:
        refuse_own_coupling(couplings)
    left_out = (Unused(parts.kind, other, Holds.GRAPH) for other in others)
    return with_fields(couplings, with_names(fields, names), name).noting(*left_out)


def _is_square_matrix(value: Any) -> bool:
    """Two rows of a variable and its field are none."""
    return _is_square(value) and _shape(value)[0] > 2
