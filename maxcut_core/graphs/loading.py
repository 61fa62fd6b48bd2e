"""From what a user types or passes to a Graph."""

import os
from pathlib import Path
from typing import Any

import scipy.sparse as sp

from maxcut_core.errors import InputError
from maxcut_core.graphs import catalog, generators
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.limits import check_bytes
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.objects import from_matrix, from_networkx
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.runtime.configuration import limit

# Also a NetworkX graph, or a NumPy, SciPy or pandas matrix.
GraphSource = Graph | str | os.PathLike[str] | Any


def load_graph(source: GraphSource, **overrides: Any) -> Graph:
    """A catalog name in any letter case, a generator's description, a path, or a Python object.

    A name wins over a file of that name; write `./G43` for the file. `overrides` say how to read a
    file: format, columns, header, separator, decimal, comments, encoding and sheet.

    >>> load_graph("g43").m, load_graph("torus:rows=3,columns=4").m, load_graph([[0, 2], [2, 0]]).m
    (9990, 24, 1)
    """
    if isinstance(source, Graph):
        return source
    if isinstance(source, str) and (entry := catalog.find(source)):
        return catalog.build(entry)
    if isinstance(source, str) and generators.is_description(source):
        return generators.generate(source)
    if isinstance(source, str | os.PathLike):
        return _read_file(Path(source), ReadOptions(**overrides))
    if hasattr(source, "number_of_edges"):
        return from_networkx(source)
    if sp.issparse(source) or hasattr(source, "__array__") or isinstance(source, list | tuple):
        return from_matrix(source)
    raise InputError(f"A graph cannot be made from a {type(source).__name__}.")


def graph_name(file_name: str) -> str:
    stem = Path(file_name.removesuffix(".gz")).stem
    return stem.encode(errors="replace").decode()[:80] or "graph"


def most_bytes() -> int:
    """One more than the limit, so that reading this many shows whether a stream passes it."""
    return limit("MAXCUT_MAX_FILE_MB") * 2**20 + 1


def _read_file(path: Path, options: ReadOptions) -> Graph:
    try:
        with path.open("rb") as file:
            check_bytes(os.fstat(file.fileno()).st_size)
            return read_graph(file.read(most_bytes()), graph_name(path.name), options)
    except FileNotFoundError:
        raise InputError(
            f"{str(path)!r} is neither a file nor a catalog graph (such as G43 or petersen)."
        ) from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
