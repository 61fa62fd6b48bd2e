"""From what a user types to a Graph."""

import os
from pathlib import Path

from maxcut_core.errors import InputError
from maxcut_core.graphs import catalog
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.gset_format import parse_gset

GraphSource = Graph | str | os.PathLike[str]


def load_graph(source: GraphSource) -> Graph:
    """A catalog graph by name, in any letter case, or a G-set file by path.

    A name wins over a file of that name; write `./G43` for the file.

    >>> load_graph("g43").m
    9990
    """
    if isinstance(source, Graph):
        return source
    if isinstance(source, str) and (entry := catalog.find(source)):
        return catalog.build(entry)
    path = Path(source)
    try:
        return parse_gset(path.read_text(encoding="utf-8-sig", errors="replace"), path.stem)
    except FileNotFoundError:
        raise InputError(
            f"{str(source)!r} is neither a file nor a catalog graph (such as G43 or petersen)."
        ) from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
