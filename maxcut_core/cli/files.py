"""Files that a command writes."""

import gzip
import os
from pathlib import Path

from maxcut_core.errors import InputError


def check_writable(path: Path, source: str) -> None:
    """Before the work, so that none is wasted."""
    if not os.access(path if path.exists() else path.parent, os.W_OK) or path.is_dir():
        raise InputError(f"Cannot write {path}.")
    if path.exists() and Path(source).exists() and path.samefile(source):
        raise InputError(f"{path} is the input, so it was left alone. Choose another name.")


def save(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def extension(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).suffix.lstrip(".").lower()
