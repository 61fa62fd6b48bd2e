"""Graphs that visitors chose to share. Whoever has an id can open its graph; nobody can list."""

import re
import secrets
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from filelock import FileLock

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.messages import Message, flags
from maxcut_core.runtime.configuration import limit
from maxcut_core.store import files

FORMAT = 3  # 1 had no models, and 2 none of qubits
_UNKNOWN = "There is no such shared graph. It may have been removed."
_MODEL_FIELDS = ("kind", "offset", "maximize", "counting")


def save(graph: Graph) -> str:
    """Returns the new id. A full store refuses: links that were handed out must keep working."""
    about: dict[str, Any] = {
        "format": FORMAT,
        "name": graph.name,
        "n": graph.n,
        "labels": graph.custom_labels,
        "origin": graph.origin,
        # Without their suggestions, as whoever opens a share has no file to read again.
        "warnings": [Message(warning).statement(flags) for warning in graph.warnings],
        "model": None,
    }
    arrays = {"u": graph.u, "v": graph.v, "weights": graph.weights}
    if graph.problem:  # its graph is made again on opening, so the two cannot disagree
        model = graph.problem.model
        about["model"] = {
            key: getattr(model, key) for key in (*_MODEL_FIELDS, "names", "of_qubits")
        }
        about["labels"], arrays = None, {"pairs": model.pairs, "coefficients": model.coefficients}
    data = files.pack(about, True, **arrays)
    identifier, most = secrets.token_hex(16), limit("MAXCUT_SHARES_MB")
    try:
        files.home().mkdir(mode=0o700, parents=True, exist_ok=True)
        with FileLock(files.home() / "shares.lock"):  # or two could both take the last of the room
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
        if about["format"] not in (1, 2, FORMAT):
            raise InputError("That graph was shared by a newer version of Max-Cut Explorer.")
        graph = _model_graph(about, arrays) if about.get("model") else _graph(about, arrays)
        check_size(graph.n, graph.m)
        return replace(graph, origin=about["origin"], warnings=tuple(about["warnings"]))
    except OSError:
        raise InputError(_UNKNOWN) from None
    except (files.Damaged, KeyError):
        raise InputError("That shared graph's file is damaged.") from None


def _graph(about: dict[str, Any], arrays: dict[str, np.ndarray]) -> Graph:
    edges, labels = np.stack([arrays["u"], arrays["v"]], axis=1), about["labels"]
    return Graph.from_edges(
        about["n"], edges, arrays["weights"], name=about["name"], labels=labels and tuple(labels)
    )


def _model_graph(about: dict[str, Any], arrays: dict[str, np.ndarray]) -> Graph:
    fields = {key: about["model"][key] for key in _MODEL_FIELDS}
    fields |= {key: arrays[key] for key in ("pairs", "coefficients")}
    fields["of_qubits"] = about["model"].get("of_qubits", False)
    model = Model(names=tuple(about["model"]["names"]), **fields)
    return equivalent_graph(model, about["name"])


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
