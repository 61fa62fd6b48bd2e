"""A model whose parts go by their usual names: Q, or J and h, with an offset and so on."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Caution, Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.models.couplings import (
    could_be_three_terms,
    couplings_in,
    is_records,
    variable_in,
)
from maxcut_core.graphs.reading.models.fields import (
    fields_in,
    refuse_own_coupling,
    with_fields,
    with_names,
)
from maxcut_core.graphs.reading.models.parts import (
    OFFSET,
    Parts,
    folded,
    is_scalar,
    scalar_in,
)
from maxcut_core.graphs.reading.models.shapes import (
    could_couple,
    holds_pairs,
    holds_terms,
    is_square,
    shape_of,
    vector_in,
)
from maxcut_core.graphs.reading.models.terms import Terms, listed_terms, with_tuples
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused

# These patterns match a name as `folded` gives it.
_OWN_COUPLINGS = {
    "qubo": re.compile(r"(q|qij|qubo)(matrix|mat|dict|terms)?"),
    "ising": re.compile(r"(ising)?(j|jij)(matrix|mat|dict|terms)?|ising(matrix)?"),
}
_COUPLINGS = re.compile(
    r"(quadratic|quad|couplings?|couplers?|interactions?)(terms|matrix|biases|coeff\w*|part)?"
)
_LISTS = re.compile(r"edges|edgelist|links|bonds|pairs|terms|entries")
_MATRICES = re.compile(r"[aqmw]|\w*mat(rix)?")
_FIELDS = re.compile(
    r"(ising)?(h|hi|hz)(vector|vec|dict|fields?)?|(local|external|magnetic)?fields?|bias(es)?"
    r"|(linear|lin)(terms?|biases|coeff\w*|part)?|c"
)
_COEFFICIENTS = re.compile(r"(edge)?weights?|w|values?|vals?|data|coeff\w*|j|jij|q|couplings?")
_ROWS, _COLUMNS = re.compile(r"rows?|i|u|sources?"), re.compile(r"col(umn)?s?|j|v|targets?")
_NAMES = re.compile(r"(variable|var|node|spin)?(labels|names)|variables|vars|nodes")
_KNOWN = (*_OWN_COUPLINGS.values(), _COUPLINGS, _LISTS, _FIELDS)
_DEEPEST = 3


def named_model(parts: Mapping[str, Any], kind: str, source: Source) -> Contents:
    named = Parts(_flattened(parts), kind)
    others = _take_other_form(named, source)
    terms = _take_couplings(named, source)
    names = _take_names(named, terms)
    terms = _take_fields(named, with_names(terms, names), names, source)
    contents = terms.contents(named.take_objective())
    return contents.noting(*others, *named.remarks())


def has_parts(value: Mapping) -> bool:
    """Unlike a dictionary of each variable's neighbours, even if one is called h."""
    parts = [each for each in value.values() if not is_scalar(each)]
    if not all(isinstance(each, Mapping) for each in parts):
        return True
    if any(each and holds_pairs(each) for each in parts):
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
    flat: dict[str, Any] = {}
    for key, value in parts.items():
        if isinstance(value, Mapping) and inside.count(".") < _DEEPEST and _is_wrapper(value):
            flat |= _flattened(value, f"{inside}{key}.")
        else:
            flat[f"{inside}{key}"] = value
    return flat


def _is_wrapper(value: Mapping) -> bool:
    known = (key for key in value if isinstance(key, str) and not is_scalar(value[key]))
    return any(each.fullmatch(folded(key)) for key in known for each in _KNOWN) and has_parts(value)


