"""Records on disk: arrays and JSON in one checksummed file, written whole or not at all."""

import contextlib
import io
import json
import os
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import platformdirs

from maxcut_core.runtime import saving

SUFFIX = ".npz"
_BLOCK = 4096


class Damaged(Exception):
    """The file is not a whole record."""


class Listed(NamedTuple):
    path: Path
    size: int
    modified: float


def home() -> Path:
    named = os.environ.get("MAXCUT_HOME")
    return Path(named).expanduser() if named else platformdirs.user_data_path("maxcut-explorer")


def pack(about: dict[str, Any], compress: bool = False, **arrays: Any) -> bytes:
    file, text = io.BytesIO(), np.frombuffer(json.dumps(about).encode(), dtype=np.uint8)
    (np.savez_compressed if compress else np.savez)(file, about=text, **arrays)
    return file.getvalue()


def unpack(path: Path) -> tuple[dict[str, Any], dict[str, np.ndarray]]:
    """Raises OSError if the file cannot be read."""
    data = path.read_bytes()
    try:
        with np.load(io.BytesIO(data), allow_pickle=False) as archive:
            arrays = dict(archive)
        return dict(json.loads(arrays.pop("about").tobytes())), arrays
    except Exception as error:  # zip, zlib, NumPy and JSON each have their own
        raise Damaged from error


def write_atomically(path: Path, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    saving.save(path, data, mode=0o600)


def listing(folder: Path) -> list[Listed]:
    """The records, oldest first. It also clears what a killed writer left behind."""
    found = []
    for path in folder.glob("*"):
        with contextlib.suppress(OSError):  # another process may be removing it
            status = path.stat()
            if path.suffix == SUFFIX:
                found.append(Listed(path, size_on_disk(status.st_size), status.st_mtime))
            elif path.suffix == saving.UNFINISHED and status.st_mtime < time.time() - 3600:
                path.unlink()
    return sorted(found, key=lambda record: record.modified)


def size_on_disk(size: int) -> int:
    return -(-size // _BLOCK) * _BLOCK
