"""Files that a command writes."""

import gzip
import os
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from maxcut_core.errors import InputError
from maxcut_core.runtime import saving


def check_outputs(paths: Iterable[Path], source: str, extensions: Collection[str]) -> None:
    """Before the work: each path can be written, has one of the extensions, and is named once."""
    seen = set()
    for path in paths:
        check_writable(path, source)
        if extension(path) not in extensions:
            endings = ", ".join(f".{each}" for each in extensions)
            raise InputError(f"Cannot write {path}: its name must end in one of {endings}.")
        if (real := os.path.normcase(path.resolve())) in seen:
            raise InputError(f"{path} is named for two outputs. Give each its own file.")
        seen.add(real)


def check_writable(path: Path, source: str) -> None:
    """Before the work, so that none is wasted. `source` is the input, which must not be lost."""
    try:
        _try_to_open(path)
    except OSError as error:
        cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else None
        raise InputError(f"Cannot write {path}: {cause or error.strerror}.") from None
    with suppress(OSError):  # either may be no file
        if path.samefile(source):
            raise InputError(f"{path} is the input, so it was left alone. Choose another name.")


def _try_to_open(path: Path) -> None:
    """`os.access` knows nothing of Windows' permissions, or of a file that Excel holds open."""
    if not path.exists():
        path.open("ab").close()
        path.resolve().unlink()
    elif path.is_file() or path.is_dir():  # not a pipe, whose reader would take this for the end
        path.open("ab").close()


def save(path: Path, content: bytes) -> None:
    """Whole or not at all, and compressed if the name ends in .gz."""
    try:
        saving.save(path, gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def extension(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).suffix.lstrip(".").lower()
