"""A model that the user says is one, in lists, dictionaries or arrays."""

from collections.abc import Mapping
from dataclasses import replace
from numbers import Real
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.contents import Contents, Objective
from maxcut_core.graphs.reading.models.couplings import (
    PAIRS_WANTED,
    couplings_in,
    variables_in,
)
from maxcut_core.graphs.reading.models.fields import (
    fields_in,
    refuse_own_coupling,
    with_fields,
)
from maxcut_core.graphs.reading.models.named import has_parts, named_model
from maxcut_core.graphs.reading.models.parts import Parts, is_scalar
from maxcut_core.graphs.reading.models.shapes import holds_pairs, shape_of
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.graphs.reading.values.matrices import real_numbers
from maxcut_core.messages import Message, Suggestion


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
    return named_model(parts, kind, source)


def is_in_parts(value: Any) -> bool:
    """Whether it is like dimod's (h, J, offset) or (Q, offset), or like (h, J)."""
    if not isinstance(value, tuple | list) or not 2 <= len(value) <= 3:
        return False
    *terms, last = value
    if isinstance(last, Real):
        return not any(map(is_scalar, terms))
    return len(value) == 2 and not is_scalar(value[0]) and holds_pairs(last) and _is_flat(value[0])


def _is_flat(value: Any) -> bool:
    return isinstance(value, Mapping) or len(shape_of(value)) == 1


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
    if has_parts(value):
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
