"""The named parts of a source: a dictionary's keys, Python's variables, a file's arrays."""

import re
from collections.abc import Iterable, Mapping, Sized
from dataclasses import dataclass, replace
from itertools import islice
from numbers import Real
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.contents import Caution, Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.unused import Holds, Unused, unused_values
from maxcut_core.graphs.reading.values.pairs import is_by_pair

# These patterns match a name in lower case, with nothing between its words.
EDGES = re.compile(r"(weighted|graph)?(edges|links|arcs|(edge|link|arc)s?list)|elist|edgeindex")
SOME_EDGES = re.compile(r".*(edges|edgelist|edgeindex)\d*")
EDGE_INDEX = re.compile("edgeindex")
NODES = re.compile(r"nodes|vertices|(node|vertex)list")
VERTEX_COUNT = re.compile(r"n|(num|n|numberof)(nodes|vertices)")
WEIGHTS = re.compile(r"(edge|link|arc)?s?(weights?|wts?)(list)?|edgeattr|ew|ws?|gewichte?")
DRAWING = re.compile(r".*(pos|positions?|coord\w*|layout|colou?rs?)|xy?|y|edgeattr|\w*features?")
_MAYBE_WEIGHTS = re.compile(
    r"(edge|link|arc)?s?(costs?|values?|vals|capacit(y|ies)|lengths?|distances?|strengths?)"
    r"|couplings?|coefficients|coeffs|poids|pesos?"
)
_FIELDS = re.compile(r"h|(local)?fields?|linear(terms|biases)?|bias(es)?")
_OFFSET = re.compile(r"offset|const(ant)?")
_ISING_TERMS = re.compile(r"j|couplings?")
_QUBO_TERMS = re.compile(r"q|qubo")
_ANY_TERMS = re.compile(r"quadratic(terms|biases)?")
MOST_NAMES = 200  # a dictionary with more keys is one by vertex, by pair, or of many graphs
_AS_A_GRAPH = {"a graph": {"problem": "maxcut"}}


def is_called(pattern: re.Pattern, name: Any) -> bool:
    """A part of a MATLAB struct, such as "G.edges", goes by its last name."""
    if not isinstance(name, str):
        return False
    return bool(pattern.fullmatch(re.sub(r"[\W_]", "", name[-60:].rpartition(".")[2].casefold())))


def first_called(pattern: re.Pattern, keys: Iterable[Any]) -> Any:
    return next((key for key in keys if is_called(pattern, key)), None)


def end_names(keys: Iterable[Any]) -> list[Any]:
    """The two that name the ends of edges, or none. MATLAB's `graph` calls them s and t."""
    keys = list(islice(keys, MOST_NAMES))
    if places := names.end_columns([str(key).rpartition(".")[2] for key in keys]):
        return [keys[place] for place in places]
    return ["s", "t"] if "s" in keys and "t" in keys else []


def vector_length(value: Any) -> int | None:
    """How many entries a list, a row or a column has. None for anything else."""
    if hasattr(value, "shape"):
        shape = tuple(value.shape)
        is_vector = len(shape) == 1 or (len(shape) == 2 and 1 in shape)
        return int(np.prod(shape)) if is_vector and not hasattr(value, "nnz") else None
    if not isinstance(value, list | tuple):
        return None
    is_wide = any(isinstance(each, list | tuple) and len(each) != 1 for each in value[:1])
    return None if is_wide else len(value)


def as_list(vector: Any) -> list[Any]:
    if hasattr(vector, "shape"):
        return np.ravel(np.asanyarray(vector)).tolist()
    return [
        each[0] if isinstance(each, list | tuple) and len(each) == 1 else each for each in vector
    ]


@dataclass(frozen=True)
class Parts:
    """`kind` is the source's word for one, and `inside` the path to them, such as "graph."."""

    values: Mapping[Any, Any]
    kind: str
    inside: str = ""

    def path(self, key: Any) -> str:
        return f"{self.inside}{key}"

    def unused(self, *used: Any, m: int | None = None) -> list[Unused]:
        """All but the `used`. A list as long as the `m` edges could be named as their weights."""
        rest = {key: value for key, value in self.values.items() if key not in used}
        usable = {self.path(key): key for key in rest if m and vector_length(rest[key]) == m}
        found = unused_values(self.kind, rest, self.inside)
        for place, each in enumerate(found):
            if each.holds is Holds.NUMBERS and is_called(SOME_EDGES, each.name):
                found[place] = replace(each, holds=Holds.GRAPH)
            elif each.holds is Holds.NUMBERS and each.name in usable:
                found[place] = replace(each, options={"weight": str(usable[each.name])})
        return found

    def weights_key(self, m: int, options: ReadOptions) -> Any:
        """Which part holds a weight for each of `m` edges that have none of their own, if any."""
        if options.weight:
            key = next((key for key in self.values if str(key) == options.weight), None)
        elif options.columns:
            return None
        else:
            lists = [key for key, value in self.values.items() if _could_weigh(value)]
            fitting = [key for key in lists if _count(self.values[key]) == m]
            key = (
                first_called(WEIGHTS, fitting)
                or first_called(_MAYBE_WEIGHTS, fitting)
                or first_called(WEIGHTS, (key for key in lists if len(str(key)) > 2))
            )
        if key is not None and _count(self.values[key]) != m:
            raise InputError(
                f"There must be one weight for each pair of vertices, but “{self.path(key)[:40]}” "
                f"does not have {m:,}."
            )
        return key

    def weights_remark(self, key: Any, options: ReadOptions) -> Remark:
        if options.weight or is_called(WEIGHTS, key):
            return Detail(f"weights from {self.path(key)[:60]}")
        return Caution(f"The {self.kind} “{self.path(key)[:40]}” was taken as the weights.")

    def doubt_model(self, options: ReadOptions) -> None:
        """Ask if they are named like a model's: h and J, or Q and an offset."""
        if options.problem or options.format or options.member:
            return
        rest = first_called(_FIELDS, self.values) or first_called(_OFFSET, self.values)
        if rest is None:
            return
        tables = [key for key, value in self.values.items() if _could_be_terms(value)]
        for pattern, kinds in (
            (_ISING_TERMS, ["ising"]),
            (_QUBO_TERMS, ["qubo"]),
            (_ANY_TERMS, ["qubo", "ising"]),
        ):
            if terms := first_called(pattern, tables):
                question = f"“{terms[:40]}” and “{rest[:40]}” look like the parts of a model."
                raise Doubt(question, {**as_models(*kinds), **_AS_A_GRAPH})


def as_models(*kinds: str) -> dict[str, dict[str, str]]:
    return {TITLES[kind]: {"problem": kind} for kind in kinds}


def _could_weigh(value: Any) -> bool:
    return is_by_pair(value) or bool(vector_length(value))


def _count(weights: Any) -> int | None:
    return len(weights) if isinstance(weights, Mapping) else vector_length(weights)


def _could_be_terms(value: Any) -> bool:
    """Unlike the neighbours of a vertex that happens to be called j."""
    if hasattr(value, "shape"):
        return len(value.shape) == 2
    if isinstance(value, list | tuple) and value and isinstance(value[0], Sized):
        return isinstance(value[0], list | tuple) and all(isinstance(x, Real) for x in value[0])
    return is_by_pair(value)
