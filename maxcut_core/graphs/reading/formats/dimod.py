"""dimod's binary quadratic models, and the JSON of their `to_serializable`, in schemas 2 and 3."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.models.objects import is_in_parts, read_model, read_model_parts
from maxcut_core.graphs.reading.models.parts import Parts
from maxcut_core.graphs.reading.models.terms import Terms, with_tuples
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import Content
from maxcut_core.graphs.reading.values.literals import literal_of, parsed
from maxcut_core.graphs.reading.values.matrices import real_numbers

_KINDS = {"BINARY": "qubo", "SPIN": "ising"}
_MARK = re.compile(r'"(BinaryQuadraticModel|bqm_schema|quadratic_biases|linear_biases)"')
_PRINTED = re.compile(r"(dimod\.)?(BinaryQuadraticModel|BQM)(?=\(\{)")
_NEEDED = ("variable_type", "variable_labels", "linear_biases", "quadratic_biases", "offset")
_READ = {*_NEEDED[:-1], "quadratic_head", "quadratic_tail"}


def looks_like(source: Source, options: ReadOptions) -> bool:
    if _is_model(source.given) or _is_dimods_tuple(source.given) or _PRINTED.match(source.head):
        return True
    if source.is_file and not source.head.startswith("{"):
        return False
    if (literal := literal_of(source)) is None or literal.fault:
        return bool(_MARK.search(source.head))
    model = literal.value
    if not isinstance(model, Mapping):
        return False
    if "quadratic_head" in model or str(model.get("type")) == "BinaryQuadraticModel":
        return True
    return "linear_biases" in model and not options.problem  # or else they are just usual names


def read(source: Source, options: ReadOptions) -> Contents:
    if _is_model(source.given):
        return replace(_read_object(source.given), title=f"a {type(source.given).__name__}")
    if _is_dimods_tuple(source.given):
        return read_model(source.given, source)
    if _PRINTED.match(source.head):
        return _read_printed(source)
    literal = literal_of(source)
    if literal is None or literal.fault:
        raise (literal and literal.fault) or InputError("The JSON is damaged.")
    return _read_serialised(literal.value).noting(*literal.remarks)


def _is_model(given: Any) -> bool:
    return hasattr(given, "variables") and hasattr(given, "add_variable")


def _is_dimods_tuple(given: Any) -> bool:
    """What `to_ising` and `to_qubo` return."""
    if not (isinstance(given, tuple) and is_in_parts(given)):
        return False
    return all(isinstance(each, Mapping) for each in given[:-1])


def _read_object(model: Any) -> Contents:
    if not hasattr(model, "to_serializable"):
        raise InputError(
            f"A {type(model).__name__} cannot be read: only binary quadratic models are Max-Cut. "
            "Convert it to a BinaryQuadraticModel."
        )
    contents = _read_serialised(model.to_serializable())
    # In the serialised order, but as they are: there, a frozenset has become a tuple.
    variables = model.to_numpy_vectors(sort_labels=True, return_labels=True)[3]
    return replace(contents, nodes=dict(enumerate(variables)))


def _read_printed(source: Source) -> Contents:
    """As `BinaryQuadraticModel(linear, quadratic, offset, vartype)`."""
    arguments = _PRINTED.sub("", source.text.whole(), count=1)
    literal = parsed(Source(Content.of(arguments.encode())), "python")
    if literal.fault:
        raise literal.fault
    given = literal.value if isinstance(literal.value, tuple) and not literal.variables else ()
    if len(given) != 4 or str(given[3]) not in _KINDS:
        raise InputError("A printed model has two dictionaries, an offset, and SPIN or BINARY.")
    parts = dict(zip(("linear", "quadratic", "offset", "vartype"), given, strict=True))
    contents = read_model_parts(parts, "argument", source)
    return replace(contents, title="dimod's printed model").noting(*literal.remarks)


def _read_serialised(model: Mapping) -> Contents:
    for key in _NEEDED:
        if key not in model:
            raise InputError(f"This looks like dimod's JSON of a model, but it has no “{key}”.")
    if str(model["variable_type"]) not in _KINDS or not isinstance(model["variable_labels"], list):
        raise InputError("variable_type must be BINARY or SPIN, and variable_labels a list.")
    check_size((n := len(model["variable_labels"])) + 1)
    linear = _numbers(model, "linear_biases", n)
    quadratic = _numbers(model, "quadratic_biases", None)
    for key, count in (("num_variables", n), ("num_interactions", len(quadratic))):
        if model.get(key, count) != count:
            raise InputError(f"{key} is {str(model[key])[:20]}, but {count:,} are listed.")
    _numbers({"offset": [model["offset"]]}, "offset", 1)
    terms = Terms(
        list(map(with_tuples, model["variable_labels"])),
        np.concatenate([np.arange(n).repeat(2).reshape(n, 2), _pairs(model, n, len(quadratic))]),
        np.concatenate([linear, quadratic]),
        in_order=True,
    )
    others = Parts({key: model[key] for key in model if key not in _READ}, "key")
    contents = terms.contents(others.take_objective(_KINDS[model["variable_type"]]))
    return contents.noting(*others.remarks())


def _pairs(model: Mapping, n: int, count: int) -> np.ndarray:
    heads, tails = (_numbers(model, f"quadratic_{end}", count) for end in ("head", "tail"))
    pairs = np.stack([heads, tails], axis=1)
    unfit = ((pairs < 0) | (pairs >= n) | (pairs % 1 != 0)).any(axis=1) | (heads == tails)
    if unfit.any():
        raise InputError(f"Interaction {unfit.argmax() + 1} is not between two of the variables.")
    return pairs.astype(np.int64)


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


FORMAT = Format(
    name="dimod",
    title="dimod's JSON",
    about="A binary quadratic model: its `to_serializable`, its printed form, or the object",
    looks_like=looks_like,
    read=read,
    options=TEXT | MODEL,
    is_certain=True,
    for_graphs=False,
)
