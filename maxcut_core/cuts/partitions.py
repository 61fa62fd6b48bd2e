"""Read somebody's cut. Where two readings are plausible, ask rather than score the wrong one."""

import ast
import gzip
import io
import json
import os
import re
import zlib
from collections import Counter
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from maxcut_core.cuts.entries import FORMS, AmbiguousPartition, Entries
from maxcut_core.cuts.objects import are_sides, from_object
from maxcut_core.cuts.tables import from_rows
from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.limits import check_bytes
from maxcut_core.graphs.loading import most_bytes, read_stream
from maxcut_core.graphs.reading import read_rows
from maxcut_core.text.decoding import decode
from maxcut_core.text.spreadsheets import unguarded

__all__ = ["FORMS", "AmbiguousPartition", "Partition", "as_side", "file_bytes", "read_partition"]

Partition = np.ndarray | Collection[Any] | Mapping[Any, Any] | str | os.PathLike

_LONGEST_LITERAL = 2_000_000  # characters; Python's parser takes hundreds of bytes for each


def as_side(graph: Graph, given: Partition) -> np.ndarray:
    """A boolean per vertex, from any form that `check_cut` takes."""
    if isinstance(given, np.ndarray) and given.dtype == bool and given.shape == (graph.n,):
        return given.copy()
    if isinstance(given, str) and re.fullmatch(r"[-+01\s,]+", given) and not os.path.exists(given):  # noqa: PTH110
        return read_partition(graph, given)
    if isinstance(given, str | os.PathLike):
        return read_partition(graph, file_bytes(Path(given)))
    if isinstance(given, bytes):
        return read_partition(graph, given)
    return from_object(Entries(graph, "sides" if are_sides(given, graph.n) else None), given)


def file_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return read_stream(file)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None


def read_partition(graph: Graph, data: bytes | str, form: str | None = None) -> np.ndarray:
    """A boolean for each vertex of `graph`, from a file's bytes or from pasted text.

    `data` is a table of vertices and sides (CSV or xlsx), this package's JSON, the labels of one
    side or of both, or a 0/1 or ±1 string, row or column. Unknown, missing and repeated vertices
    raise InputError. If it could be read as different cuts, AmbiguousPartition lists the values of
    `form` that say which is meant.

    >>> graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("a", "b", "c"))
    >>> read_partition(graph, "010").tolist(), read_partition(graph, "a, c").tolist()
    ([False, True, False], [True, False, True])
    """
    if form is not None and form not in FORMS:
        raise InputError(f"Unknown form {form!r}. Choose from: {', '.join(FORMS)}.")
    entries = Entries(graph, form)
    data = _unzipped(data.encode(errors="replace") if isinstance(data, str) else data)
    if data.startswith(b"PK\x03\x04"):
        return from_rows(entries, [row.filled for row in read_rows(data)])
    text = re.sub(r"(?m)^```\w*$", "", decode(data)[0])  # as pasted from Markdown
    if not text.strip():
        raise InputError("The partition is empty.")
    if lines := _labels_by_line(entries, text):
        return from_rows(entries, [[line] for line in lines])
    if text.lstrip().startswith(tuple("[{(")):
        if (literal := _literal(text.strip())) is not None:
            return from_object(entries, literal)
        text = re.sub(r"^\s*\[([^][]*)\]\s*$", lambda found: " ".join(found[1].split()), text)
    rows = read_rows(text.encode())
    return from_rows(entries, [list(map(unguarded, row.filled)) for row in rows])


def _unzipped(data: bytes) -> bytes:
    check_bytes(len(data))
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(most_bytes())
        except (OSError, EOFError, zlib.error):
            raise InputError("The gzip file is damaged or cut short.") from None
        check_bytes(len(data), "unpacks to")
    return data


def _labels_by_line(entries: Entries, text: str) -> list[str]:
    """The lines, if most are labels as they stand: those may hold spaces, commas or a first #."""
    lines = [(line.strip(), entries.vertex(line) is not None) for line in text.split("\n")]
    kept = [(line, known) for line, known in lines if known or line.strip(",;\t")[:1] not in "#"]
    mostly_known = 2 * sum(known for _, known in kept) >= len(kept)
    plain_words = all(re.fullmatch(r"\w+", line) for line, known in kept if known)
    return [line for line, _ in kept] if mostly_known and not plain_words else []


def _literal(text: str) -> Any:
    """JSON, or what Python prints for a list, set or dict. None if it is neither."""
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError:
        pass
    except RecursionError:
        return None
    if len(text) > _LONGEST_LITERAL or re.search(r"\d\s+[-+]\s*\d", text):  # NumPy's [1 -1]
        return None
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        repeated = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"The partition repeats “{repeated[:40]}”.")
    return mapping
