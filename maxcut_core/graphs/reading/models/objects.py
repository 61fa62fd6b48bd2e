"""Models as Python values: dimod's serialised form, a dictionary of pairs, or a matrix."""

import json
from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.matrices import add_entries, real_numbers
from maxcut_core.graphs.reading.models.terms import declare

_KINDS = {"BINARY": "qubo", "SPIN": "ising"}
_PAIRS_WANTED = "A model's dictionary maps pairs of variables to coefficients."


def declares_itself(source: Any) -> bool:
    """Whether it is one of dimod's models, or the serialised form of one."""
    is_serialised = isinstance(source, Mapping) and "linear_biases" in source
    return is_serialised or (hasattr(source, "variables") and hasattr(source, "add_variable"))


def is_in_parts(source: Any) -> bool:
    """Whether it is like the (h, J, offset) of dimod's `to_ising`, or `to_qubo`'s (Q, offset)."""
    if not isinstance(source, tuple) or not 2 <= len(source) <= 3:
        return False
    *terms, last = source
    return all(isinstance(each, Mapping) for each in terms) and isinstance(last, Real)


def parse_json(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"Line {error.lineno} is not valid JSON: {error.msg}.") from None
    except (RecursionError, ValueError):
        raise InputError("The JSON is nested too deeply, or has too long a number.") from None


def read_object(source: Any, edges: Edges) -> None:
    edges.typed_labels = False
    if is_in_parts(source):
        _read_parts(source, edges)
    elif declares_itself(source) and not isinstance(source, Mapping):
        _read_dimod(source, edges)
    elif not isinstance(source, Mapping):
        _read_matrix(source, edges)
    elif _are_pairs(source):
        _read_terms(list(source.items()), edges)
    elif source.keys() & {"linear_biases", "variable_type", "type"}:
        _read_serialised(source, edges)
    else:
        raise InputError(_PAIRS_WANTED)


def _are_pairs(terms: Mapping) -> bool:
    return all(isinstance(key, tuple) and len(key) == 2 for key in terms)


def _read_terms(terms: list[tuple[Any, Any]], edges: Edges) -> None:
    places = {v: i for i, v in enumerate(dict.fromkeys(v for pair, _ in terms for v in pair))}
    _name_variables(list(places), edges)
    edges.sort_numbered = True
    pairs = np.array([[places[u], places[v]] for (u, v), _ in terms])
    edges.extend(pairs, real_numbers([coefficient for _, coefficient in terms]))


def _read_parts(parts: tuple, edges: Edges) -> None:
    *fields, couplings, offset = parts
    kind, shape = ("ising", "(h, J, offset)") if fields else ("qubo", "(Q, offset)")
    if edges.options.problem != kind:
        raise InputError(f'This looks like the {shape} of {TITLES[kind]}. Give problem="{kind}".')
    if not _are_pairs(couplings):
        raise InputError(_PAIRS_WANTED)
    if fields and any(u == v for u, v in couplings):
        raise InputError("J couples a spin with itself. Its field belongs in h.")
    linear = [((v, v), field) for h in fields for v, field in h.items()]
    _read_terms([*linear, *couplings.items()], edges)
    edges.offset = float(real_numbers(offset))


def _read_dimod(model: Any, edges: Edges) -> None:
    if not hasattr(model, "to_serializable"):
        raise InputError(
            f"A {type(model).__name__} cannot be read: only binary quadratic models are Max-Cut. "
            "Convert it to a BinaryQuadraticModel."
        )
    _read_serialised(model.to_serializable(), edges)
    # In the serialised order, but as they are: there, a frozenset has become a tuple.
    edges.nodes = dict(enumerate(model.to_numpy_vectors(sort_labels=True, return_labels=True)[3]))


def _read_matrix(source: Any, edges: Edges) -> None:
    matrix = source if sp.issparse(source) else real_numbers(source)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"A model's matrix is square; this has the shape {matrix.shape}.")
    check_size(matrix.shape[0] + 1)
    if hasattr(source, "columns"):
        columns, rows = list(source.columns), list(source.index)
        unnamed = rows == list(range(len(rows))) and set(rows) != set(columns)
        if rows != columns and not unnamed:
            raise InputError("The matrix's row labels are not the same as its column labels.")
        _name_variables(columns, edges)
    edges.unlabelled = matrix.shape[0]
    add_entries(matrix, edges)


def _read_serialised(model: Mapping, edges: Edges) -> None:
    """Schemas 2 and 3 of `BinaryQuadraticModel.to_serializable`."""
    for key in ("variable_type", "variable_labels", "linear_biases", "quadratic_biases", "offset"):
        if key not in model:
            raise InputError(f"This looks like dimod's JSON of a model, but it has no “{key}”.")
    if str(model["variable_type"]) not in _KINDS or not isinstance(model["variable_labels"], list):
        raise InputError("variable_type must be BINARY or SPIN, and variable_labels a list.")
    declare(_KINDS[model["variable_type"]], edges)
    check_size((n := len(model["variable_labels"])) + 1)
    linear = _numbers(model, "linear_biases", n)
    quadratic = _numbers(model, "quadratic_biases", None)
    for key, count in (("num_variables", n), ("num_interactions", len(quadratic))):
        if model.get(key, count) != count:
            raise InputError(f"{key} is {str(model[key])[:20]}, but {count:,} are listed.")
    ends = [_numbers(model, f"quadratic_{end}", len(quadratic)) for end in ("head", "tail")]
    pairs = np.stack(ends, axis=1)
    unfit = ((pairs < 0) | (pairs >= n) | (pairs % 1 != 0)).any(axis=1) | (ends[0] == ends[1])
    if unfit.any():
        raise InputError(f"Interaction {unfit.argmax() + 1} is not between two of the variables.")
    _name_variables(model["variable_labels"], edges)
    edges.extend(np.repeat(np.arange(n), 2), linear)
    edges.extend(pairs, quadratic)
    edges.offset = float(_numbers({"offset": [model["offset"]]}, "offset", 1)[0])


def _numbers(model: Mapping, key: str, count: int | None) -> np.ndarray:
    listed = model.get(key)
    if isinstance(listed, bytes | bytearray):
        listed = np.frombuffer(listed, model["bias_type" if "bias" in key else "index_type"])
        listed = listed.tolist()
    if not isinstance(listed, list) or not set(map(type, listed)) <= {int, float}:
        raise InputError(f"{key} must hold numbers. Save the model with use_bytes=False.")
    if count is not None and len(listed) != count:
        raise InputError(f"{key} has {len(listed):,} entries, and should have {count:,}.")
    if not (finite := np.isfinite(numbers := real_numbers(listed))).all():
        raise InputError(f"Entry {finite.argmin() + 1} of {key} is not a finite number.")
    return numbers


def _name_variables(labels: list[Any], edges: Edges) -> None:
    """As Python prints them, and with quotes where that alone tells 1 from "1"."""
    labels = list(map(_with_tuples, labels))
    names = list(map(str, labels))
    edges.vertices.labels = names if len(set(names)) == len(names) else list(map(repr, labels))
    if edges.nodes is not None:
        edges.nodes = dict(enumerate(labels))


def _with_tuples(label: Any) -> Any:
    """JSON has made lists of them."""
    return tuple(map(_with_tuples, label)) if isinstance(label, list) else label
