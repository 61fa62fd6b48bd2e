"""Graphs that visitors chose to share. Whoever has an id can open its graph; nobody can list."""

import re
import secrets
import threading
from dataclasses import replace
from pathlib import Path

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.limits import check_size
from maxcut_core.runtime.configuration import limit
from maxcut_core.store import files

FORMAT = 1
_UNKNOWN = "There is no such shared graph. It may have been removed."
_saving = threading.Lock()  # so that two visitors cannot both take the last of the room


def save(graph: Graph) -> str:
    """Returns the new id. A full store refuses: links that were handed out must keep working."""
    about = {
        "format": FORMAT,
        "name": graph.name,
        "n": graph.n,
        "labels": graph.custom_labels,
        "origin": graph.origin,
        "warnings": graph.warnings,
    }
    data = files.pack(about, compress=True, u=graph.u, v=graph.v, weights=graph.weights)
    identifier, most = secrets.token_hex(16), limit("MAXCUT_SHARES_MB")
    try:
        with _saving:
            if sum(each.size for each in listing()) + len(data) > most * 2**20:
                raise InputError(
                    f"The store of shared graphs is full (its limit is {most:,} MB), so this one "
                    "was not shared. Ask whoever runs this server, or download the graph."
                )
            files.write_atomically(_path(identifier), data)
    except OSError as error:
        raise InputError(
            f"The graph was not shared, as it cannot be stored: {error.strerror}."
        ) from None
    return identifier


def check_exists(identifier: str) -> None:
    try:
        _path(identifier).stat()
    except OSError:
        raise InputError(_UNKNOWN) from None


def load(identifier: str) -> Graph:
    try:
        about, arrays = files.unpack(_path(identifier))
        if about["format"] != FORMAT:
            raise InputError("That graph was shared by a newer version of Max-Cut Explorer.")
        check_size(about["n"], len(arrays["weights"]))
        edges, labels = np.stack([arrays["u"], arrays["v"]], axis=1), about["labels"]
        graph = Graph.from_edges(
            about["n"],
            edges,
            arrays["weights"],
            name=about["name"],
            labels=labels and tuple(labels),
        )
        return replace(graph, origin=about["origin"], warnings=tuple(about["warnings"]))
    except OSError:
        raise InputError(_UNKNOWN) from None
    except (files.Damaged, KeyError):
        raise InputError("That shared graph's file is damaged.") from None


def listing() -> list[files.Listed]:
    """For the operator. A file's stem is its id."""
    return files.listing(files.home() / "shares")


def remove(identifier: str) -> None:
    check_exists(identifier)
    try:
        _path(identifier).unlink()
    except OSError as error:
        raise InputError(f"Cannot remove {identifier}: {error.strerror}.") from None


def _path(identifier: str) -> Path:
    if not re.fullmatch("[0-9a-f]{32}", identifier):
        raise InputError(_UNKNOWN)
    return files.home() / "shares" / f"{identifier}{files.SUFFIX}"