def _take_other_form(parts: Parts, source: Source) -> list[Unused]:
    """Where there are both Q and J, the other is mostly the same model, with its own constant."""
    kind = str(source.options.problem)
    other = "ising" if kind == "qubo" else "qubo"
    forms = {
        form: [name for name in parts.named(pattern) if could_couple(parts.left[name])]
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
    value = parts.take(found[0])
    terms = couplings_in(value, source, _are_listed(found[0], value, parts))
    rivals = [name for name, value in parts.left.items() if not member and holds_terms(value)]
    return terms.noting(*(Unused(parts.kind, name, Holds.GRAPH) for name in rivals))


def _are_listed(name: str, value: Any, parts: Parts) -> bool | None:
    """Three terms make a square too. Beside fields, a matrix would have an empty diagonal."""
    if _LISTS.fullmatch(folded(name)):
        return True
    if _MATRICES.fullmatch(folded(name)):
        return False
    if parts.named(_FIELDS) and could_be_three_terms(value):
        return bool(np.diagonal(value).any())
    return None


def _candidates(parts: Parts) -> list[str]:
    """Those with the most telling name, or else all that have the shape."""
    own = [name for pattern in _OWN_COUPLINGS.values() for name in parts.named(pattern)]
    for names in (own + parts.named(_COUPLINGS), parts.named(_LISTS)):
        if found := [name for name in names if could_couple(parts.left[name])]:
            return found
    shaped = [name for name, value in parts.left.items() if holds_terms(value)]
    lone = [name for name, value in parts.left.items() if _is_table(value)]
    lone = [name for name in lone if name not in parts.named(_FIELDS)]
    return shaped or (lone if len(lone) == 1 else [])


def _is_table(value: Any) -> bool:
    return len(shape := shape_of(value)) == 2 and min(shape) > 1


def _take_parallel_lists(parts: Parts) -> Terms | None:
    """Pairs, or rows and columns, with their coefficients in a list beside them."""
    used, pairs = _listed_pairs(parts)
    if not pairs:
        return None
    beside = [name for name in parts.named(_COEFFICIENTS) if name not in used]
    for name in beside:
        value = parts.left[name]
        coefficients = [scalar_in(value)] * len(pairs) if is_scalar(value) else vector_in(value)
        if coefficients is None:
            continue
        if len(coefficients) != len(pairs):
            has = f"“{name}” has {len(coefficients):,} entries"
            raise InputError(f"{has}, but “{used[0]}” has {len(pairs):,}.")
        for each in (*used, name):
            parts.take(each)
        variables = (list(map(variable_in, pair)) for pair in pairs)
        return listed_terms(zip(variables, coefficients, strict=True))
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
        if not isinstance(rows, list | tuple) or not all(isinstance(r, list | tuple) for r in rows):
            continue
        if folded(name) == "terms" or all(len(row) == 2 for row in rows):
            return [name], list(rows)
    for first in parts.named(_ROWS):
        for second in parts.named(_COLUMNS):
            rows, columns = vector_in(parts.left[first]), vector_in(parts.left[second])
            if rows and columns and len(rows) == len(columns) > 1:
                return [first, second], list(zip(rows, columns, strict=True))
    return [], []


def _take_names(parts: Parts, couplings: Terms) -> list[Any]:
    """A list of the variables' names, for the places in a matrix or a vector."""
    for name in parts.named(_NAMES):
        names = vector_in(parts.left[name]) or []
        covers = couplings.are_nameless or set(couplings.variables) <= set(names)
        fits = len(names) == len(couplings.variables) or not couplings.are_nameless
        if names and covers and fits and len(set(names)) == len(names):
            parts.take(name)
            return [each.strip() if isinstance(each, str) else with_tuples(each) for each in names]
    return []


def _take_fields(parts: Parts, couplings: Terms, names: list[Any], source: Source) -> Terms:
    found = [name for name in parts.named(_NAMES) if _have_fields(parts.left[name])]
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


def _have_fields(nodes: Any) -> bool:
    return is_records(nodes) and all(node.keys() & {"h", "field", "bias"} for node in nodes)


def _is_square_matrix(value: Any) -> bool:
    """Two rows of a variable and its field are none."""
    return is_square(value) and shape_of(value)[0] > 2
