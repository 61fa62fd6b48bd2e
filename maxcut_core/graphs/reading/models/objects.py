"""Models as Python values: dimod's serialised form, a dictionary of pairs, or a matrix."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.matrices import add_entries, real_numbers
from maxcut_core.graphs.reading.models.terms import declare

_KINDS = {"BINARY": "qubo", "SPIN": "ising"}


def declares_itself(source: Any) -> bool:
    """Whether it is a dimod model, or its serialised form."""
    is_serialised = isinstance(source, Mapping) and "linear_biases" in source
    return is_serialised or hasattr(source, "to_numpy_vectors")


def parse_json(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"Line {error.lineno} is not valid JSON: {error.msg}.") from None
    except (RecursionError, ValueError):
        raise InputError("The JSON is nested too deeply, or has too long a number.") from None


def read_object(source: Any, edges: Edges) -> None:
    edges.typed_labels = False
    if hasattr(source, "to_numpy_vectors"):
        source = source.to_serializable()
    if not isinstance(source, Mapping):
        _read_matrix(source, edges)
    elif all(isinstance(key, tuple) and len(key) == 2 for key in source):
        places = {label: i for i, label in enumerate(dict.fromkeys(v for k in source for v in k))}
        edges.vertices.labels, edges.sort_numbered = _names(list(places)), True
        pairs = np.array([[places[u], places[v]] for u, v in source])
        edges.extend(pairs, real_numbers(list(source.values())))
    elif source.keys() & {"linear_biases", "variable_type", "type"}:
        _read_serialised(source, edges)
    else:
        raise InputError("A model's dictionary maps pairs of variables to coefficients.")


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
        edges.vertices.labels = _names(columns)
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
    edges.vertices.labels = _names(model["variable_labels"])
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


def _names(labels: list[Any]) -> list[str]:
    """As Python prints them, and with quotes where that alone tells 1 from "1"."""
    labels = list(map(_with_tuples, labels))
    names = list(map(str, labels))
    return names if len(set(names)) == len(names) else list(map(repr, labels))


def _with_tuples(label: Any) -> Any:
    """JSON has made lists of them."""
    return tuple(map(_with_tuples, label)) if isinstance(label, list) else label
