"""From what a user types or passes to a Graph."""

import io
import os
import re
import stat
from dataclasses import fields
from pathlib import Path
from typing import IO, Any

from maxcut_core.errors import InputError
from maxcut_core.graphs import catalog, generators
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.reading import from_object, read_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source.content import PIECE_BYTES, Content
from maxcut_core.messages import Message
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress, silent

# Also a NetworkX graph, a data frame, a NumPy or SciPy matrix, or lists and dictionaries.
GraphSource = Graph | str | os.PathLike[str] | Any

_READ_AT_ONCE = 2**22  # bytes; a larger file stays on disk


def load_graph(source: GraphSource, *, progress: Progress = silent, **overrides: Any) -> Graph:
    """The graph that `source` names or holds.

    `source` is a catalog name in any letter case, a generator's description, a path, a NetworkX
    graph, a data frame, a matrix, or a list or dictionary of edges. A name wins over a file of
    that name; write `./G43` for the file. `progress` is called often with a line of text, and
    raising from it cancels the work.

    `overrides` say how to read it: format, columns, weight, header, separator, decimal, comments,
    encoding, sheet, member and repeats (see docs/graphs.md). One that cannot apply raises
    `InputError`. So does doubt: the error's `readings` then list the overrides that settle it.
    With `problem="qubo"` or `"ising"`, and perhaps `maximize=True`, the source is a model, and the
    result is its equivalent graph (see docs/models.md).

    >>> load_graph("g43").m, load_graph("torus:rows=3,columns=4").m, load_graph([[0, 2], [2, 0]]).m
    (9990, 24, 1)
    >>> load_graph([("Bonn", "Ulm", {"km": 430})], weight="km").total_weight
    430.0
    """
    known = [field.name for field in fields(ReadOptions)]
    if unknown := overrides.keys() - known:
        raise InputError(f"Unknown override {min(unknown)!r}. Choose from: {', '.join(known)}.")
    options = ReadOptions(**overrides)
    if isinstance(source, Graph):
        options.refuse(["problem"] if source.problem else [], "a model that is already loaded")
        options.allow([], "a graph that is already loaded")
        return source
    if not isinstance(source, str | os.PathLike):
        return from_object(source, options, progress)
    if is_file(source):
        return _read_file(Path(source), options, progress)
    options.allow([], f"{source}, which is built and not read")
    entry = catalog.find(str(source))
    return catalog.build(entry) if entry else generators.generate(str(source), progress)


def is_file(source: str | os.PathLike[str]) -> bool:
    """Whether `load_graph` would take it for a path."""
    return not isinstance(source, str) or not (
        catalog.find(source) or generators.is_description(source)
    )


def graph_name(file_name: str) -> str:
    stem = Path(re.sub(r"\.(gz|bz2|xz)$", "", file_name)).stem
    return stem.encode(errors="replace").decode()[:80] or "graph"


def most_bytes() -> int:
    """One more than the limit, so that reading this many shows whether a stream passes it."""
    return limit("MAXCUT_MAX_FILE_MB") * 2**20 + 1


def read_stream(stream: IO[bytes]) -> bytes:
    """Its bytes, up to `most_bytes`. Asking for so many at once would allocate them."""
    data = io.BytesIO()
    while piece := stream.read(min(PIECE_BYTES, most_bytes() - data.tell())):
        data.write(piece)
    return data.getvalue()


def _read_file(path: Path, options: ReadOptions, progress: Progress) -> Graph:
    content = _content(path)
    try:
        return read_graph(content, graph_name(path.name), options, progress)
    except InputError as error:
        error.args = (Message(f"{path.name}: ", error.message),)  # it keeps its type and readings
        raise


def _content(path: Path) -> Content:
    try:
        with path.open("rb") as file:
            status = os.fstat(file.fileno())
            if stat.S_ISREG(status.st_mode) and status.st_size > _READ_AT_ONCE:
                return Content(lambda: path.open("rb"), status.st_size, status.st_size)
            return Content.of(read_stream(file))  # a pipe can be read only once
    except FileNotFoundError:
        raise InputError(
            f"{str(path)!r} is neither a file nor a catalog graph (such as G43 or petersen)."
        ) from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
