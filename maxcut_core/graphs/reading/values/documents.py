"""All that a JSON text, a Python text or the caller's lists hold, as a graph or as a model."""

from collections.abc import Mapping
from dataclasses import replace
from numbers import Real
from typing import Any

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.models.objects import read_model, read_model_parts
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import chosen_member
from maxcut_core.graphs.reading.values.literals import Literal, literal_of, parsed
from maxcut_core.graphs.reading.values.members import other_graphs
from maxcut_core.graphs.reading.values.pairs import is_by_pair
from maxcut_core.graphs.reading.values.parts import EDGE_INDEX, Parts, as_models, is_called
from maxcut_core.graphs.reading.values.structures import read_structure

_TITLES = {"json": "JSON", "python": "Python literals"}


def is_written_in(language: str, source: Source, options: ReadOptions) -> bool:
    """Under a layout's name, such as "edges", text that cannot be parsed may still be a table."""
    literal = literal_of(source)
    if literal is None or literal.language != language:
        return False
    return not (literal.fault and options.format)


def read_text(language: str, source: Source) -> Contents:
    literal = literal_of(source) or parsed(source, language)
    if literal.fault:
        raise literal.fault
    return replace(read_literal(literal, source), title=_TITLES[literal.language])


def asks_for_model(options: ReadOptions) -> bool:
    """It then refuses the options that only a graph takes."""
    if options.problem in TITLES:
        options.refuse(["columns", "weight", "repeats"], "a model")
    return options.problem in TITLES


def read_literal(literal: Literal, source: Source) -> Contents:
    read = _read_model if asks_for_model(source.options) else _read_graph
    return read(literal, source).noting(*literal.remarks)


def _read_model(literal: Literal, source: Source) -> Contents:
    if literal.graphs:
        source.options.refuse(["problem"], "Python that builds a graph")
    if not literal.variables:
        return read_model(literal.value, source)
    parts = dict(literal.variables)
    if _stands_alone(literal):
        parts["Q" if source.options.problem == "qubo" else "J"] = literal.value
    return read_model_parts(parts, "statement", source)


def _stands_alone(literal: Literal) -> bool:
    """Whether there is a value that no variable holds."""
    held = any(each is literal.value for each in literal.variables.values())
    return literal.value is not None and not held


def _read_graph(literal: Literal, source: Source) -> Contents:
    variables, options = Parts(literal.variables, "statement"), source.options
    if literal.graphs and options.member not in literal.variables:
        names = list(literal.graphs)
        value = literal.graphs[chosen_member(names, names, options.member)]
        source = replace(source, options=replace(options, member=None))
        if _stands_alone(literal):
            variables = replace(variables, values={**literal.variables, "[…]": literal.value})
    elif _stands_alone(literal) or not literal.variables:
        value = literal.value
    elif (name := _only_container(literal)) and options.member in (None, name):
        variables.doubt_model(options)
        value = literal.value
        source = replace(source, options=replace(options, member=None))
        variables = replace(variables, values={**literal.variables, name: None})
    else:
        return read_structure(literal.variables, source, "statement")
    _doubt_tuple(value, options)
    others = [] if options.member else other_graphs(variables)
    unused = variables.unused(*(each.name for each in others))
    return read_structure(value, source).noting(*others, *unused)


def _only_container(literal: Literal) -> str | None:
    """Its name, unless that says how it is laid out."""
    names = [name for name, each in literal.variables.items() if each is literal.value]
    is_plain = literal.value is not None and not is_called(EDGE_INDEX, names[0])
    return names[0] if is_plain else None


def _doubt_tuple(value: Any, options: ReadOptions) -> None:
    """dimod's `to_ising` gives (h, J, offset), and its `to_qubo` (Q, offset)."""
    if not isinstance(value, tuple | list) or not 2 <= len(value) <= 3 or options.problem:
        return
    *terms, last = value
    if all(isinstance(each, Mapping) for each in terms) and isinstance(last, Real):
        kind, shape = ("ising", "(h, J, offset)") if terms[1:] else ("qubo", "(Q, offset)")
    elif len(terms) == 1 and isinstance(terms[0], Mapping) and is_by_pair(last):
        kind, shape = "ising", "(h, J)"
    else:
        return
    raise Doubt(f"This looks like the {shape} of {TITLES[kind]}.", as_models(kind))
