"""Relaxations kept on disk. The cache changes how long an answer takes, never the answer."""

import contextlib
import hashlib
import os
from collections.abc import Callable
from dataclasses import fields
from functools import cache
from pathlib import Path

from maxcut_core import sdp
from maxcut_core.graphs import Graph
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp import Relaxation, relax
from maxcut_core.store import files
from maxcut_core.version import __version__

FORMAT = 1
_FACTS = [field.name for field in fields(Relaxation) if field.name not in ("graph", "vectors")]


def cached_relax(
    graph: Graph, solver: str, tol: float, warn: Callable[[str], None], progress: Progress = silent
) -> Relaxation:
    """`relax`, from disk where possible. `warn` hears when the disk cannot be written."""
    key = hashlib.sha256(repr((FORMAT, _solver_code(), graph.fingerprint, solver, tol)).encode())
    path = files.home() / "cache" / f"{key.hexdigest()}{files.SUFFIX}"
    with contextlib.suppress(OSError, files.Damaged, KeyError):
        return _load(path, graph)
    relaxation = relax(graph, solver=solver, tol=tol, progress=progress)
    try:
        _save(path, relaxation)
    except OSError as error:
        warn(f"The cache cannot be written ({error.strerror}), so results are not kept on disk.")
    return relaxation


@cache
def _solver_code() -> str:
    """A changed solver must not be served its predecessor's vectors."""
    sources = sorted(Path(sdp.__file__).parent.glob("*.py"))
    return __version__ + hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def _load(path: Path, graph: Graph) -> Relaxation:
    about, arrays = files.unpack(path)
    if about["key"] != path.stem:
        raise files.Damaged
    with contextlib.suppress(OSError):
        os.utime(path)  # recently used entries are the last to go
    arrays["vectors"].flags.writeable = False
    return Relaxation(graph, arrays["vectors"], **{name: about[name] for name in _FACTS})


def _save(path: Path, relaxation: Relaxation) -> None:
    about = {name: getattr(relaxation, name) for name in _FACTS}
    data = files.pack(about | {"key": path.stem, "format": FORMAT}, vectors=relaxation.vectors)
    room = limit("MAXCUT_CACHE_MB") * 2**20 - files.size_on_disk(len(data))
    if room < 0:
        return
    entries = files.listing(path.parent)
    used = sum(entry.size for entry in entries)
    while used > room:
        oldest = entries.pop(0)
        oldest.path.unlink(missing_ok=True)
        used -= oldest.size
    files.write_atomically(path, data)
