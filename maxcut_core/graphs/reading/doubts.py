"""Where a file can be read in more than one way, each way is tried and the user is asked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.messages import Message, Suggestion
from maxcut_core.text.formatting import counted, number

Choices = Mapping[str, Mapping[str, Any]]  # the overrides, by a description of the reading

_MOST_READINGS = 8  # each costs a reading of the file


@dataclass(frozen=True)
class Reading:
    """One way to read a file: the overrides that choose it, and the graph's size."""

    description: str
    overrides: Mapping[str, Any]
    n: int
    m: int
    total_weight: float
    model_size: str = ""

    @property
    def size(self) -> str:
        if self.model_size:
            return self.model_size
        return f"{size_words(self.n, self.m)}, total weight {number(self.total_weight)}"


class AmbiguousInput(InputError):
    """The content leaves doubt. `question` says which, and `readings` are the ways out."""

    question = Message()
    readings: tuple[Reading, ...] = ()


class Doubt(InputError):
    """Raised by a reader, and turned by `settled` into a graph or an `AmbiguousInput`.

    With `by_elimination`, the only choice that can be read is taken without asking.
    """

    def __init__(self, question: str, choices: Choices, by_elimination: bool = False) -> None:
        super().__init__(question)
        self.choices, self.by_elimination = choices, by_elimination


def as_formats(**titles: str) -> Choices:
    """
    >>> as_formats(gset="G-set text")
    {'G-set text': {'format': 'gset'}}
    """
    return {title: {"format": name} for name, title in titles.items()}


AS_EDGES, AS_MATRIX = as_formats(edges="an edge list"), as_formats(matrix="an adjacency matrix")


def matrix_or_edges(n: int) -> Doubt:
    question = f"These {n} rows of {n} numbers could be an adjacency matrix or an edge list."
    return Doubt(question, {**AS_MATRIX, **AS_EDGES})


def size_words(n: int, m: int) -> str:
    return f"{counted(n, 'vertex', 'vertices')}, {counted(m, 'edge')}"


def settled(read: Callable[[ReadOptions], Graph], options: ReadOptions) -> Graph:
    """What `read` gives, unless it has a doubt that makes a difference."""
    try:
        return read(options)
    except Doubt as raised:
        doubt = raised.with_traceback(None)  # which holds on to all that was read
    readings: list[Reading] = []
    first, all_same, failures = None, True, []
    for description, overrides in list(doubt.choices.items())[:_MOST_READINGS]:
        if overrides.items() <= options.given.items():
            continue
        try:
            graph = settled(read, replace(options, **overrides))
        except AmbiguousInput as further:
            all_same = False
            readings += [
                replace(
                    each,
                    description=f"{description}, {each.description}",
                    overrides={**overrides, **each.overrides},
                )
                for each in further.readings
            ]
        except InputError as error:
            failures.append(Message(f"Not read as {description}: ", error.message))
        else:
            first = first or graph
            all_same = all_same and _same(first, graph)
            size = graph.n, graph.m, graph.total_weight
            model_size = graph.problem.model.size if graph.problem else ""
            readings.append(Reading(description, overrides, *size, model_size))
    unanimous = all_same and len(doubt.choices) <= _MOST_READINGS
    if first and unanimous and doubt.by_elimination:
        return replace(first, warnings=(*first.warnings, *failures))
    if first and unanimous and len(readings) > 1 and not failures:
        return first
    if not readings:
        raise InputError(Message(doubt.message, " ", failures[0]) if failures else doubt.message)
    ways = (Suggestion(f"read it as {r.description} ({r.size})", r.overrides) for r in readings)
    ambiguous = AmbiguousInput(Message(doubt.message, *ways))
    ambiguous.question, ambiguous.readings = doubt.message, tuple(readings)
    raise ambiguous


def _same(one: Graph, other: Graph) -> bool:
    alike = (one.n, one.m, one.custom_labels) == (other.n, other.m, other.custom_labels)
    models = {each.problem and each.problem.model.identity for each in (one, other)}
    return alike and len(models) == 1 and not np.any((one.adjacency - other.adjacency).data)
