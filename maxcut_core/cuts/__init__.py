"""Read somebody's cut or assignment, for the library, the command and the page alike.

Where two readings are plausible and give different cuts, ask rather than score the wrong one.
"""

import os
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from maxcut_core.cuts.assignments import Assignments
from maxcut_core.cuts.entries import Entries
from maxcut_core.cuts.files import file_bytes, from_bytes
from maxcut_core.cuts.forms import FORMS, AmbiguousPartition, GivenCut
from maxcut_core.cuts.objects import from_object
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph

__all__ = ["FORMS", "AmbiguousPartition", "GivenCut", "Partition", "file_bytes", "read_cut"]

Partition = np.ndarray | Collection[Any] | Mapping[Any, Any] | str | bytes | os.PathLike

_LIKE_A_PATH = re.compile(r"(?![\[{(])(.*[/\\].*|.*\.[A-Za-z]\w{0,4})")


def read_cut(graph: Graph, given: Partition, form: str | None = None) -> GivenCut:
    """The cut of `graph` that `given` stands for. For a model, `given` is an assignment.

    `given` is a side for each vertex, the labels or nodes of one side or of both, or a mapping from
    each vertex to its side; or else text, a file's bytes or a path that holds one of these, a table
    or this package's JSON. Unknown, missing and repeated vertices raise InputError.

    `form`, a key of FORMS, says how a bare list is meant. Without it, a list that could be
    different cuts raises AmbiguousPartition. A NumPy array with a boolean for each vertex, such
    as a result's `side`, is in the graph's order.

    >>> graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("7", "2", "5"))
    >>> read_cut(graph, {2, 5}).side.tolist()
    [False, True, True]
    >>> cut = read_cut(graph, "100", form="sorted")
    >>> cut.side.tolist(), cut.reading
    ([False, True, False], 'Read as a side for each vertex, in sorted order (2, 5, 7).')
    """
    if form is not None and form not in list(FORMS):
        raise InputError(f"Unknown form {form!r}. Choose from: {', '.join(FORMS)}.")
    reader = Assignments if graph.problem else Entries
    if isinstance(given, str | bytes | os.PathLike):
        data = file_bytes(Path(os.fsdecode(given))) if _is_path(given) else _as_bytes(given)
        entries = reader(graph, form, from_text=True)
        if isinstance(entries, Assignments):
            entries.takes_reference = not isinstance(given, bytes)
        return from_bytes(entries, data)
    return from_object(reader(graph, form), given)


def _is_path(given: str | bytes | os.PathLike) -> bool:
    if isinstance(given, str):  # unlike Path.exists, this takes text of any length
        return os.path.exists(given) or bool(_LIKE_A_PATH.fullmatch(given[:4096]))  # noqa: PTH110
    return isinstance(given, os.PathLike)


def _as_bytes(text: Any) -> bytes:
    return text.encode(errors="replace") if isinstance(text, str) else text


# Released names for `read_cut`. To the last two, a string is never a path.


def as_side(graph: Graph, given: Partition) -> np.ndarray:
    return read_cut(graph, given).side


def read_assignment(graph: Graph, data: bytes | str, form: str | None = None) -> np.ndarray:
    return read_cut(graph, _as_bytes(data), form).side


def read_partition(graph: Graph, data: bytes | str, form: str | None = None) -> np.ndarray:
    """A boolean for each vertex of `graph`, from `data`: a file's bytes, or pasted text.

    `form` is as for `check_cut`. A model counts as its equivalent graph.

    >>> graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("a", "b", "c"))
    >>> read_partition(graph, "010").tolist(), read_partition(graph, "a, c").tolist()
    ([False, True, False], [True, False, True])
    """
    return read_assignment(replace(graph, problem=None) if graph.problem else graph, data, form)
